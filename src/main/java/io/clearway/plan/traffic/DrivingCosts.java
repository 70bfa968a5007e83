package io.clearway.plan.traffic;

import io.clearway.flow.graph.ShortestPaths;
import io.clearway.plan.network.Movements;
import io.clearway.plan.network.Network;
import java.util.stream.IntStream;

/** The seconds that drivers count for each arc and movement on empty roads. They are the same in every run. */
record DrivingCosts(double[] byArc, double[] byMovement) {
    /** Drivers prefer through roads, and dislike turns. */
    private static final double LOCAL_STREET_WEIGHT = 1.3;

    private static final double TURN_SECONDS = 5;
    private static final double U_TURN_SECONDS = 120;

    static DrivingCosts of(Network network) {
        Movements movements = network.movements();
        return new DrivingCosts(
                IntStream.range(0, network.streets().graph().arcs())
                        .mapToDouble(arc ->
                                network.seconds(arc) * (network.streets().isThroughRoad(arc) ? 1 : LOCAL_STREET_WEIGHT))
                        .toArray(),
                IntStream.range(0, movements.count())
                        .mapToDouble(movement -> movements.isBanned(movement)
                                ? ShortestPaths.NEVER
                                : movements.isUTurn(movement)
                                        ? U_TURN_SECONDS
                                        : movements.isStraight(movement) ? 0 : TURN_SECONDS)
                        .toArray());
    }
}
