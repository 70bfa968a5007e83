package io.clearway.web;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import io.clearway.web.parts.Parts;
import io.clearway.web.security.Callers;

/** Leads to the scenario that was saved last, or says how to begin where there is none. */
@Route("")
@PageTitle("Clearway")
public final class StartView extends Div implements BeforeEnterObserver {
    private final Services services;

    StartView(Services services) {
        this.services = services;
        addClassName("planner");
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        services.scenarios().list(Callers.current()).stream()
                .findFirst()
                .ifPresentOrElse(
                        last -> event.forwardTo(ScenarioView.class, ScenarioView.parameters(last.scenario())),
                        this::welcome);
    }

    private void welcome() {
        removeAll();
        var advice =
                new Paragraph("Import your area, or open “Scenarios” to start one in an area that is here already.");
        add(new TopBar(services), Parts.styled("welcome", Parts.stack(new H2("There is no scenario yet"), advice)));
    }
}
