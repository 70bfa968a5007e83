package io.clearway.files;

import io.clearway.files.ask.Topic;
import io.clearway.files.format.Row;
import io.clearway.input.BadInputException;
import io.clearway.input.Ceiling;
import io.clearway.input.NumberText;
import io.clearway.input.Words;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.util.AssertionFailedException;

/** The positions that a table gives in its columns, as written. */
final class Positions {
    private static final Pattern WKT = Pattern.compile(
            "(?is)(?:SRID=(\\d{1,6});\\s*)?((?:MULTI)?(?:POINT|POLYGON|LINESTRING)|GEOMETRYCOLLECTION)\\s*+[ZM]*+\\s*+\\(.*");
    private static final Pattern PAIR =
            Pattern.compile("[(\\[]?\\s*(-?\\d+\\.\\d+)°?\\s*[,; ]\\s*(-?\\d+\\.\\d+)°?\\s*[)\\]]?");
    private static final String PART = "(\\d{1,3}(?:[.,]\\d+)?)";
    private static final Pattern ANGLE = Pattern.compile("([NSEW+-]?)\\s*" + PART + "(?:[°度:\\s]+" + PART
            + "(?:['′’分:\\s]+" + PART + ")?)?[°度'′’分\"”秒\\s]*([NSEW]?)");
    private static final Pattern ONLY_DIGITS = Pattern.compile("[-+\\d.,E ]+");
    /** The patterns above backtrack, so they see no longer text. */
    private static final int LONGEST_COORDINATE = 100;

    private static final GeometryFactory SHAPES = new GeometryFactory();

    private final Columns columns;
    private final int geometry;
    private final int x;
    private final int y;

    Positions(Columns columns) {
        this.columns = columns;
        geometry = columns.geometry();
        x = geometry == Columns.NONE ? columns.coordinate(Topic.X) : Columns.NONE;
        y = geometry == Columns.NONE ? columns.coordinate(Topic.Y) : Columns.NONE;
        if (geometry == Columns.NONE && x == y) {
            throw new BadInputException("X and Y are the same column. Choose a different column for each.");
        }
    }

    static boolean isWkt(String text) {
        return WKT.matcher(text).matches();
    }

    static boolean isPair(String text) {
        return text.length() <= LONGEST_COORDINATE && PAIR.matcher(text).matches();
    }

    /** No convention says which comes first in "48.2, 16.4". */
    boolean areUnordered(List<Row> rows) {
        return rows.stream().anyMatch(row -> isPair(row.text(geometry)));
    }

    /** The coordinate system that PostGIS writes before its WKT. */
    Optional<String> crs(List<Row> rows) {
        List<String> codes = rows.stream()
                .map(row -> WKT.matcher(row.text(geometry)))
                .filter(wkt -> wkt.matches() && wkt.group(1) != null)
                .map(wkt -> "EPSG:" + wkt.group(1))
                .distinct()
                .toList();
        if (codes.size() > 1) {
            throw new BadInputException("Its rows mix " + String.join(" and ", codes) + ". Export them in one system.");
        }
        return codes.stream().findFirst();
    }

    /** The decimal mark of the coordinates, which tells what the other mark means in the file's counts. */
    Optional<Character> decimalMark(List<Row> rows) {
        return NumberText.decimalMark(rows.stream()
                .filter(row -> row.cell(x) instanceof String)
                .map(row -> row.text(x))
                .toList());
    }

    /** In a {@code projected} system, 583,412 is a whole number; in degrees it has three decimals. */
    @Nullable
    Geometry of(Row row, boolean projected) {
        if (geometry != Columns.NONE) {
            return row.text(geometry).isEmpty() ? null : shape(row.text(geometry));
        }
        if (row.text(x).isEmpty() && row.text(y).isEmpty()) {
            return null;
        }
        return SHAPES.createPoint(
                new Coordinate(coordinate(row, x, projected, "NS"), coordinate(row, y, projected, "EW")));
    }

    private static Geometry shape(String text) {
        Matcher pair = PAIR.matcher(text);
        if (text.length() <= LONGEST_COORDINATE && pair.matches()) {
            return SHAPES.createPoint(
                    new Coordinate(Double.parseDouble(pair.group(1)), Double.parseDouble(pair.group(2))));
        }
        Ceiling.NESTING.check(depth(text));
        try {
            var reader = new WKTReader(SHAPES);
            reader.setFixStructure(true);
            return reader.read(text.replaceFirst("(?i)^SRID=\\d+;", ""));
        } catch (ParseException | IllegalArgumentException | AssertionFailedException e) {
            throw new BadInputException(Words.quote(text) + " is not a whole shape in WKT.", e);
        }
    }

    private static int depth(String wkt) {
        int deepest = 0;
        int open = 0;
        for (int i = 0; i < wkt.length(); i++) {
            open += wkt.charAt(i) == '(' ? 1 : wkt.charAt(i) == ')' ? -1 : 0;
            deepest = Math.max(deepest, open);
        }
        return deepest;
    }

    private double coordinate(Row row, int column, boolean projected, String wrongHemispheres) {
        if (row.cell(column) instanceof Number number) {
            return number.doubleValue();
        }
        String text = Normalizer.normalize(row.text(column).replace('º', '°'), Normalizer.Form.NFKC)
                .replace('−', '-')
                .toUpperCase(Locale.ROOT);
        String where = " under " + Words.quote(columns.heading(column));
        if (NumberText.isAmbiguous(text)) {
            return NumberText.parse(text, !projected);
        }
        if (NumberText.isNumber(text)) {
            return NumberText.parse(text);
        }
        Matcher angle = ANGLE.matcher(text);
        if (text.length() > LONGEST_COORDINATE
                || !angle.matches()
                || part(angle, 3) >= 60
                || part(angle, 4) > 60
                || (ONLY_DIGITS.matcher(text).matches() && angle.group(4) == null)) {
            throw new BadInputException(
                    text.isEmpty()
                            ? "It has nothing" + where + "."
                            : Words.quote(row.text(column)) + where + " is not a coordinate.");
        }
        String signs = angle.group(1) + angle.group(5);
        if (signs.chars().anyMatch(sign -> wrongHemispheres.indexOf(sign) >= 0)) {
            throw new BadInputException(Words.quote(text) + where + " has latitude and longitude swapped.");
        }
        double degrees = part(angle, 2) + part(angle, 3) / 60 + part(angle, 4) / 3600;
        return signs.matches(".*[-SW].*") ? -degrees : degrees;
    }

    private static double part(Matcher angle, int group) {
        return angle.group(group) == null
                ? 0
                : Double.parseDouble(angle.group(group).replace(',', '.'));
    }
}
