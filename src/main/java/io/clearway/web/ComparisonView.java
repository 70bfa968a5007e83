package io.clearway.web;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteParameters;
import io.clearway.roads.store.Area;
import io.clearway.scenario.store.StoredScenario;
import io.clearway.web.comparison.ComparisonPanel;
import io.clearway.web.map.MapArea;
import java.util.Map;
import java.util.Optional;

/** The address of a comparison. With no second scenario, it takes the area's that was saved last. */
@Route("scenarios/:id/compare/:other?")
@PageTitle("Comparison · Clearway")
public final class ComparisonView extends Div implements BeforeEnterObserver {
    private final Services services;

    ComparisonView(Services services) {
        this.services = services;
        addClassNames("planner", "comparison");
    }

    static void open(long scenario) {
        UI.getCurrent().navigate(ComparisonView.class, ScenarioView.parameters(scenario));
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        RouteParameters address = event.getRouteParameters();
        StoredScenario first = find(address.get("id")).orElse(null);
        if (first == null) {
            event.forwardTo(
                    ScenarioView.class,
                    new RouteParameters("id", address.get("id").orElseThrow()));
            return;
        }
        Area area = services.areas().find(first.area()).orElseThrow();
        var map = new MapArea(area, area.drivingSide(), services.areas(), services.plans());
        var panel = new ComparisonPanel(
                services.scenarios(),
                services.plans(),
                services.planning(),
                map,
                new ComparisonPanel.Links(ComparisonView::edit, ComparisonView::compare));
        Optional<String> other = address.get("other");
        if (other.isEmpty()) {
            panel.compareWithLatest(first);
        } else {
            panel.compare(first, find(other).orElse(null));
        }
        removeAll();
        add(new TopBar(services, null, null), panel, map);
    }

    private Optional<StoredScenario> find(Optional<String> id) {
        return id.filter(digits -> digits.matches("\\d{1,18}"))
                .flatMap(digits -> services.scenarios().find(Long.parseLong(digits)));
    }

    private static void edit(long scenario) {
        UI.getCurrent().navigate(ScenarioView.class, ScenarioView.parameters(scenario));
    }

    private static void compare(long first, long second) {
        var address = Map.of("id", Long.toString(first), "other", Long.toString(second));
        UI.getCurrent().navigate(ComparisonView.class, new RouteParameters(address));
    }
}
