package io.clearway.roads.osm.streets;

import io.clearway.roads.DrivingSide;
import io.clearway.roads.ImportReport.Kind;
import io.clearway.roads.Lanes;
import io.clearway.roads.RoadClass;
import io.clearway.roads.osm.file.OsmData.Way;
import io.clearway.roads.osm.file.Tags;
import io.clearway.roads.osm.tags.AccessTag;
import io.clearway.roads.osm.tags.Doubts;
import io.clearway.roads.osm.tags.HighwayTag;
import io.clearway.roads.osm.tags.HighwayTag.Ground;
import io.clearway.roads.osm.tags.LaneTags;
import io.clearway.roads.osm.tags.SpeedTag;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A way with its tags read. A one-way road's nodes are in its direction of travel.
 *
 * @param doubts reported only if the road ends up in the network
 */
record Road(
        long id,
        long[] nodes,
        Tags tags,
        HighwayTag highway,
        AccessTag access,
        Lanes lanes,
        SpeedTag speed,
        List<Doubt> doubts) {

    record Doubt(Kind kind, String detail) {}

    static Road of(Way way, HighwayTag highway, DrivingSide side) {
        List<Doubt> found = new ArrayList<>();
        Doubts doubts = (kind, detail) -> found.add(new Doubt(kind, detail));
        Lanes lanes = LaneTags.parse(way.tags(), highway, side, doubts);
        long[] nodes = way.nodes();
        if (lanes.forward() == 0 && lanes.backward() > 0) {
            lanes = new Lanes(lanes.backward(), 0, 0, lanes.basis());
            int last = nodes.length - 1;
            nodes = IntStream.rangeClosed(0, last)
                    .mapToLong(i -> way.nodes()[last - i])
                    .toArray();
        }
        SpeedTag speed = SpeedTag.parse(way.tags(), highway, doubts);
        return new Road(way.id(), nodes, way.tags(), highway, AccessTag.parse(way.tags()), lanes, speed, found);
    }

    /** What the road's own tags make of it, before barriers and its place in the network are considered. */
    Use use() {
        if (access == AccessTag.NOBODY || isTooRough()) {
            return Use.CLOSED;
        }
        if (highway.roadClass() == RoadClass.SERVICE || isDriveway()) {
            return Use.SPARE;
        }
        if (access == AccessTag.PRIVATE) {
            return highway.isResidential() ? Use.RESIDENTS : Use.SPARE;
        }
        return Use.PUBLIC;
    }

    private boolean isTooRough() {
        return highway.ground() == Ground.TRACK
                && (tags.is("tracktype", "grade4", "grade5")
                        || tags.is("4wd_only", "yes")
                        || tags.is("smoothness", "very_bad", "horrible", "very_horrible"));
    }

    boolean isTrackOrSquare() {
        return highway.ground() != Ground.ROAD;
    }

    boolean isDriveway() {
        return !highway.isMain() && tags.is("service", "driveway", "parking_aisle", "drive-through");
    }

    boolean isTaggedCrossover() {
        return tags.is("service", "crossover", "emergency_access");
    }

    String label() {
        String name = tags.has("name") ? tags.text("name") : tags.text("ref");
        String kind = switch (highway.ground()) {
            case ROAD -> highway.roadClass().osmName().replace('_', ' ') + " road";
            case TRACK -> "track";
            case SQUARE -> "square";
        };
        return name.isEmpty() ? "Unnamed " + kind : name;
    }
}
