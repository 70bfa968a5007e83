package io.clearway.input;

import java.text.Normalizer;
import java.util.regex.Pattern;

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
        String text = Normalizer.normalize(typed, Normalizer.Form.NFKC).strip().replace('−', '-');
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
}
