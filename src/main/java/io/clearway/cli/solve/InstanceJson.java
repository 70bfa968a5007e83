package io.clearway.cli.solve;

import io.clearway.flow.model.Commodity;
import io.clearway.flow.model.Instance;
import io.clearway.flow.model.Road;
import io.clearway.input.Allowance;
import io.clearway.input.JsonText;
import io.clearway.input.TextFile;
import io.clearway.input.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Reads the instance file of docs/algorithms.md. It stops at the first fault. */
public final class InstanceJson {
    private static final int MOST_LANES = 1_000_000;
    private static final int MOST_STEPS = Integer.MAX_VALUE;
    private static final List<String> FILE = List.of("roads", "commodities", "horizon");
    private static final List<String> ROAD =
            List.of("from", "to", "transit", "forward", "backward", "laneCapacity", "reversible");
    private static final List<String> COMMODITY = List.of("source", "sink", "demand");

    private final Map<String, Integer> nodes = new LinkedHashMap<>();

    private InstanceJson() {}

    public static Instance read(Path file) {
        String name = file.toString();
        return new InstanceJson()
                .instance(new Entry(JsonText.read(TextFile.read(file), name, new Allowance()), name, FILE));
    }

    private Instance instance(Entry file) {
        List<Road> roads = new ArrayList<>();
        file.forEach("roads", ROAD, road -> roads.add(road(road)));
        List<Commodity> commodities = new ArrayList<>();
        file.forEach("commodities", COMMODITY, commodity -> commodities.add(commodity(commodity)));
        OptionalInt horizon =
                file.has("horizon") ? OptionalInt.of(file.whole("horizon", MOST_STEPS)) : OptionalInt.empty();
        return new Instance(List.copyOf(nodes.keySet()), roads, commodities, horizon);
    }

    private Road road(Entry road) {
        return new Road(
                nodes.computeIfAbsent(road.name("from"), name -> nodes.size()),
                nodes.computeIfAbsent(road.name("to"), name -> nodes.size()),
                road.whole("transit", MOST_STEPS),
                road.whole("forward", MOST_LANES),
                road.whole("backward", MOST_LANES),
                road.amount("laneCapacity", 1, false),
                road.flag("reversible", true));
    }

    private Commodity commodity(Entry commodity) {
        int source = knownNode(commodity, "source");
        int sink = knownNode(commodity, "sink");
        if (source == sink) {
            throw commodity.fault("sink", "It is the source too, so nothing has to move. Remove this commodity.");
        }
        return new Commodity(source, sink, commodity.amount("demand", Double.POSITIVE_INFINITY, true));
    }

    private int knownNode(Entry commodity, String member) {
        String name = commodity.name(member);
        Integer node = nodes.get(name);
        if (node == null) {
            throw commodity.fault(
                    member, "No road starts or ends at " + Words.quote(name) + ". Check the spelling, or add a road.");
        }
        return node;
    }
}
