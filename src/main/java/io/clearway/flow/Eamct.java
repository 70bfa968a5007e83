package io.clearway.flow;

import io.clearway.flow.lanes.Answer;
import io.clearway.flow.lanes.AuxiliaryNetwork;
import io.clearway.flow.lanes.FixedLanes;
import io.clearway.flow.lanes.Loads;
import io.clearway.flow.model.Instance;
import io.clearway.flow.model.Reversal;
import io.clearway.flow.model.Solution;
import io.clearway.flow.model.Waiting;
import io.clearway.flow.transship.Clearing;
import io.clearway.flow.transship.OneSink;
import io.clearway.input.BadInputException;
import java.util.List;

/** The earliest arrival multicommodity transshipment to one sink, with partial lane reversals: Algorithm 5. */
public final class Eamct {
    private Eamct() {}

    /** The horizon plays no part. The solution's bound is on its clearance. */
    public static Solution solve(Instance instance, Reversal reversal, Waiting waiting) {
        OneSink commodities = new OneSink(instance);
        if (commodities.isEmpty()) {
            return new Solution(List.of(), 0, true, new Loads(instance, List.of()).use(reversal));
        }
        AuxiliaryNetwork network = AuxiliaryNetwork.of(instance, reversal);
        commodities.cutOff(network).ifPresent(k -> {
            throw new BadInputException(commodities.describe(k) + " cannot reach its sink. Add a road or a lane"
                    + (reversal == Reversal.NONE ? ", or allow reversal." : ", or make a road reversible."));
        });
        int lastStep = Limits.lastStep(instance);
        Clearing clearing = new Clearing(commodities, waiting, lastStep);
        Answer answer = reversal == Reversal.FIXED
                ? FixedLanes.search(network, clearing, 0, Limits.SEARCH_WORK)
                : clearing.solve(network);
        if (answer.routes().isEmpty()) {
            throw new BadInputException("Not all the demand arrives by step " + lastStep
                    + ", which is the limit for so many roads. Use longer steps: less transit and more laneCapacity.");
        }
        return new Solution(
                answer.routes(),
                Math.abs(answer.bound()),
                answer.isWithin(0),
                new Loads(instance, answer.routes()).use(reversal));
    }
}
