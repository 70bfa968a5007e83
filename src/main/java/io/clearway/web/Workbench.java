package io.clearway.web;

import com.vaadin.flow.component.html.Div;
import io.clearway.jobs.JobSlot;
import io.clearway.jobs.JobState;
import io.clearway.plan.store.PlanStore;
import io.clearway.plan.store.StoredPlan;
import io.clearway.roads.store.Area;
import io.clearway.scenario.store.StoredScenario;
import io.clearway.web.editor.OpenScenario;
import io.clearway.web.editor.ScenarioPanel;
import io.clearway.web.map.MapArea;
import io.clearway.web.parts.JobProgress;
import io.clearway.web.result.ResultPanel;
import io.clearway.web.risks.OneWayOutTool;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The screen of one scenario. It puts the panels around the map, and decides which plan they show. */
final class Workbench extends Div {
    private final PlanStore plans;
    private final OpenScenario open;
    private final JobSlot<StoredPlan> job;
    private final MapArea map;
    private final ResultPanel result;
    private @Nullable StoredPlan shown;
    private boolean showsFinishedPlan;

    Workbench(Services services, StoredScenario stored) {
        plans = services.plans();
        open = new OpenScenario(services.scenarios(), stored);
        job = services.planning().of(stored.id());
        Area area = services.areas().find(stored.area()).orElseThrow();
        map = new MapArea(area, area.drivingSide(), services.areas(), plans);
        result = new ResultPanel(
                map,
                open,
                services.planning(),
                services.planTools().orderedStream().toList(),
                () -> ComparisonView.open(stored.id()));
        map.add(new OneWayOutTool(services.planning().risks(), open, map));
        addClassName("planner");
        add(new TopBar(services, open, map), new ScenarioPanel(open, map, services.planning()), map, result);
        open.showIn(map::setScenario);
        map.frame(stored.scenario());
        JobProgress.follow(job, this, this::followJob);
    }

    /** The job's plan while it has one; otherwise the last finished plan, which a cancelled job thus gives back. */
    private void followJob() {
        Optional<StoredPlan> ofJob = job.state().map(JobState::result);
        if (ofJob.isPresent()) {
            show(ofJob.get());
        } else if (!showsFinishedPlan) {
            show(plans.latest(open.stored().id()).orElse(null));
        }
        result.setPlanning(job.running());
    }

    private void show(@Nullable StoredPlan plan) {
        showsFinishedPlan = plan == null || !plan.provisional();
        if (plan == null ? shown == null : shown != null && plan.id().equals(shown.id())) {
            return;
        }
        map.setPlan(plan);
        if (shown == null) {
            // The opening panel takes a part of the map away.
            map.frame(open.scenario());
        }
        shown = plan;
        result.show(plan);
    }
}
