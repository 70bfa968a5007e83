package io.clearway.files.address;

import io.clearway.files.ask.Interview;
import io.clearway.files.ask.Question.Choice;
import io.clearway.files.ask.Topic;
import io.clearway.files.format.Layer;
import io.clearway.files.format.Row;
import io.clearway.input.SearchKey;
import io.clearway.input.StreetWords;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The columns that give a row's address. The house number and the town are -1 where they have no column of their own. */
public record AddressColumns(int street, int houseNumber, int town) {
    private static final Pattern ADDRESS = Pattern.compile(
            ".*(addr|adres|street|strasse|straat|anschrift|direccion|domicilio|indirizzo|endereco|morada|住所|所在地|地址|адрес).*|rue|calle|via|"
                    + SearchKey.of("주소"));
    private static final Pattern ELECTRONIC = Pattern.compile(".*(mail|web|url|internet).*");
    private static final Pattern HOUSE_NUMBER =
            Pattern.compile("(addr)?(house|street|haus|huis)(number|nummer|num|no|nr)|civico");
    private static final Pattern TOWN = Pattern.compile(
            "(addr)?(city|town|suburb|municipality|ort|stadt|gemeinde|ville|commune|ciudad|municipio|comune|cidade|plaats)");
    private static final int SAMPLE_ROWS = 200;

    /** The planner's column, or else the one whose heading and values look most like an address. */
    public static Optional<AddressColumns> find(Layer layer, Interview interview) {
        if (interview.answer(Topic.ADDRESS).filter(String::isEmpty).isPresent()) {
            interview.settle(Topic.ADDRESS, "");
            return Optional.empty();
        }
        Optional<Integer> street = interview.answer(Topic.ADDRESS).isPresent()
                ? Optional.of(layer.columns()
                        .indexOf(interview.choose(
                                Topic.ADDRESS,
                                "Which column holds the address?",
                                layer.columns().stream().map(Choice::of).toList())))
                : IntStream.range(0, layer.columns().size())
                        .filter(column -> score(layer, column) > 0.5)
                        .boxed()
                        .max(Comparator.comparingDouble(column -> score(layer, column)));
        return street.map(column -> new AddressColumns(column, headed(layer, HOUSE_NUMBER), headed(layer, TOWN)));
    }

    /** Up to 1 for the heading, and up to 1 for the share of the values that have a street's type and a number. */
    private static double score(Layer layer, int column) {
        String heading = SearchKey.of(layer.columns().get(column));
        List<List<String>> values = layer.rows().stream()
                .map(row -> row.text(column))
                .filter(text -> !text.isEmpty())
                .limit(SAMPLE_ROWS)
                .map(StreetWords::of)
                .toList();
        if (ELECTRONIC.matcher(heading).matches()
                || values.stream().flatMap(List::stream).allMatch(StreetWords::isHouseNumber)) {
            return 0;
        }
        return (ADDRESS.matcher(heading).matches() ? 1 : 0)
                + values.stream()
                        .mapToDouble(words -> words.stream().noneMatch(StreetWords::isType)
                                        || StreetWords.core(words).isEmpty()
                                ? 0
                                : words.stream().anyMatch(StreetWords::isHouseNumber) ? 1 : 0.5)
                        .average()
                        .orElse(0);
    }

    private static int headed(Layer layer, Pattern heading) {
        return IntStream.range(0, layer.columns().size())
                .filter(column -> heading.matcher(SearchKey.of(layer.columns().get(column)))
                        .matches())
                .findFirst()
                .orElse(-1);
    }

    /** Empty if the row names no street. */
    public String of(Row row) {
        if (row.text(street).isEmpty()) {
            return "";
        }
        return Stream.of(row.text(houseNumber) + " " + row.text(street), row.text(town))
                .flatMap(String::lines)
                .map(line -> line.replaceAll("[\\s\\p{Cntrl}]+", " ").strip())
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
