package io.clearway.web;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteParameters;
import io.clearway.access.Caller;
import io.clearway.access.Rights;
import io.clearway.roads.store.Area;
import io.clearway.scenario.store.StoredScenario;
import io.clearway.web.comparison.ComparisonPanel;
import io.clearway.web.map.MapArea;
import io.clearway.web.parts.Parts;
import io.clearway.web.security.Callers;
import java.util.List;

/** The address of a comparison. With no second scenario, it takes the area's that was saved last. */
@Route("scenarios/:id/compare/:other?")
@PageTitle("Comparison · Clearway")
public final class ComparisonView extends Div implements BeforeEnterObserver {
    private final Services services;

    ComparisonView(Services services) {
        this.services = services;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        RouteParameters address = event.getRouteParameters();
        long first = ScenarioView.idIn(address.get("id").orElseThrow());
        long second = address.get("other").map(ScenarioView::idIn).orElseGet(() -> latestBeside(first));
        services.gate().guard(this, List.of(first, second), () -> fill(first, second));
    }

    private long latestBeside(long first) {
        Caller caller = Callers.current();
        return services.rights()
                .seen(caller, first)
                .flatMap(own -> services.scenarios().list(caller).stream()
                        .filter(other -> other.area() == own.area() && other.scenario() != first)
                        .findFirst())
                .map(Rights.Seen::scenario)
                .orElse(ScenarioView.NONE);
    }

    private Runnable fill(long firstId, long secondId) {
        Caller caller = Callers.current();
        StoredScenario first = services.scenarios().find(caller, firstId).orElse(null);
        if (first == null) {
            add(ScenarioView.missing(services));
            return () -> {};
        }
        Area area = services.areas().get(first.area());
        var map = new MapArea(area, services.areas(), services.plans());
        var panel = new ComparisonPanel(services.scenarios(), caller, services.plans(), services.planning(), map);
        panel.compare(first, services.scenarios().find(caller, secondId).orElse(null));
        add(Parts.styled("planner comparison", new Div(new TopBar(services), panel, map)));
        return panel::catchUp;
    }
}
