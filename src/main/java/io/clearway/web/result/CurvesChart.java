package io.clearway.web.result;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;
import io.clearway.plan.Plan;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The evacuation curves, drawn by frontend/src/chart/curves-chart.ts. */
@Tag("clearway-curves")
@JsModule("context://app/clearway.js")
final class CurvesChart extends Component {
    record Curve(String key, String label, List<Integer> people) {}

    record Content(double stepMinutes, @Nullable Double deadlineMinutes, List<Curve> curves) {}

    CurvesChart(Plan.Curves curves, Plan.@Nullable Deadline deadline) {
        var drawn = List.of(
                new Curve("ready", "Ready to leave", curves.ready()),
                new Curve("baseline", "No reversal", curves.safe().baseline()),
                new Curve("plan", "This plan", curves.safe().plan()),
                new Curve("bound", "Best possible", curves.safe().bound()));
        getElement()
                .setPropertyBean(
                        "content",
                        new Content(curves.stepMinutes(), deadline == null ? null : deadline.minutes(), drawn));
    }
}
