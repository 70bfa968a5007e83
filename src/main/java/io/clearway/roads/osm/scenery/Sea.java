package io.clearway.roads.osm.scenery;

import io.clearway.roads.Segment;
import io.clearway.roads.osm.file.Cancellation;
import io.clearway.roads.osm.file.OsmData;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/**
 * OSM maps the sea only as a coastline with the water on its right. This cuts a frame into faces along that line, and
 * keeps those on the water's side. Where a clipped coastline stops short, it is continued straight to the frame.
 */
final class Sea {
    private static final double BESIDE_DEGREES = 1e-7;
    private static final int SAMPLES_PER_LINE = 8;

    /** A face that holds a larger share of the streets than this is land, whatever a broken coastline says. */
    private static final double MOST_STREETS_AT_SEA = 0.2;

    private Sea() {}

    static List<Geometry> of(OsmData data, List<Segment> roads, Envelope extent) {
        List<LineString> coast = data.ways().stream()
                .filter(way -> way.tags().is("natural", "coastline"))
                .flatMap(way -> Outlines.lines(data, way).stream())
                .toList();
        if (coast.isEmpty()) {
            return List.of();
        }
        LineMerger merger = new LineMerger();
        merger.add(coast);
        List<Coordinate> looseEnds = new ArrayList<>();
        for (Object merged : merger.getMergedLineStrings()) {
            LineString line = (LineString) merged;
            if (!line.isClosed()) {
                looseEnds.addAll(List.of(line.getCoordinateN(0), line.getCoordinateN(line.getNumPoints() - 1)));
            }
        }
        Envelope frame = frame(data, coast, extent, looseEnds.isEmpty());
        List<Geometry> cuts = new ArrayList<>(coast);
        cuts.add(OsmData.WGS84.toGeometry(frame).getBoundary());
        looseEnds.stream().filter(frame::contains).forEach(end -> cuts.add(toFrame(end, frame)));
        Polygonizer faces = new Polygonizer();
        faces.add(OverlayNGRobust.union(cuts));

        List<Coordinate> wet = beside(coast, -BESIDE_DEGREES);
        List<Coordinate> dry = beside(coast, BESIDE_DEGREES);
        List<Coordinate> streets = roads.stream()
                .filter(road -> !road.elevated())
                .map(road -> road.line().getCoordinateN(0))
                .toList();
        List<Geometry> sea = new ArrayList<>();
        for (Object polygon : faces.getPolygons()) {
            Cancellation.check();
            Geometry face = (Geometry) polygon;
            if (within(face, wet) > within(face, dry)
                    && within(face, streets) <= MOST_STREETS_AT_SEA * streets.size()) {
                sea.add(face.norm());
            }
        }
        sea.sort(null);
        return sea;
    }

    /** Whole islands get open sea around them. A clipped coast is known only as far as the file reaches. */
    private static Envelope frame(OsmData data, List<LineString> coast, Envelope extent, boolean islands) {
        Envelope frame = extent.copy();
        if (islands || data.declaredBounds().isNull()) {
            coast.forEach(line -> frame.expandToInclude(line.getEnvelopeInternal()));
        }
        frame.expandToInclude(data.declaredBounds());
        frame.expandBy(islands ? 2 * frame.maxExtent() : BESIDE_DEGREES);
        return frame.intersection(new Envelope(-180, 180, -90, 90));
    }

    private static LineString toFrame(Coordinate end, Envelope frame) {
        Coordinate nearest = Stream.of(
                        new Coordinate(frame.getMinX(), end.y),
                        new Coordinate(frame.getMaxX(), end.y),
                        new Coordinate(end.x, frame.getMinY()),
                        new Coordinate(end.x, frame.getMaxY()))
                .min(Comparator.comparingDouble(end::distance))
                .orElseThrow();
        return OsmData.WGS84.createLineString(new Coordinate[] {end, nearest});
    }

    /** Points along the coast, just to its left for a positive offset. */
    private static List<Coordinate> beside(List<LineString> coast, double offset) {
        List<Coordinate> points = new ArrayList<>();
        for (LineString line : coast) {
            for (int i = 1; i < line.getNumPoints(); i += 1 + line.getNumPoints() / SAMPLES_PER_LINE) {
                LineSegment piece = new LineSegment(line.getCoordinateN(i - 1), line.getCoordinateN(i));
                if (piece.getLength() > 0) {
                    points.add(piece.pointAlongOffset(0.5, offset));
                }
            }
        }
        return points;
    }

    private static long within(Geometry face, List<Coordinate> points) {
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(face);
        return points.stream()
                .filter(face.getEnvelopeInternal()::contains)
                .filter(point -> locator.locate(point) == Location.INTERIOR)
                .count();
    }
}
