package io.clearway.files.columns;

import io.clearway.files.format.Headings;
import io.clearway.input.Ceiling;
import io.clearway.input.NumberText;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The column that names the rows: the one that tells them apart best, weighted by what its heading says. */
public final class NameColumn {
    private static final double ZONE_CODE = 5;
    private static final double NAME = 4;
    private static final double NAME_IN_OTHER_WORDS = 3.9;
    private static final double ZONE_LABEL = 3.5;
    private static final double ROLE = 2.5;
    private static final double SOME_NAME = 2;
    private static final double TEXT = 1;
    private static final double ONE_WORD = 0.8;
    private static final double CODE_OR_ADDRESS = 0.6;
    private static final double OTHER_THING = 0.4;
    private static final double NUMBER = 0.3;
    private static final int LONGEST_USUAL_NAME = 120;

    private static final Pattern ZONE = Pattern.compile("(evac|evacuation)?zon[ae](name|id|code|no|nr|num|number)?");
    private static final Pattern ROLE_WORD = Pattern.compile("shelter|facility|site|title|label");
    private static final Pattern OF_OTHER_THING = Pattern.compile(
            "county|city|state|country|municip.*|comm?une|provinc.*|region|street|addr.*|adress.*|contact.*|owner"
                    + "|org.*|manager|respons.*|user|editor|creator|layer|file|status|type|tipo|notes?|comments?"
                    + "|descr.*|colou?r|fill|stroke|style|icon|.*(住所|所在地|주소|기관명)");
    /** Global ids, links, e-mail addresses, dates, clock times, telephone numbers, markup and shapes. */
    private static final Pattern FOR_MACHINES = Pattern.compile("(?is)\\{?\\p{XDigit}{8}-\\p{XDigit}{4}-.*|https?:.*"
            + "|[^@\\s]+@\\S+|\\d{1,4}[-/.]\\d\\d?[-/.]\\d{2,4}([ T].*)?|\\d\\d?:\\d\\d.*|[-+()\\d ]{9,}|[<{\\[#].*"
            + "|true|false|yes|no|null|.*(POINT|POLYGON)[ ZM]*\\(.*");

    private static final Pattern HAS_DIGIT = Pattern.compile("\\d");

    private static final Pattern SEVERAL_WORDS =
            Pattern.compile(" |[\\p{IsHan}\\p{IsHangul}\\p{IsKatakana}\\p{IsThai}]{4}");

    private NameColumn() {}

    /** Of equals, the first. */
    public static Optional<Column> among(List<Column> columns, boolean ofZones) {
        Column best = null;
        double highest = 0;
        for (Column column : columns) {
            double score = score(column, ofZones);
            if (score > highest) {
                best = column;
                highest = score;
            }
        }
        return Optional.ofNullable(best);
    }

    /** For rows that need not differ in name, as those of one hazard. */
    public static Optional<Column> byHeading(List<Column> columns) {
        return columns.stream()
                .filter(column -> !column.values().isEmpty() && weightOfHeading(column, false) >= SOME_NAME)
                .max(Comparator.comparingDouble(column -> weightOfHeading(column, false)));
    }

    private static double score(Column column, boolean ofZones) {
        if (column.values().stream().allMatch("0"::equals)) {
            return 0;
        }
        double weight = weightOfHeading(column, ofZones);
        double apart = (double) column.distinct() / column.rows();
        if (column.distinct() == 1 && column.values().size() > 1) {
            // Where nothing tells the rows apart, "Hall" and "Hall (2)" still say more than "Shelter 1".
            return weight >= ZONE_LABEL ? Double.MIN_VALUE : 0;
        }
        if (weight >= ZONE_LABEL) {
            // One zone is often many rows, one for each of its polygons.
            return weight == ZONE_CODE && apart == 1
                    ? weight
                    : (weight == ZONE_CODE ? ZONE_LABEL : weight) * Math.max(apart, ofZones ? 0.3 : 0.1);
        }
        if (column.mostly(text -> text.length() > LONGEST_USUAL_NAME)
                || column.mostly(text -> text.length() <= Ceiling.NAME.most()
                        && !NumberText.isNumber(text)
                        && FOR_MACHINES.matcher(text).matches())
                || column.values().stream().anyMatch(text -> text.length() > Ceiling.NAME.most())) {
            return 0;
        }
        if (column.mostly(NumberText::isNumber)) {
            boolean identifies = Headings.key(column.heading()).matches("id|geoid\\d*") || weight == SOME_NAME;
            return identifies && apart > 0.9 && column.holdsOnly(number -> number == Math.rint(number)) ? NUMBER : 0;
        }
        if (weight >= SOME_NAME) {
            return weight * apart;
        }
        if (apart < 0.5 || (weight < TEXT && column.rows() == 1)) {
            return ofZones && weight == TEXT && column.mostly(text -> text.length() <= 2) ? NUMBER * apart : 0;
        }
        return apart * (ofZones ? weight : Math.min(weight, weightAsBuilding(column)));
    }

    /** A building's name has several words and seldom a digit, a district's has one word, and an address has digits. */
    private static double weightAsBuilding(Column column) {
        if (column.mostly(HAS_DIGIT.asPredicate())) {
            return CODE_OR_ADDRESS;
        }
        return column.mostly(SEVERAL_WORDS.asPredicate()) ? TEXT : ONE_WORD;
    }

    private static double weightOfHeading(Column column, boolean ofZones) {
        String key = Headings.key(column.heading());
        List<String> parts = Headings.parts(column.heading());
        if (ofZones && ZONE.matcher(key).matches()) {
            return key.matches("zon[ae]") || column.mostly(NumberText::isNumber) ? ZONE_LABEL : ZONE_CODE;
        }
        if (Headings.isName(column.heading())) {
            return key.equals("name") ? NAME : NAME_IN_OTHER_WORDS;
        }
        if (parts.stream().anyMatch(OF_OTHER_THING.asMatchPredicate())) {
            return OTHER_THING;
        }
        boolean named = key.endsWith("name")
                || column.heading().matches(".*(名|名称|명|명칭)")
                || parts.stream().anyMatch(part -> Headings.isName(part) || part.equals("label"));
        boolean ofRole = ofZones ? key.matches(".*zon[ae].*") : parts.stream().anyMatch(ROLE_WORD.asMatchPredicate());
        if (ROLE_WORD.matcher(key).matches() || (ofRole && (named || ofZones))) {
            return ROLE;
        }
        return named ? SOME_NAME : TEXT;
    }
}
