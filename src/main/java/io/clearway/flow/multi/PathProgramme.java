package io.clearway.flow.multi;

import io.clearway.flow.model.Route;
import io.clearway.flow.packing.Column;
import io.clearway.flow.packing.Master;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The master problem: a column for each path found so far, and a row for each resource that one of them uses. */
final class PathProgramme {
    private final TimeExpansion net;
    private final Master master;
    private final int[] rowOf;
    private final Map<PathKey, Column> columns = new LinkedHashMap<>();

    PathProgramme(TimeExpansion net, Master master) {
        this.net = net;
        this.master = master;
        rowOf = new int[net.resources()];
        Arrays.fill(rowOf, -1);
    }

    /** False if the master has this path already. */
    boolean add(Route path) {
        PathKey key = new PathKey(path);
        if (columns.containsKey(key)) {
            return false;
        }
        int[] rows = net.resourcesOf(path);
        for (int i = 0; i < rows.length; i++) {
            int resource = rows[i];
            if (rowOf[resource] < 0 && net.isCopy(resource) && net.isToBeSplit(resource % net.arcs)) {
                addSplit(resource % net.arcs & ~1);
            } else if (rowOf[resource] < 0) {
                rowOf[resource] = master.addRow(net.capacity(resource), net.capacity(resource));
            }
            rows[i] = rowOf[resource];
        }
        Column column = new Column(rows, 0, 1);
        columns.put(key, column);
        master.add(column);
        return true;
    }

    /** A column for the capacity that passes from the backward arc to the forward one, at all steps alike. */
    private void addSplit(int arc) {
        double lane = net.instance.roadOf(arc).laneCapacity();
        int[] rows = new int[2 * net.layers + 1];
        for (int step = 0; step < net.layers; step++) {
            rows[step] = master.addRow(lane * net.network.sureLanes(arc), lane);
            rows[net.layers + step] = master.addRow(lane * net.network.lanes(arc + 1), lane);
            rowOf[net.copy(arc, step)] = rows[step];
            rowOf[net.copy(arc + 1, step)] = rows[net.layers + step];
        }
        rows[2 * net.layers] = master.addRow(lane * (net.network.lanes(arc) - net.network.sureLanes(arc)), lane);
        master.add(new Column(rows, net.layers, 0));
    }

    /** Writes each resource's price, with rounding error around 0 taken as 0. */
    void readPrices(double[] prices) {
        for (int resource = 0; resource < prices.length; resource++) {
            double price = rowOf[resource] < 0 ? 0 : master.price(rowOf[resource]);
            prices[resource] = price > 1e-12 ? price : 0;
        }
    }

    List<Route> flow() {
        List<Route> routes = new ArrayList<>();
        columns.values().removeIf(Column::isDropped);
        columns.forEach((key, column) -> {
            if (column.value() > 0) {
                routes.add(key.route().carrying(column.value()));
            }
        });
        return routes;
    }
}
