package io.clearway.flow.model;

import java.util.List;
import java.util.OptionalInt;

/**
 * A network and its commodities. Road r has two arcs: 2r runs forward and 2r + 1 backward.
 *
 * @param nodes their names, by number
 * @param horizon the last step at which flow may arrive
 */
public record Instance(List<String> nodes, List<Road> roads, List<Commodity> commodities, OptionalInt horizon) {
    public Road roadOf(int arc) {
        return roads.get(arc / 2);
    }

    public int tail(int arc) {
        return arc % 2 == 0 ? roadOf(arc).from() : roadOf(arc).to();
    }

    public int head(int arc) {
        return tail(arc ^ 1);
    }
}
