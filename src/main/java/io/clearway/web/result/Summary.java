package io.clearway.web.result;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Emphasis;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeTableRow;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import io.clearway.plan.Plan;
import io.clearway.scenario.Units;
import io.clearway.web.parts.Figures;
import io.clearway.web.parts.Parts;
import io.clearway.web.parts.Wording;
import java.util.List;
import java.util.function.Function;

/** The top of the result: the headline, who is left behind, the times and the curves. */
final class Summary extends Div {
    Summary(Plan plan, Units units, Component tools) {
        addClassNames("summary", "stack");
        var headline = Headline.of(plan.people(), plan.minutes(), plan.corridors(), units);
        var words = new H2(new Text(headline.who()), new Emphasis(headline.time()));
        if (!headline.without().isEmpty()) {
            words.add(new Text(", "), new Span("not " + headline.without()));
        }
        words.add(".");
        add(words, new Paragraph(headline.detail()));

        if (plan.people().stranded() > 0) {
            add(Parts.problems(List.of("Stranded: "
                    + Wording.people(plan.people().stranded()) + ". The times leave them out; see the list below.")));
        }
        Plan.Deadline deadline = plan.deadline();
        if (deadline != null) {
            String byThen = "By the deadline of " + Wording.duration(deadline.minutes()) + ", ";
            add(
                    deadline.left() == 0
                            ? new Paragraph(byThen + "all who leave are safe.")
                            : Parts.problems(List.of(byThen + Wording.people(deadline.left())
                                    + (deadline.left() == 1 ? " is" : " are") + " not yet safe.")));
        }
        if (plan.people().evacuated() > 0) {
            add(
                    tools,
                    times(plan),
                    Parts.muted("All three are best cases, for drivers who follow the plan."),
                    new CurvesChart(plan.curves(), deadline));
        }
        add(new Paragraph(plan.method().verdict()));
    }

    private static Figures times(Plan plan) {
        var table = plan.deadline() == null
                ? new Figures("Lanes", "90% out", "100% out")
                : new Figures("Lanes", "90% out", "100% out", "Safe by deadline");
        addTimes(table, "No reversal", plan, Plan.Comparison::baseline, Plan.Comparison::baseline);
        addTimes(table, "This plan", plan, Plan.Comparison::plan, Plan.Comparison::plan)
                .addClassName("chosen");
        addTimes(table, "Best possible (bound)", plan, Summary::roundedDownBound, Plan.Comparison::bound);
        return Parts.styled("times", table);
    }

    /** Rounded up, a bound would claim more than is proved. */
    private static Plan.Times roundedDownBound(Plan.Comparison<Plan.Times> minutes) {
        return new Plan.Times(
                Math.floor(minutes.bound().p90()), Math.floor(minutes.bound().p100()));
    }

    private static NativeTableRow addTimes(
            Figures table,
            String label,
            Plan plan,
            Function<Plan.Comparison<Plan.Times>, Plan.Times> time,
            Function<Plan.Comparison<Integer>, Integer> safe) {
        Plan.Times times = time.apply(plan.minutes());
        NativeTableRow row = table.addRow(label, Wording.duration(times.p90()), Wording.duration(times.p100()));
        if (plan.deadline() != null) {
            row.addDataCell().setText(Wording.count(safe.apply(plan.deadline().safe())));
        }
        return row;
    }
}
