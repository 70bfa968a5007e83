package io.clearway.benchmark.peers;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import com.google.ortools.linearsolver.MPVariable;
import io.clearway.benchmark.Case;
import io.clearway.flow.model.Commodity;
import io.clearway.flow.model.Instance;
import java.io.IOException;
import java.util.Arrays;

/** A maximum multicommodity flow for HiGHS, with a variable for each commodity, arc and step. */
public final class FullProgramme {
    private final MPSolver highs = MPSolver.createSolver("HIGHS_LP");
    private final Case task;
    private final Instance instance;
    private final boolean overTime;
    private final int steps;

    /** By arc and step. Two arcs that share their lanes share a constraint. */
    private final MPConstraint[][] capacities;

    private FullProgramme(Case task) {
        this.task = task;
        instance = task.instance();
        overTime = task.problem().equals("mdmcf");
        steps = overTime ? instance.horizon().orElseThrow() + 1 : 1;
        capacities = new MPConstraint[2 * instance.roads().size()][steps];
        for (int arc = 0; arc < capacities.length; arc++) {
            double capacity = task.capacity(arc);
            if (arc % 2 == 1 && task.sharesLanes(instance.roadOf(arc))) {
                capacities[arc] = capacities[arc - 1];
            } else if (capacity > 0) {
                Arrays.setAll(capacities[arc], step -> highs.makeConstraint(Double.NEGATIVE_INFINITY, capacity));
            }
        }
        instance.commodities().forEach(this::add);
        highs.objective().setMaximization();
    }

    public static void main(String[] arguments) throws IOException {
        Loader.loadNativeLibraries();
        Case task = Case.of(arguments);
        MPSolver highs = new FullProgramme(task).highs;
        ResultStatus status = task.timed(highs::solve);
        if (status != ResultStatus.OPTIMAL) {
            throw new IllegalStateException("HiGHS ended with " + status);
        }
        task.checkValue(highs.objective().value(), 0);
    }

    private void add(Commodity commodity) {
        MPConstraint[][] balances = new MPConstraint[instance.nodes().size()][steps];
        for (MPConstraint[] node : balances) {
            Arrays.setAll(node, step -> highs.makeConstraint(0, 0));
            for (int step = 1; step < steps; step++) {
                flow(node[step - 1], node[step]);
            }
        }
        for (int arc = 0; arc < capacities.length; arc++) {
            int transit = overTime ? instance.roadOf(arc).transit() : 0;
            for (int step = 0; step + transit < steps && task.capacity(arc) > 0; step++) {
                MPVariable flow =
                        flow(balances[instance.tail(arc)][step], balances[instance.head(arc)][step + transit]);
                capacities[arc][step].setCoefficient(flow, 1);
            }
        }
        MPVariable delivered = flow(balances[commodity.sink()][steps - 1], balances[commodity.source()][0]);
        delivered.setUb(commodity.demand());
        highs.objective().setCoefficient(delivered, 1);
    }

    private MPVariable flow(MPConstraint from, MPConstraint to) {
        MPVariable flow = highs.makeNumVar(0, Double.POSITIVE_INFINITY, "");
        from.setCoefficient(flow, -1);
        to.setCoefficient(flow, to.getCoefficient(flow) + 1);
        return flow;
    }
}
