package io.clearway.files;

import io.clearway.files.ask.Topic;
import io.clearway.files.columns.Angle;
import io.clearway.files.format.Hemisphere;
import io.clearway.files.format.Row;
import io.clearway.input.BadInputException;
import io.clearway.input.Ceiling;
import io.clearway.input.NumberText;
import io.clearway.input.Words;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
    private static final Pattern LETTERED_PAIR =
            Pattern.compile("([NS][^A-Z]+?|[^A-Z]+[NS])[,;/\\s]*([EWO][^A-Z]+|[^A-Z]+[EWO])");

    private static final GeometryFactory SHAPES = new GeometryFactory();

    private final Columns columns;
    private final int geometry;
    /** X and Y, or none where one column holds both. */
    private final List<Axis> axes;

    Positions(Columns columns) {
        this.columns = columns;
        geometry = columns.geometry();
        axes = geometry == Columns.NONE ? List.of(new Axis(columns, Topic.X), new Axis(columns, Topic.Y)) : List.of();
        if (!axes.isEmpty() && axes.get(0).column() == axes.get(1).column()) {
            throw new BadInputException("X and Y are the same column. Choose a different column for each.");
        }
    }

    static boolean isWkt(String text) {
        return WKT.matcher(text).matches();
    }

    static boolean isPair(String text) {
        return text.length() <= Angle.LONGEST && PAIR.matcher(text).matches();
    }

    /** Latitude and longitude, if the text is like 48°12'N 16°24'E. */
    static List<Angle> letteredPair(String text) {
        Matcher pair = LETTERED_PAIR.matcher(text);
        if (text.length() > Angle.LONGEST || !pair.matches()) {
            return List.of();
        }
        List<Angle> angles = Stream.of(pair.group(1), pair.group(2))
                .flatMap(half -> Angle.parse(half.strip()).stream())
                .toList();
        return angles.size() == 2 ? angles : List.of();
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
        int x = axes.isEmpty() ? Columns.NONE : axes.get(0).column();
        return NumberText.decimalMark(rows.stream()
                .filter(row -> row.cell(x) instanceof String)
                .map(row -> row.text(x))
                .toList());
    }

    @Nullable
    Geometry of(Row row, boolean projected) {
        if (geometry != Columns.NONE) {
            return row.text(geometry).isEmpty() ? null : shape(row.text(geometry));
        }
        if (axes.stream().allMatch(axis -> row.text(axis.column()).isEmpty())) {
            return null;
        }
        return SHAPES.createPoint(
                new Coordinate(axes.get(0).of(row, projected), axes.get(1).of(row, projected)));
    }

    private double signed(Angle angle) {
        boolean negative = angle.signs().contains("-")
                || Axis.isNegative(Hemisphere.named(angle.letter()).orElseThrow(), columns);
        return negative ? -angle.degrees() : angle.degrees();
    }

    private Geometry shape(String text) {
        List<Angle> angles = letteredPair(text);
        if (!angles.isEmpty()) {
            return SHAPES.createPoint(new Coordinate(signed(angles.get(1)), signed(angles.get(0))));
        }
        Matcher pair = PAIR.matcher(text);
        if (text.length() <= Angle.LONGEST && pair.matches()) {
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
}
