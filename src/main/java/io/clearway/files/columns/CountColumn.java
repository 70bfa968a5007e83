package io.clearway.files.columns;

import io.clearway.files.ask.Topic;
import io.clearway.files.format.Headings;
import io.clearway.input.NumberText;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The columns that may hold a number of people.
 *
 * @param sure those whose heading says so, and whose values do not gainsay it
 * @param doubtful those whose heading is only like one that says so, or whose values gainsay it
 * @param numeric those of which only the values look like numbers of people
 */
public record CountColumn(List<Column> sure, List<Column> doubtful, List<Column> numeric) {
    private static final Pattern THOUSANDS = Pattern.compile(
            "(?iu)(?<![\\d,.])(?:[x×]\\s?)?(?:1[,. ]?)?000s?(?!\\d)|千人?|천\\s?명"
                    + "|(?<!\\p{L})(?:en )?(?:thousands?|ths|tsd|tausend|milliers|miles|mil|milhares|migliaia|тыс|k)(?!\\p{L})");
    private static final Pattern TEN_THOUSANDS = Pattern.compile("[万萬]人?|만\\s?명");
    /** A year, or the census's POP10, POP20 and POP100. Any other digit marks an age, a unit or a variant. */
    private static final Pattern YEAR = Pattern.compile("(?i)(?<!\\d)(19|20)\\d\\d(?!\\d)|(?<=^pop)(10|20|100)$");

    private static final Pattern QUALIFIER = Pattern.compile("[\\d+<>≤≥/]");
    private static final Pattern NO_COUNT = Pattern.compile(".*id|.*code|zip.*|post.*|plz|cp|cep|fips|no|nr|year|tel.*"
            + "|phone|fax|elev.*|alt.*|height|z|area|m|sq.*|shape|len.*|date|time|.*(番号|コード|標高|面積|번호|코드|면적)");

    private static final int SMALLEST_USUAL_COUNT = 20;
    private static final int SMALLEST_POSTCODE = 10_000;

    public static CountColumn among(List<Column> columns, Topic topic) {
        List<Column> headed =
                columns.stream().filter(column -> says(column.heading(), topic)).toList();
        List<Column> alike = columns.stream()
                .filter(column -> !headed.contains(column) && Headings.resembles(column.heading(), topic))
                .filter(CountColumn::countsSomeone)
                .toList();
        // A column of zeros, blanks or -999 yields to any other.
        boolean anyCounts = !alike.isEmpty() || headed.stream().anyMatch(CountColumn::countsSomeone);
        List<Column> sure = headed.stream()
                .filter(column -> (countsSomeone(column) || !anyCounts) && !isGainsaid(column, topic))
                .toList();
        List<Column> doubtful = Stream.concat(alike.stream(), headed.stream().filter(column -> !sure.contains(column)))
                .toList();
        return new CountColumn(
                sure,
                doubtful,
                columns.stream()
                        .filter(column -> !headed.contains(column) && !alike.contains(column) && looksLikeCount(column))
                        .toList());
    }

    /** How many people the heading says that 1 stands for. */
    public static int scale(String heading) {
        return THOUSANDS.matcher(heading).find()
                ? 1000
                : TEN_THOUSANDS.matcher(heading).find() ? 10_000 : 1;
    }

    public List<Column> likeliestFirst() {
        return Stream.of(sure, doubtful, numeric).flatMap(List::stream).toList();
    }

    private static boolean says(String heading, Topic topic) {
        String rest = Normalizer.normalize(heading, Normalizer.Form.NFKC);
        for (Pattern harmless : List.of(THOUSANDS, TEN_THOUSANDS, YEAR)) {
            rest = harmless.matcher(rest).replaceAll(" ");
        }
        return !QUALIFIER.matcher(rest).find() && Headings.means(rest, topic);
    }

    private static boolean countsSomeone(Column column) {
        return column.values().stream()
                .anyMatch(text -> NumberText.isNumber(text)
                        ? NumberText.parse(text, false) > 0
                        : text.chars().anyMatch(Character::isDigit));
    }

    /** CAP is also Italy's postcode, which a spreadsheet may have stripped of its leading zeros. */
    private static boolean isGainsaid(Column column, Topic topic) {
        if (topic != Topic.CAPACITY) {
            return column.mostly(text -> text.endsWith("%"));
        }
        double[] numbers = column.numbers(false);
        boolean fractions =
                2 * Arrays.stream(numbers).filter(n -> n != Math.rint(n)).count()
                        > column.values().size();
        return fractions
                || column.heading().replace(".", "").equals("CAP")
                || (Headings.key(column.heading()).equals("cap") && looksLikeCode(column))
                || column.mostly(text -> text.matches("(?i).*\\d ?(%|m2|m²|㎡|mq|qm|sq\\.? ?(ft|m)\\.?)"));
    }

    private static boolean looksLikeCode(Column column) {
        return column.values().stream().anyMatch(text -> text.matches("0\\d+"))
                || Arrays.stream(column.numbers(false)).allMatch(number -> number >= SMALLEST_POSTCODE);
    }

    private static boolean looksLikeCount(Column column) {
        if (!column.mostly(NumberText::isNumber)
                || looksLikeCode(column)
                || Headings.parts(column.heading()).stream().anyMatch(NO_COUNT.asMatchPredicate())) {
            return false;
        }
        double[] numbers = Arrays.stream(column.numbers(false)).sorted().toArray();
        double range = numbers[numbers.length - 1] - numbers[0];
        boolean serial = column.distinct() == numbers.length && range < 2 * numbers.length;
        boolean years = numbers[0] >= 1800 && numbers[numbers.length - 1] <= 2100;
        return range > 0
                && !serial
                && !years
                && numbers[numbers.length * 3 / 4] >= SMALLEST_USUAL_COUNT
                && Arrays.stream(numbers).allMatch(number -> number == Math.rint(number));
    }
}
