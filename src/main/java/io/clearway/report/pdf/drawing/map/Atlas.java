package io.clearway.report.pdf.drawing.map;

import io.clearway.plan.LaneUse;
import io.clearway.report.Dossier;
import io.clearway.report.pdf.drawing.ink.Course;
import io.clearway.roads.MapFeature;
import io.clearway.roads.Segment;
import io.clearway.scenario.EditedRoads;
import io.clearway.scenario.Feature;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** A dossier's roads and scenery in metres, indexed once for all its figures. */
public final class Atlas {
    /** An imported or drawn segment and its line in metres. */
    public record Road(Segment segment, Course course) {}

    /** All that a search needs of a road, so that it reads no segment. */
    private record Entry(int id, Grade grade, Road road) {}

    private final Dossier dossier;
    private final Projection projection;
    private final STRtree roads = new STRtree();
    private final STRtree scenery = new STRtree();

    public Atlas(Dossier dossier) {
        this.dossier = dossier;
        projection = new Projection(Stream.concat(
                        dossier.scenario().all(Feature.Zone.class).stream().map(Feature::geometry),
                        dossier.roads().segments().stream().map(Segment::line))
                .findFirst()
                .map(shape -> shape.getCoordinate())
                .orElseGet(Coordinate::new));
        var edits = new EditedRoads(dossier.scenario());
        Stream<Segment> drawn = dossier.outcome().lanes().stream()
                .map(LaneUse::segment)
                .filter(road -> road.id() < 0 && road.access() != Segment.Access.CROSSOVER);
        for (Segment segment :
                Stream.concat(dossier.roads().segments().stream(), drawn).toList()) {
            // On a map for evacuees, a shut road would look like a way out.
            if (segment.access().isShut() && edits.edited(segment).access().isShut()) {
                continue;
            }
            Course course = projection.course(segment.line());
            roads.insert(
                    course.line().getEnvelopeInternal(),
                    new Entry(segment.id(), Grade.of(segment), new Road(segment, course)));
        }
        for (MapFeature feature : dossier.scenery()) {
            var metres = projection.shape(feature.shape());
            scenery.insert(
                    metres.getEnvelopeInternal(),
                    new MapFeature(feature.layer(), feature.kind(), feature.name(), metres));
        }
    }

    public Dossier dossier() {
        return dossier;
    }

    public Projection projection() {
        return projection;
    }

    /** In the order of the network, in which the segments of a way follow each other. */
    public List<Road> roadsIn(Envelope metres) {
        return roadsIn(metres, grade -> true);
    }

    List<Road> roadsIn(Envelope metres, Predicate<Grade> shown) {
        return found(roads, metres, Entry.class)
                .filter(entry -> shown.test(entry.grade))
                .sorted(Comparator.comparingInt(Entry::id))
                .map(Entry::road)
                .toList();
    }

    /** With their shapes in metres. */
    List<MapFeature> sceneryIn(Envelope metres) {
        return found(scenery, metres, MapFeature.class).toList();
    }

    private static <T> Stream<T> found(STRtree index, Envelope metres, Class<T> kind) {
        List<?> items = index.query(metres);
        return items.stream().map(kind::cast);
    }
}
