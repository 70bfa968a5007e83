package io.clearway.flow.transship;

import io.clearway.flow.earliest.FlowOverTime;
import io.clearway.flow.earliest.Transshipment;
import io.clearway.flow.lanes.AuxiliaryNetwork;
import java.util.BitSet;

/** Gives each shared road to one direction at each step, so that no flow can overfill it. */
final class Directions {
    private Directions() {}

    /** The direction is the one that the flow takes then, or took last, or will take first. */
    static Transshipment following(FlowOverTime flow, Transshipment problem, AuxiliaryNetwork network) {
        int steps = flow.steps();
        BitSet closed = new BitSet();
        for (int arc = 0; arc < problem.graph().arcs(); arc += 2) {
            double ahead = 0;
            for (int step = 0; step < steps && ahead == 0; step++) {
                ahead = flow.load(arc, step) - flow.load(arc + 1, step);
            }
            for (int step = 0; step < steps && network.isShared(arc); step++) {
                double now = flow.load(arc, step) - flow.load(arc + 1, step);
                ahead = now == 0 ? ahead : now;
                closed.set((ahead < 0 ? arc : arc + 1) * steps + step);
            }
        }
        return new Transshipment(
                problem.graph(),
                problem.transit(),
                (arc, step) -> closed.get(arc * steps + Math.min(step, steps - 1))
                        ? 0
                        : problem.capacity().at(arc, step),
                steps - 1,
                problem.sources(),
                problem.sinks());
    }
}
