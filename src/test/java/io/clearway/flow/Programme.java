package io.clearway.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** A linear programme for the tests' plain references, whose rows are named by their indices. */
public final class Programme {
    private final ExpressionsBasedModel model = new ExpressionsBasedModel();
    private final Map<List<Object>, Expression> rows = new HashMap<>();

    public Variable variable(double profit) {
        return model.addVariable().lower(0).weight(profit);
    }

    public Expression row(Object... name) {
        return rows.computeIfAbsent(List.of(name), key -> model.addExpression());
    }

    public double maximum() {
        if (model.getVariables().isEmpty()) {
            return 0;
        }
        Optimisation.Result result = model.maximise();
        assertThat(result.getState().isOptimal()).as("the reference is solved").isTrue();
        return result.getValue() < 1e-9 ? 0 : result.getValue();
    }
}
