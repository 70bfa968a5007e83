package io.clearway.roads.address;

import io.clearway.roads.MapFeature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.operation.distance.DistanceOp;

/** Makes a {@link Location} of a building, or of each street that has one name. */
final class Locations {
    /** About 300 m. Pieces of one name that lie farther apart are different streets. */
    private static final double NAMESAKE_DEGREES = 0.003;

    private static final double METRES_PER_DEGREE = 111_195;
    private static final GeometryFactory SHAPES = new GeometryFactory();

    private final List<MapFeature> towns;

    Locations(List<MapFeature> scenery) {
        towns = scenery.stream()
                .filter(feature -> feature.layer() == MapFeature.Layer.PLACES
                        && !feature.name().isEmpty())
                .toList();
    }

    Stream<String> townNames() {
        return towns.stream().map(MapFeature::name);
    }

    Location building(String name, double longitude, double latitude) {
        Point point = SHAPES.createPoint(new Coordinate(longitude, latitude));
        return new Location(name, near(point), point, point, 0);
    }

    List<Location> streets(String name, List<LineString> pieces) {
        List<Location> streets = new ArrayList<>();
        List<LineString> left = new ArrayList<>(pieces);
        while (!left.isEmpty()) {
            List<LineString> street = new ArrayList<>(List.of(left.remove(0)));
            for (int i = 0; i < street.size(); i++) {
                Envelope reach = street.get(i).getEnvelopeInternal();
                reach.expandBy(NAMESAKE_DEGREES);
                List<LineString> farther = new ArrayList<>();
                for (LineString piece : left) {
                    (reach.intersects(piece.getEnvelopeInternal()) ? street : farther).add(piece);
                }
                left = farther;
            }
            streets.add(street(name, SHAPES.buildGeometry(street)));
        }
        return streets;
    }

    private Location street(String name, Geometry shape) {
        Coordinate middle = DistanceOp.nearestPoints(shape, shape.getEnvelope().getCentroid())[0];
        double farthest = Arrays.stream(shape.getCoordinates())
                .mapToDouble(at -> metres(middle, at))
                .max()
                .orElse(0);
        Point point =
                SHAPES.createPoint(new Coordinate(Math.rint(middle.x * 1e7) / 1e7, Math.rint(middle.y * 1e7) / 1e7));
        return new Location(name, near(point), shape, point, farthest);
    }

    private String near(Point point) {
        return towns.stream()
                .min(Comparator.comparingDouble(
                        town -> metres(point.getCoordinate(), town.shape().getCoordinate())))
                .map(MapFeature::name)
                .orElse("");
    }

    static double metresBetween(Location one, Location other) {
        Coordinate[] gap = DistanceOp.nearestPoints(one.shape(), other.shape());
        return metres(gap[0], gap[1]);
    }

    private static double metres(Coordinate from, Coordinate to) {
        return METRES_PER_DEGREE * Math.hypot((to.x - from.x) * Math.cos(Math.toRadians(from.y)), to.y - from.y);
    }
}
