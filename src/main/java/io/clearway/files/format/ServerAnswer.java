package io.clearway.files.format;

import static io.clearway.files.format.GeoJson.member;

import com.fasterxml.jackson.databind.JsonNode;
import io.clearway.files.ask.Interview;
import io.clearway.files.ask.Question.Choice;
import io.clearway.files.ask.Topic;
import io.clearway.input.BadInputException;
import io.clearway.input.Words;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a data server says about its own JSON answer: that it failed, or that it holds only some of the rows. */
final class ServerAnswer {
    private static final Pattern ERROR = Pattern.compile("error|errors|errorcode|exceptions");
    private static final Pattern TOTAL =
            Pattern.compile("number(matched|returned|offeatures)|nhits|(odata|record|result)?count|matched"
                    + "|total(features|count|records|results|rows|items|elements|size|hits|entries)?");
    private static final Pattern CUT =
            Pattern.compile("exceededtransferlimit|(is)?truncated|incompleteresults|hasmore|hasnext(page)?");
    private static final Pattern OTHER_PAGE =
            Pattern.compile("(odata)?(next|prev|previous)(link|url|page|cursor|token)*|continuationtoken");
    private static final Pattern PAGE_COUNT = Pattern.compile("totalpages|pagecount|pages|lastpage");
    /** The default page sizes of Socrata and ArcGIS. Socrata's answer has no sign of being cut. */
    private static final Set<Integer> PAGE_SIZES = Set.of(1_000, 2_000);
    /** As in {@code meta.pagination.total}. */
    private static final int METADATA_DEPTH = 2;

    private ServerAnswer() {}

    static void refuseError(JsonNode root) {
        boolean failed = member(root, "success").asText().equals("false")
                || root.propertyStream()
                        .anyMatch(member -> ERROR.matcher(Words.key(member.getKey()))
                                        .matches()
                                && isSet(member.getValue())
                                && (member.getValue().isContainerNode() || root.has("message") || root.size() == 1));
        if (failed) {
            String said = Stream.of("message", "text", "detail", "error")
                    .map(root::findPath)
                    .filter(JsonNode::isTextual)
                    .map(message -> ": " + Words.quote(message.asText()))
                    .findFirst()
                    .orElse("");
            throw new BadInputException("This is a server's error message" + said
                    + ". Check the address and your right to see the data, and download it again.");
        }
    }

    /** Stops and asks, unless the planner has agreed to go on with a part. */
    static void checkComplete(JsonFile.Listing listing, Interview interview) {
        int rows = listing.rows().size();
        List<Map.Entry<String, JsonNode>> members = listing.wrappers().stream()
                .flatMap(wrapper -> metadata(wrapper, METADATA_DEPTH))
                .toList();
        long total = values(members, TOTAL).mapToLong(ServerAnswer::count).max().orElse(-1);
        // CKAN links to a next page even from the last, so a link counts only where no total agrees with the rows. A
        // plain "count" may be that of the page.
        boolean confirmed = members.stream()
                .anyMatch(member ->
                        member.getKey().matches("total.*|numbermatched|nhits") && count(member.getValue()) == rows);
        boolean paged = values(members, OTHER_PAGE).anyMatch(ServerAnswer::isSet)
                || values(members, PAGE_COUNT).anyMatch(pages -> count(pages) > 1)
                || listing.members("links")
                        .flatMap(JsonNode::valueStream)
                        .anyMatch(link ->
                                OTHER_PAGE.matcher(link.path("rel").asText()).matches());
        if (total > rows || values(members, CUT).anyMatch(JsonNode::asBoolean) || (paged && !confirmed)) {
            String part = total > rows
                    ? String.format(Locale.ROOT, "%,d of %,d rows", rows, total)
                    : String.format(Locale.ROOT, "%,d of the rows", rows);
            String finding = "The server's answer was cut short: it holds only " + part + ".";
            interview.choose(
                    Topic.INCOMPLETE,
                    finding + " Download the whole layer as a file, or ask the server for a smaller area.",
                    List.of(new Choice("keep", "Go on with only " + part)));
            interview.warn(finding + " The others are missing.");
        } else if (!confirmed && PAGE_SIZES.contains(rows)) {
            interview.warn(String.format(
                    Locale.ROOT,
                    "It has exactly %,d rows, where many servers stop. Check that it was not cut short.",
                    rows));
        }
    }

    /** The members of an object and of the objects in it, by {@link Words#key}. */
    private static Stream<Map.Entry<String, JsonNode>> metadata(JsonNode object, int depth) {
        return object.propertyStream()
                .flatMap(member -> Stream.concat(
                        Stream.of(Map.entry(Words.key(member.getKey()), member.getValue())),
                        // Another layer's figures are not this one's.
                        depth > 0 && !member.getValue().has("features")
                                ? metadata(member.getValue(), depth - 1)
                                : Stream.empty()));
    }

    private static Stream<JsonNode> values(List<Map.Entry<String, JsonNode>> members, Pattern key) {
        return members.stream()
                .filter(member -> key.matcher(member.getKey()).matches())
                .map(Map.Entry::getValue);
    }

    /** Negative if it is no number. Elasticsearch gives an object. */
    private static long count(JsonNode json) {
        JsonNode number = json.isObject() ? json.path("value") : json;
        return number.isNumber() || number.isTextual() ? number.asLong(-1) : -1;
    }

    private static boolean isSet(JsonNode json) {
        return json.isContainerNode() ? !json.isEmpty() : !json.asText().matches("|null|false|0");
    }
}
