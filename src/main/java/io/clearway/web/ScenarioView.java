package io.clearway.web;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteParameters;
import io.clearway.scenario.store.StoredScenario;
import io.clearway.web.parts.Parts;
import java.util.Optional;

/** A scenario's own address. */
@Route("scenarios/:id")
public final class ScenarioView extends Div implements BeforeEnterObserver, HasDynamicTitle {
    private final Services services;
    private String title = "Clearway";

    ScenarioView(Services services) {
        this.services = services;
    }

    static RouteParameters parameters(long scenario) {
        return new RouteParameters("id", Long.toString(scenario));
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        Optional<StoredScenario> found = event.getRouteParameters()
                .get("id")
                .filter(id -> id.matches("\\d{1,18}"))
                .flatMap(id -> services.scenarios().find(Long.parseLong(id)));
        title = found.map(stored -> stored.scenario().name() + " · Clearway").orElse("Clearway");
        removeAll();
        add(found.<Div>map(stored -> new Workbench(services, stored)).orElseGet(this::missing));
    }

    @Override
    public String getPageTitle() {
        return title;
    }

    private Div missing() {
        Div words = Parts.stack(
                new H2("There is no scenario at this address"),
                new Paragraph("It may have been deleted. Open “Scenarios” to choose another."));
        return Parts.styled("planner", new Div(new TopBar(services, null, null), Parts.styled("welcome", words)));
    }
}
