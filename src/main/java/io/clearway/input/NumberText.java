package io.clearway.input;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a number as people type it, in any country, and refuses one that could mean two things. */
public final class NumberText {
    private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d+)?");
    private static final Pattern SPACED = Pattern.compile("[+-]?[1-9]\\d{0,2}([ '’]\\d{3})+([.,]\\d+)?");
    private static final Pattern COMMAS = Pattern.compile("[+-]?[1-9]\\d{0,2}(,\\d{2,3})*,\\d{3}(\\.\\d+)?");
    private static final Pattern POINTS = Pattern.compile("[+-]?[1-9]\\d{0,2}(\\.\\d{3})+(,\\d+)?");
    private static final int MAX_LENGTH = 60;

    private NumberText() {}

    /** Throws a {@link BadInputException} whose message lacks only the place. */
    public static double parse(String typed) {
        String text = normalized(typed);
        if (AMBIGUOUS.matcher(text).matches()) {
            throw new BadInputException("\"" + text + "\" could mean " + text.replaceAll("[.,]", "") + " or "
                    + text.replace(',', '.') + ". Write it without quotes and without a thousands separator.");
        }
        if (text.length() <= MAX_LENGTH) {
            if (PLAIN.matcher(text).matches() || SPACED.matcher(text).matches()) {
                return Double.parseDouble(text.replaceAll("[ '’]", "").replace(',', '.'));
            }
            if (COMMAS.matcher(text).matches()) {
                return Double.parseDouble(text.replace(",", ""));
            }
            if (POINTS.matcher(text).matches()) {
                return Double.parseDouble(text.replace(".", "").replace(',', '.'));
            }
        }
        throw new BadInputException(Words.quote(typed) + " is not a number. Write digits only, such as 1200 or 2.5.");
    }

    /** For a caller who knows what the mark in a number such as 1,200 is. */
    public static double parse(String typed, boolean markIsDecimal) {
        return isAmbiguous(typed)
                ? Double.parseDouble(normalized(typed).replaceAll("[.,]", markIsDecimal ? "." : ""))
                : parse(typed);
    }

    /** Also true of an ambiguous one. */
    public static boolean isNumber(String typed) {
        String text = normalized(typed);
        return text.length() <= MAX_LENGTH
                && Stream.of(PLAIN, SPACED, COMMAS, POINTS)
                        .anyMatch(form -> form.matcher(text).matches());
    }

    public static boolean isAmbiguous(String typed) {
        return AMBIGUOUS.matcher(normalized(typed)).matches();
    }

    /** The decimal mark of numbers that were written together, if the unambiguous ones show it and agree. */
    public static Optional<Character> decimalMark(List<String> numbers) {
        List<Character> marks = numbers.stream()
                .map(NumberText::normalized)
                .filter(text -> isNumber(text) && !isAmbiguous(text) && (text.contains(".") || text.contains(",")))
                .map(text ->
                        PLAIN.matcher(text).matches() || SPACED.matcher(text).matches()
                                ? (text.contains(",") ? ',' : '.')
                                : (COMMAS.matcher(text).matches() ? '.' : ','))
                .distinct()
                .toList();
        return marks.size() == 1 ? Optional.of(marks.get(0)) : Optional.empty();
    }

    private static String normalized(String typed) {
        return Normalizer.normalize(typed, Normalizer.Form.NFKC).strip().replace('−', '-');
    }
}
