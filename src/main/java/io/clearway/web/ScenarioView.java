package io.clearway.web;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteAlias;
import com.vaadin.flow.router.RouteParameters;
import io.clearway.access.Caller;
import io.clearway.access.RefusedException;
import io.clearway.keeping.Revisions;
import io.clearway.plan.store.StoredPlan;
import io.clearway.scenario.store.StoredScenario;
import io.clearway.web.editor.OpenScenario;
import io.clearway.web.parts.Parts;
import io.clearway.web.security.Callers;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** A scenario's own address, and that of each of its revisions, where {@code ?plan=ID} picks one of its plans. */
@Route("scenarios/:id")
@RouteAlias("scenarios/:id/revisions/:revision")
public final class ScenarioView extends Div implements BeforeEnterObserver, HasDynamicTitle {
    /** No scenario has this id. */
    static final long NONE = -1;

    private final Services services;
    private String title = "Clearway";

    ScenarioView(Services services) {
        this.services = services;
    }

    static RouteParameters parameters(long scenario) {
        return new RouteParameters("id", Long.toString(scenario));
    }

    static long idIn(String text) {
        return text.matches("\\d{1,18}") ? Long.parseLong(text) : NONE;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        long id = idIn(event.getRouteParameters().get("id").orElseThrow());
        Optional<String> revision = event.getRouteParameters().get("revision");
        Optional<String> plan = event.getLocation().getQueryParameters().getSingleParameter("plan");
        services.gate().guard(this, List.of(id), () -> {
            setTitle(Optional.empty());
            try {
                Caller caller = Callers.current();
                StoredScenario latest = services.scenarios().get(caller, id);
                Workbench bench = revision.isEmpty()
                        ? Workbench.ofLatest(services, new OpenScenario(services.scenarios(), caller, latest))
                        : past(caller, id, revision.get(), plan);
                bench.open().showIn(scenario -> setTitle(Optional.of(scenario.name())));
                add(bench);
                return bench::catchUp;
            } catch (RefusedException hidden) {
                add(missing(services));
                return () -> {};
            }
        });
    }

    private Workbench past(Caller caller, long id, String number, Optional<String> planId) {
        Revisions history = services.scenarios().revisions();
        StoredScenario revision = history.get(caller, id, number.matches("\\d{1,9}") ? Integer.parseInt(number) : 0);
        Optional<StoredPlan> plan = planId.isEmpty()
                ? history.planOf(caller, revision)
                : Optional.of(history.plan(caller, listedPlan(caller, revision, planId.get())));
        return Workbench.ofPast(services, OpenScenario.at(services.scenarios(), caller, revision), plan.orElse(null));
    }

    private UUID listedPlan(Caller caller, StoredScenario revision, String id) {
        return services.scenarios().revisions().plans(caller, revision.id()).stream()
                .filter(plan -> plan.revision() == revision.version()
                        && plan.id().toString().equals(id))
                .findFirst()
                .orElseThrow(() -> RefusedException.notFound("plan"))
                .id();
    }

    private void setTitle(Optional<String> scenario) {
        title = scenario.map(name -> name + " · Clearway").orElse("Clearway");
        UI.getCurrent().getPage().setTitle(title);
    }

    @Override
    public String getPageTitle() {
        return title;
    }

    /** The same for what does not exist and for what is not the caller's to see. */
    static Div missing(Services services) {
        Div words = Parts.stack(
                new H2("There is no scenario at this address"),
                new Paragraph(
                        "It may have been deleted, or not be shared with you. Open “Scenarios” to choose another."));
        return Parts.styled("planner", new Div(new TopBar(services), Parts.styled("welcome", words)));
    }
}
