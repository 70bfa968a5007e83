package io.clearway.benchmark;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.clearway.cli.solve.InstanceJson;
import io.clearway.flow.Eamct;
import io.clearway.flow.model.Instance;
import io.clearway.flow.model.Reversal;
import io.clearway.flow.model.Solution;
import io.clearway.flow.model.Waiting;
import io.clearway.roads.RoadClass;
import io.clearway.roads.Segment;
import io.clearway.roads.osm.OsmImport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.locationtech.jts.geom.Point;

/**
 * An earliest arrival instance cut from an extract: vehicles leave a circle, by any road that crosses it. They start
 * at the junctions of the smaller streets, in proportion to the streets' length.
 */
enum CutCity {
    MALTA("malta", 14.475, 35.895, 1500, 45_000),
    PORTO_ALEGRE("porto-alegre", -51.205, -30.04, 2000, 65_000),
    YUBA_COUNTY("yuba-county-ca", -121.575, 39.13, 5500, 18_000);

    private static final int STEP_SECONDS = 15;
    private static final double METRES_PER_DEGREE = 111_195;
    private static final String SINK = "out";

    private final String area;
    private final double longitude;
    private final double latitude;
    private final double radiusMetres;
    private final int vehicles;

    CutCity(String area, double longitude, double latitude, double radiusMetres, int vehicles) {
        this.area = area;
        this.longitude = longitude;
        this.latitude = latitude;
        this.radiusMetres = radiusMetres;
        this.vehicles = vehicles;
    }

    /** Writes the instance as a reference file. Its expected answer is Clearway's own, for a peer to check. */
    Path write(Path shared, Path folder) throws IOException {
        List<Segment> segments =
                OsmImport.read(shared.resolve("data/osm/" + area + ".osm.pbf")).network().segments().stream()
                        .filter(segment -> segment.access() == Segment.Access.PUBLIC)
                        .filter(segment -> !from(segment).equals(to(segment)))
                        .toList();
        ObjectMapper json = new ObjectMapper();
        ObjectNode root = json.createObjectNode();
        ArrayNode roads = root.putArray("roads");
        for (Segment segment : segments) {
            roads.addObject()
                    .put("from", from(segment))
                    .put("to", to(segment))
                    .put("transit", Math.round(segment.travelSeconds() / STEP_SECONDS))
                    .put("forward", segment.lanes().forward() + segment.lanes().shared())
                    .put("backward", segment.lanes().backward())
                    .put("laneCapacity", segment.roadClass().laneVehiclesPerHour() * STEP_SECONDS / 3600);
        }
        addCommodities(segments, root.putArray("commodities"));
        Path file = folder.resolve(area + ".json");
        json.writeValue(file.toFile(), root);

        Instance instance = InstanceJson.read(file);
        Solution solution = Eamct.solve(instance, Reversal.AUXILIARY, Waiting.ANYWHERE);
        double[] arrivals = solution.arrivals(instance);
        ObjectNode expected = root.putArray("expected")
                .addObject()
                .put("problem", "eamct")
                .put("reversal", "auxiliary")
                .put("value", vehicles)
                .put("clearance", arrivals.length - 1);
        Arrays.stream(arrivals).forEach(expected.putArray("arrivals")::add);
        json.writeValue(file.toFile(), root);
        return file;
    }

    /** Whole vehicles, rounded so that they add up. */
    private void addCommodities(List<Segment> segments, ArrayNode commodities) {
        Set<String> connected = connectedToSink(segments);
        Map<String, Double> metres = new TreeMap<>();
        for (Segment segment : segments) {
            if (connected.contains(from(segment)) && !segment.roadClass().isAtLeast(RoadClass.PRIMARY)) {
                metres.merge(from(segment), segment.metres(), Double::sum);
                metres.merge(to(segment), segment.metres(), Double::sum);
            }
        }
        metres.remove(SINK);
        double all = metres.values().stream().mapToDouble(Double::doubleValue).sum();
        double passed = 0;
        long placed = 0;
        for (Map.Entry<String, Double> junction : metres.entrySet()) {
            passed += junction.getValue();
            long demand = Math.round(vehicles * passed / all) - placed;
            placed += demand;
            commodities
                    .addObject()
                    .put("source", junction.getKey())
                    .put("sink", SINK)
                    .put("demand", demand);
        }
    }

    /** Every road may be reversed, so directions do not count. */
    private Set<String> connectedToSink(List<Segment> segments) {
        Set<String> connected = new HashSet<>(Set.of(SINK));
        for (int known = 0; known < connected.size(); ) {
            known = connected.size();
            for (Segment segment : segments) {
                if (connected.contains(from(segment)) || connected.contains(to(segment))) {
                    connected.addAll(List.of(from(segment), to(segment)));
                }
            }
        }
        return connected;
    }

    private String from(Segment segment) {
        return node(segment.from(), segment.line().getStartPoint());
    }

    private String to(Segment segment) {
        return node(segment.to(), segment.line().getEndPoint());
    }

    private String node(long id, Point place) {
        double east = (place.getX() - longitude) * Math.cos(Math.toRadians(latitude));
        return Math.hypot(east, place.getY() - latitude) * METRES_PER_DEGREE <= radiusMetres ? "" + id : SINK;
    }
}
