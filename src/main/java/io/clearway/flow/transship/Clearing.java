package io.clearway.flow.transship;

import io.clearway.flow.earliest.EarliestArrival;
import io.clearway.flow.earliest.FlowOverTime;
import io.clearway.flow.earliest.Transshipment;
import io.clearway.flow.lanes.Answer;
import io.clearway.flow.lanes.AuxiliaryNetwork;
import io.clearway.flow.lanes.Cycles;
import io.clearway.flow.lanes.FixedLanes;
import io.clearway.flow.lanes.Loads;
import io.clearway.flow.model.Route;
import io.clearway.flow.model.Waiting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The earliest arrival transshipment on one network. Its score is the clearance, negated. */
public final class Clearing implements FixedLanes.Solver {
    private static final int WORK_PER_ARC_COPY = 500;

    private final OneSink commodities;
    private final Waiting waiting;
    private final int stepLimit;

    public Clearing(OneSink commodities, Waiting waiting, int stepLimit) {
        this.commodities = commodities;
        this.waiting = waiting;
        this.stepLimit = stepLimit;
    }

    /** Shared lanes serve only to bound fixed ones here, so their flow may wait anywhere. */
    @Override
    public Answer solve(AuxiliaryNetwork network, double wanted) {
        return solve(network, (int) Math.min(stepLimit, -wanted), false);
    }

    /** A flow that keeps the waiting rule on shared lanes too. */
    public Answer solve(AuxiliaryNetwork network) {
        return solve(network, stepLimit, waiting == Waiting.AT_SOURCE);
    }

    @Override
    public AuxiliaryNetwork mend(AuxiliaryNetwork fixed) {
        return commodities.connect(fixed);
    }

    private Answer solve(AuxiliaryNetwork network, int lastStep, boolean keepMoving) {
        long workPerStep = (long) WORK_PER_ARC_COPY * network.graph().arcs();
        if (!commodities.mayClearBy(network, lastStep)) {
            return Answer.nothing(-lastStep - 1, workPerStep);
        }
        Transshipment merged = commodities.merged(network, lastStep);
        FlowOverTime flow = EarliestArrival.solve(merged, EarliestArrival.Milestones.clearanceBy(lastStep));
        long work = workPerStep * flow.steps();
        if (!flow.finished()) {
            return Answer.nothing(-lastStep - 1, work);
        }
        List<Route> routes =
                keepMoving ? withoutWaiting(network, merged, flow) : routes(network, uncrossed(network, flow));
        int clearance = flow.arrivals().length - 1;
        return new Answer(routes, -clearance, -clearance, work);
    }

    /** The merged commodity need not meet itself head-on: the two streams can swap journeys and wait instead. */
    private static FlowOverTime uncrossed(AuxiliaryNetwork network, FlowOverTime flow) {
        for (int arc = 0; arc < network.graph().arcs(); arc += 2) {
            if (network.isShared(arc)) {
                flow.cancelOpposite(arc, arc + 1);
            }
        }
        return flow;
    }

    /** Tries two quick ways to the same arrivals before the one that always works. */
    private List<Route> withoutWaiting(AuxiliaryNetwork network, Transshipment merged, FlowOverTime flow) {
        List<Route> routes = routes(network, flow);
        if (!new Loads(network.instance(), routes).overfillsARoad()) {
            return routes;
        }
        double[] arrivals = flow.arrivals();
        FlowOverTime directed = EarliestArrival.solve(
                Directions.following(uncrossed(network, flow), merged, network),
                EarliestArrival.Milestones.clearanceBy(arrivals.length - 1));
        double[] reached = directed.arrivals();
        boolean asEarly = reached.length == arrivals.length
                && IntStream.range(0, reached.length).allMatch(step -> reached[step] >= arrivals[step] * (1 - 1e-11));
        return asEarly ? routes(network, directed) : commodities.split(new LeastDriving(merged, arrivals).paths());
    }

    private List<Route> routes(AuxiliaryNetwork network, FlowOverTime flow) {
        Cycles cycles = new Cycles(network.instance(), waiting);
        List<Route> paths = new ArrayList<>();
        flow.forEachPath((amount, legs, arcs, enters) -> paths.add(
                cycles.removeFrom(new Route(0, amount, Arrays.copyOf(arcs, legs), Arrays.copyOf(enters, legs)))));
        return commodities.split(paths);
    }
}
