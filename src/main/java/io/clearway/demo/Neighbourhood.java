package io.clearway.demo;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

/**
 * A part of town whose streets share a style.
 *
 * @param bearingDegrees the direction of its long streets, anticlockwise from east
 */
record Neighbourhood(String name, Style style, double bearingDegrees, Polygon outline) {

    enum Style {
        OLD_TOWN(150, 0.16, 1, 2500, "Street"),
        GRID(175, 0.02, 1, 2500, "Avenue"),
        GARDEN(185, 0.5, 0.85, 1200, "Drive"),
        SUBURB(185, 0.75, 0.45, 900, "Way");

        final double blockMetres;
        final double bendRadians;
        /** How often a street that comes upon another joins it, rather than ending in a cul-de-sac. */
        final double joinShare;

        final double longestMetres;
        final String suffix;

        Style(double blockMetres, double bendRadians, double joinShare, double longestMetres, String suffix) {
            this.blockMetres = blockMetres;
            this.bendRadians = bendRadians;
            this.joinShare = joinShare;
            this.longestMetres = longestMetres;
            this.suffix = suffix;
        }
    }

    static List<Neighbourhood> all(Sketch sketch) {
        return List.of(
                of(sketch, "Old Harbour", Style.OLD_TOWN, 10, "-1.1 -0.6, 1 -0.2, 1.2 1.4, 0.9 2.3, -1.1 2"),
                of(sketch, "Chapel Fields", Style.GRID, 2, "-2.3 -0.4, -1.1 -0.6, -1.1 2, -2.4 2.1"),
                of(sketch, "Pelican Beach", Style.GRID, 7, "-2.2 -3.8, 0.5 -3.6, 0.4 -1.8, -2.2 -1.8"),
                of(sketch, "Lighthouse Dunes", Style.GARDEN, 0, "-4.2 -3.8, -2.2 -3.8, -2.2 -2, -4.2 -2.3"),
                of(sketch, "Ferry Landing", Style.OLD_TOWN, 17, "0.5 -3.6, 2.9 -3, 2.6 -1.3, 0.4 -1.8"),
                of(sketch, "Tern Point", Style.GARDEN, 22, "2.9 -3, 4.5 -2, 4.2 -1.1, 2.6 -1.3"),
                of(sketch, "Tannery Quay", Style.GARDEN, 0, "1 -0.2, 3.2 -0.2, 2.8 0.8, 3 2.2, 1 2.45"),
                of(sketch, "Saltmarsh", Style.SUBURB, 10, "-4.5 0, -2.3 -0.2, -2.4 2.1, -3.3 2.3, -4.2 1.6"),
                of(sketch, "College Hill", Style.GARDEN, 5, "-1.1 2, 0.9 2.3, 1.2 3.3, 0.3 4, -0.9 3.9"),
                of(sketch, "Heron Park", Style.SUBURB, -10, "-3.1 2.2, -1.1 2, -0.9 3.9, -2.1 3.95, -3 3.1"),
                of(sketch, "Eastcliff", Style.SUBURB, 20, "3.2 0.1, 4.9 1, 4.7 2.1, 3.9 2.7, 3.1 2.7, 2.8 0.8"),
                of(sketch, "Millbrook", Style.SUBURB, -5, "1.5 2.4, 3.1 2.2, 3.7 3.3, 3.2 3.95, 2.1 3.8"),
                of(sketch, "Upland", Style.SUBURB, 15, "-2 5.4, -0.9 5.15, -0.2 5.5, -0.5 6.2, -1.6 6.4"));
    }

    /** The direction nearest to a heading among the four in which streets run at a point. */
    double align(Coordinate point, double heading) {
        double x = point.x / 330;
        double y = point.y / 330;
        double bend = StrictMath.sin(x + 1.3 * StrictMath.sin(0.7 * y)) * StrictMath.cos(0.8 * y + bearingDegrees);
        double axis = Math.toRadians(bearingDegrees) + style.bendRadians * bend;
        return axis + Math.rint((heading - axis) / (Math.PI / 2)) * Math.PI / 2;
    }

    private static Neighbourhood of(Sketch sketch, String name, Style style, double bearingDegrees, String corners) {
        return new Neighbourhood(name, style, bearingDegrees, Sketch.polygon(sketch.corners(corners)));
    }
}
