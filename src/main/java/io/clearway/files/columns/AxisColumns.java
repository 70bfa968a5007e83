package io.clearway.files.columns;

import io.clearway.files.ask.Topic;
import io.clearway.files.format.Headings;
import io.clearway.files.format.Hemisphere;
import io.clearway.input.NumberText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The columns that hold X or Y, and those that hold their minutes, seconds and hemisphere. */
public record AxisColumns(List<Column> columns) {
    private static final Pattern LONGITUDE = Pattern.compile("lon.*|.*(lon|long|lng|longitude)|x|.*(経度|经度|경도).*");
    private static final Pattern LATITUDE = Pattern.compile("lat.*|.*(lat|latitude)|y|.*(緯度|纬度|위도).*");
    private static final Pattern MINUTES = Pattern.compile("(lat|long?)?(m|mm|min|minut.*)|primi|.*[分분]");
    private static final Pattern SECONDS = Pattern.compile("(lat|long?)?(s|ss|se[ckg]|se[ckg][ou]nd.*)|.*[秒초]");
    private static final Pattern HEMISPHERE = Pattern.compile(".*hemi?.*|emisfero|ns|ew|we|eo|ow");
    private static final Pattern PRECISE = Pattern.compile("[-+]?\\d+[.,]\\d{3,}");

    /** The columns that fit best. One is taken unasked; none or several are a question. */
    public List<Column> fitting(Topic axis) {
        List<BiPredicate<Column, Topic>> tests = List.of(
                (column, of) -> Headings.meansDegrees(column.heading(), of)
                        && (holdsDegrees(column) || minutes(column, of).isPresent()),
                (column, of) -> Headings.means(column.heading(), of) && holdsCoordinates(column),
                (column, of) -> isHeaded(column, of) && holdsCoordinates(column),
                (column, of) -> mentions(column, of) && isPrecise(column, of),
                AxisColumns::isHeaded);
        // Both from one test, if possible: beside X and Y, a lone "Longitud" is a length.
        return Stream.concat(
                        tests.stream()
                                .filter(test -> !passing(test, other(axis)).isEmpty()),
                        tests.stream())
                .map(test -> passing(test, axis))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    public boolean fitBoth() {
        return Stream.of(Topic.X, Topic.Y)
                .allMatch(axis -> fitting(axis).stream().anyMatch(AxisColumns::holdsCoordinates));
    }

    /** Those that could be coordinates for their values alone. */
    public List<Column> possible() {
        return columns.stream().filter(column -> isPrecise(column, Topic.X)).toList();
    }

    public static boolean holdsWholeDegrees(Column column) {
        return column.holdsOnly(number -> number == Math.rint(number) && Math.abs(number) <= 360);
    }

    /** Only whole degrees have minutes. */
    public Optional<Column> minutes(Column degrees, Topic axis) {
        return holdsWholeDegrees(degrees) ? sixtieths(degrees, axis, AxisColumns::isInMinutes) : Optional.empty();
    }

    public Optional<Column> seconds(Column minutes, Topic axis) {
        return minutes.holdsOnly(number -> number == Math.rint(number))
                ? sixtieths(minutes, axis, AxisColumns::isInSeconds)
                : Optional.empty();
    }

    /**
     * A column of letters needs its heading or its place to speak for it too: S and N are also "sí" and "no", and W
     * may belong to a street's name.
     */
    public Optional<Column> hemisphere(Column first, Column last, Topic axis) {
        List<Column> lettered = columns.stream()
                .filter(column -> holdsHemispheres(column, axis))
                .toList();
        boolean bothLettered = columns.stream().anyMatch(column -> holdsHemispheres(column, other(axis)));
        return Stream.concat(
                        lettered.stream()
                                .filter(column -> mentions(column, axis)
                                        || HEMISPHERE
                                                .matcher(Headings.key(column.heading()))
                                                .matches()),
                        Stream.of(last.index() + 1, first.index() - 1)
                                .flatMap(beside -> lettered.stream().filter(column -> column.index() == beside))
                                .filter(column -> bothLettered
                                        || column.hasNoHeading()
                                        || (axis == Topic.X
                                                && column.distinct() == 1
                                                && column.example().length() == 1)))
                .findFirst();
    }

    private static boolean isInMinutes(Column column) {
        return isIn(column, MINUTES, "'′’");
    }

    private static boolean isInSeconds(Column column) {
        return isIn(column, SECONDS, "\"″”");
    }

    private static boolean isIn(Column column, Pattern unit, String marks) {
        return Headings.parts(column.heading()).stream().anyMatch(unit.asMatchPredicate())
                || column.heading().chars().anyMatch(mark -> marks.indexOf(mark) >= 0);
    }

    /** Beside another column of its axis, "Lat M" holds minutes. On its own, "Latitude (S)" holds degrees south. */
    private boolean isPartOfAnother(Column column, Topic axis) {
        return (isInMinutes(column) || isInSeconds(column))
                && columns.stream()
                        .anyMatch(other ->
                                other.index() != column.index() && mentions(other, axis) && holdsDigits(other));
    }

    private static boolean holdsDigits(Column column) {
        return column.mostly(text -> text.chars().anyMatch(Character::isDigit));
    }

    /** Cells that cannot be read still count where the heading names the unit: their rows are refused, and not misplaced. */
    private Optional<Column> sixtieths(Column whole, Topic axis, Predicate<Column> inUnit) {
        Predicate<Column> inRange = column -> column.mostly(text -> NumberText.isNumber(text)
                ? Math.abs(NumberText.parse(text, true)) <= 60
                : inUnit.test(column) && Character.isDigit(text.charAt(0)));
        List<Column> later = columns.subList(whole.index() + 1, columns.size());
        Stream<Column> headed = Stream.concat(later.stream(), columns.stream().limit(whole.index()))
                .filter(column -> mentions(column, axis) && inUnit.test(column));
        Stream<Column> following = later.stream()
                .limit(1)
                .filter(next -> !mentions(next, other(axis)) && !isHeaded(next, other(axis)))
                .filter(next ->
                        inUnit.test(next) || next.hasNoHeading() || mentions(next, axis) || isHeadedTwice(next));
        // "Latitude (S)" before two columns with no heading is not in seconds.
        return (whole.hasNoHeading() ? following : Stream.concat(headed, following))
                .filter(inRange)
                .findFirst();
    }

    /** Once for each axis, in whatever language. A layer numbers the headings that repeat. */
    private boolean isHeadedTwice(Column column) {
        return column.heading().endsWith(" (2)")
                || columns.stream().anyMatch(other -> other.heading().equals(column.heading() + " (2)"));
    }

    /** "Lat M" and "Lat S" would pass for latitudes themselves. */
    private List<Column> passing(BiPredicate<Column, Topic> test, Topic axis) {
        List<Column> found = new ArrayList<>();
        Set<Integer> parts = new HashSet<>();
        for (Column column : columns) {
            if (parts.contains(column.index()) || isPartOfAnother(column, axis)) {
                continue;
            }
            if (test.test(column, axis)) {
                found.add(column);
            }
            if (mentions(column, axis)) {
                minutes(column, axis).ifPresent(minutes -> {
                    parts.add(minutes.index());
                    seconds(minutes, axis).ifPresent(seconds -> parts.add(seconds.index()));
                });
            }
        }
        return found;
    }

    private boolean isPrecise(Column column, Topic axis) {
        return minutes(column, axis).isPresent()
                || (holdsCoordinates(column)
                        && column.mostly(text -> PRECISE.matcher(text).matches() || !NumberText.isNumber(text)));
    }

    private static boolean isHeaded(Column column, Topic axis) {
        return Headings.meansDegrees(column.heading(), axis) || Headings.means(column.heading(), axis);
    }

    private static boolean mentions(Column column, Topic axis) {
        return Headings.parts(column.heading()).stream()
                .anyMatch(part ->
                        (axis == Topic.X ? LONGITUDE : LATITUDE).matcher(part).matches()
                                || Headings.meansDegrees(part, axis));
    }

    private static boolean holdsCoordinates(Column column) {
        return column.mostly(text -> NumberText.isNumber(text)
                ? NumberText.parse(text, true) != 0
                : Angle.parse(text).isPresent());
    }

    private static boolean holdsDegrees(Column column) {
        return holdsCoordinates(column)
                && column.mostly(text -> !NumberText.isNumber(text) || Math.abs(NumberText.parse(text, true)) <= 360);
    }

    private static boolean holdsHemispheres(Column column, Topic axis) {
        return column.mostly(text ->
                Hemisphere.named(text).filter(side -> side.axis() == axis).isPresent());
    }

    private static Topic other(Topic axis) {
        return axis == Topic.X ? Topic.Y : Topic.X;
    }
}
