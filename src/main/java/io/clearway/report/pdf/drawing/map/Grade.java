package io.clearway.report.pdf.drawing.map;

import io.clearway.report.pdf.drawing.ink.Colours;
import io.clearway.report.pdf.drawing.ink.Keyed;
import io.clearway.report.pdf.drawing.ink.Pen;
import io.clearway.report.pdf.drawing.ink.Stroke;
import io.clearway.roads.Segment;
import java.io.IOException;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;

/** The classes of road that a map tells apart, from the least up. */
enum Grade {
    SERVICE("Service road", 3, 0.25, 4, 0xc4c4c0, Colours.WHITE),
    STREET("Street", 60, 0.3, 8, 0xb9b9b5, Colours.WHITE),
    THROUGH("Through road", 150, 0.8, 10, 0x92928e, Colours.WHITE),
    MAIN("Main road", 400, 1.9, 12, 0x8f876c, 0xfffbe6),
    MOTORWAY("Motorway or trunk road", Double.POSITIVE_INFINITY, 2.6, 13, 0x8c7840, 0xf8e8b4);

    /** A narrower road is a plain line; a wider one has two edges. */
    private static final double CASED = 1.5;

    private static final double WIDEST = 12;

    private final String meaning;
    private final double mostMetresPerPoint;
    private final double leastPoints;
    private final double metres;
    private final int edge;
    private final int surface;

    Grade(String meaning, double mostMetresPerPoint, double leastPoints, double metres, int edge, int surface) {
        this.meaning = meaning;
        this.mostMetresPerPoint = mostMetresPerPoint;
        this.leastPoints = leastPoints;
        this.metres = metres;
        this.edge = edge;
        this.surface = surface;
    }

    static Grade of(Segment road) {
        return switch (road.roadClass()) {
            case MOTORWAY, TRUNK -> road.form() == Segment.Form.RAMP ? THROUGH : MOTORWAY;
            case PRIMARY -> road.form() == Segment.Form.RAMP ? THROUGH : MAIN;
            case SECONDARY, TERTIARY -> THROUGH;
            case UNCLASSIFIED, RESIDENTIAL, LIVING_STREET -> STREET;
            case SERVICE -> SERVICE;
        };
    }

    boolean showsAt(double metresPerPoint) {
        return metresPerPoint <= mostMetresPerPoint;
    }

    double width(double metresPerPoint) {
        return Math.max(leastPoints, Math.min(WIDEST * metres / MOTORWAY.metres, metres / metresPerPoint));
    }

    boolean isCased(double metresPerPoint) {
        return width(metresPerPoint) >= CASED;
    }

    Stroke edge(double metresPerPoint) {
        double width = width(metresPerPoint);
        return Stroke.of(isCased(metresPerPoint) ? width : Math.min(width, 2 * leastPoints), edge);
    }

    Stroke surface(double metresPerPoint) {
        return Stroke.of(width(metresPerPoint) - 0.8, surface);
    }

    /** Its entry in the legend of a map at this scale. */
    Keyed key(double metresPerPoint) {
        return new Sample(this, metresPerPoint);
    }

    private record Sample(Grade grade, double metresPerPoint) implements Keyed {
        @Override
        public String meaning() {
            return grade.meaning;
        }

        @Override
        public void sample(Pen pen, Coordinate centre) throws IOException {
            Coordinate[] line = Pen.shape(centre, new Vector2D(1, 0), -8, 0, 8, 0);
            pen.line(grade.edge(metresPerPoint).cutSquare(), line);
            if (grade.isCased(metresPerPoint)) {
                pen.line(grade.surface(metresPerPoint).cutSquare(), line);
            }
        }
    }
}
