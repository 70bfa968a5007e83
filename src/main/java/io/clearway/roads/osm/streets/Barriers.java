package io.clearway.roads.osm.streets;

import io.clearway.roads.ImportReport.Kind;
import io.clearway.roads.RoadClass;
import io.clearway.roads.osm.file.OsmData;
import io.clearway.roads.osm.file.Tags;
import io.clearway.roads.osm.streets.StreetGraph.Edge;
import io.clearway.roads.osm.tags.BarrierTag;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Applies each bollard or gate to one edge beside it, so that segments still end at OSM nodes. */
final class Barriers {
    /** The edge of the least important road; of those, the shortest. */
    private static final Comparator<Edge> LIKELIEST = Comparator.<Edge, Use>comparing(edge -> edge.road.use())
            .thenComparing(Barriers::roadClass)
            .reversed()
            .thenComparingDouble(edge -> edge.metres);

    private Barriers() {}

    static void apply(StreetGraph graph, OsmData data, ImportLog log) {
        data.taggedNodes().forEach((id, tags) -> {
            if (!tags.has("barrier")) {
                return;
            }
            List<Edge> edges = new ArrayList<>();
            for (Edge edge : graph.edgesAt(id)) {
                // A square's outline leaves the node both ways, and a track must not draw a bollard off its street.
                if (edge.road.isTrackOrSquare()) {
                    close(edge, tags);
                } else {
                    edges.add(edge);
                }
            }
            if (edges.size() > 1) {
                Edge edge = edges.stream().min(LIKELIEST).orElseThrow();
                if (close(edge, tags)) {
                    log.add(
                            Kind.BARRIER,
                            edge.road.id(),
                            data.coordinate(id),
                            edge.road.label() + ": barrier=" + tags.text("barrier"));
                }
            }
        });
    }

    /** Returns whether this cut a street that would have been in the network. */
    private static boolean close(Edge edge, Tags tags) {
        BarrierTag barrier = BarrierTag.parse(tags, edge.road.highway().isMain());
        boolean driven = edge.use.isDriven();
        if (barrier == BarrierTag.BLOCK) {
            edge.use = Use.CLOSED;
            return driven;
        }
        if (barrier == BarrierTag.GATE && driven) {
            edge.use = Use.RESIDENTS;
        }
        return false;
    }

    private static RoadClass roadClass(Edge edge) {
        return edge.road.highway().roadClass();
    }
}
