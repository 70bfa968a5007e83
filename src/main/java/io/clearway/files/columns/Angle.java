package io.clearway.files.columns;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An angle as people type it, such as 21°30'10"N.
 *
 * @param signs the minus and the letters of a hemisphere that stand before or after it
 */
public record Angle(double degrees, String signs) {
    /** The patterns for coordinates backtrack, so they see no longer text. */
    public static final int LONGEST = 100;

    private static final String PART = "(\\d{1,3}(?:[.,]\\d+)?)";
    private static final Pattern ANGLE = Pattern.compile("([NSEWOL]?\\s*[+-]?)\\s*" + PART + "(?:[°度도:\\s]+" + PART
            + "(?:['′’分분:\\s]+" + PART + ")?)?[°度도'′’分분\"”秒초\\s]*([NSEWOL]?)");
    private static final Pattern ONLY_DIGITS = Pattern.compile("[-+\\d., ]+");

    public static Optional<Angle> parse(String typed) {
        if (typed.length() > LONGEST) {
            return Optional.empty();
        }
        String text = Normalizer.normalize(
                        typed.replaceAll("[ºª˚⁰]", "°").replaceAll("[´`‘]", "'").replaceAll("[“¨]", "\""),
                        Normalizer.Form.NFKC)
                .replace('−', '-')
                .toUpperCase(Locale.ROOT)
                // In 44d 35m 30s, the s is for seconds and not for south.
                .replaceFirst("(\\d)D\\s*(\\d+)M\\s*([\\d.,]+)S", "$1°$2'$3\"");
        Matcher angle = ANGLE.matcher(text);
        if (!angle.matches()
                || part(angle, 3) >= 60
                || part(angle, 4) > 60
                || (ONLY_DIGITS.matcher(text).matches() && angle.group(4) == null)) {
            return Optional.empty();
        }
        return Optional.of(new Angle(
                part(angle, 2) + part(angle, 3) / 60 + part(angle, 4) / 3600, angle.group(1) + angle.group(5)));
    }

    /** The letter of its hemisphere, or "". */
    public String letter() {
        return signs.replaceAll("[^A-Z]", "");
    }

    private static double part(Matcher angle, int group) {
        return angle.group(group) == null
                ? 0
                : Double.parseDouble(angle.group(group).replace(',', '.'));
    }
}
