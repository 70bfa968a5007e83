package io.clearway.plan.streets;

import io.clearway.roads.Segment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.hprtree.HPRtree;

/** Finds segments by place. It answers with positions in the list that it was given. */
public final class SegmentIndex {
    public record Hit(int index, Plane.Foot foot) {}

    private final List<Segment> segments;
    private final Plane plane;
    private final HPRtree tree = new HPRtree();

    SegmentIndex(List<Segment> segments, Plane plane) {
        this.segments = segments;
        this.plane = plane;
        for (int i = 0; i < segments.size(); i++) {
            tree.insert(segments.get(i).line().getEnvelopeInternal(), i);
        }
        tree.build();
    }

    /** The chosen segments within a distance of a point, nearest first. */
    public List<Hit> near(Coordinate point, double metres, IntPredicate chosen) {
        Envelope box = new Envelope(point);
        box.expandBy(plane.degreesEast(metres), metres / Plane.METRES_PER_DEGREE);
        List<Hit> hits = new ArrayList<>();
        for (int index : within(box)) {
            if (chosen.test(index)) {
                Plane.Foot foot = plane.foot(segments.get(index).line(), point);
                if (foot.offset() <= metres) {
                    hits.add(new Hit(index, foot));
                }
            }
        }
        hits.sort(Comparator.comparingDouble(hit -> hit.foot().offset()));
        return hits;
    }

    List<Integer> touching(Geometry geometry) {
        PreparedGeometry prepared = PreparedGeometryFactory.prepare(geometry);
        return within(geometry.getEnvelopeInternal()).stream()
                .filter(index -> prepared.intersects(segments.get(index).line()))
                .toList();
    }

    public List<Integer> within(Envelope box) {
        List<Integer> found = new ArrayList<>();
        tree.query(box, item -> found.add((Integer) item));
        found.sort(null);
        return found;
    }
}
