package io.clearway.web.comparison;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Aside;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import io.clearway.access.Caller;
import io.clearway.access.Rights.Seen;
import io.clearway.jobs.Planning;
import io.clearway.keeping.Scenarios;
import io.clearway.plan.store.PlanStore;
import io.clearway.plan.store.StoredPlan;
import io.clearway.scenario.store.StoredScenario;
import io.clearway.web.editor.OpenScenario;
import io.clearway.web.keeping.Duplication;
import io.clearway.web.map.MapArea;
import io.clearway.web.map.Overlay;
import io.clearway.web.parts.Addresses;
import io.clearway.web.parts.Parts;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Chooses two scenarios of an area, has them planned where they need it, and shows how their plans differ. */
public final class ComparisonPanel extends Aside {
    private final Scenarios scenarios;
    private final Caller caller;
    private final PlanStore plans;
    private final Planning planning;
    private final MapArea map;
    private final Overlay overlay = new Overlay("differences");
    private final Div body = Parts.stack();
    private List<Side> sides = List.of();

    public ComparisonPanel(Scenarios scenarios, Caller caller, PlanStore plans, Planning planning, MapArea map) {
        this.scenarios = scenarios;
        this.caller = caller;
        this.plans = plans;
        this.planning = planning;
        this.map = map;
        addClassNames("comparison-panel", "stack");
        getElement().setAttribute("aria-label", "Comparison");
        map.add(
                overlay,
                Parts.styled(
                        "legend difference-key",
                        new UnorderedList(
                                key("first", "Lanes set up in A only"),
                                key("second", "Lanes set up in B only"),
                                key("both", "In both, but differently"))));
    }

    private static ListItem key(String look, String words) {
        return new ListItem(Parts.styled("stroke " + look, new Span()), new Span(words));
    }

    /** Takes in what was saved and planned elsewhere. */
    public void catchUp() {
        sides.forEach(Side::refresh);
    }

    /** Asks for another second scenario where this one is missing, is the first, or lies in another area. */
    public void compare(StoredScenario first, @Nullable StoredScenario second) {
        Button back = Parts.smallButton("Back to scenario A", () -> Addresses.open(first.id()));
        back.setIcon(VaadinIcon.ARROW_LEFT.create());
        add(Parts.row(new H2("Compare two scenarios"), back));
        map.setScenario(first.scenario());
        map.frame(first.scenario());

        List<Seen> others = others(first);
        if (others.isEmpty()) {
            add(
                    new Paragraph(
                            "This area has only one scenario that you can open. Duplicate it, change what you want"
                                    + " to try, and come back to see what that changes."),
                    Parts.row(Parts.primaryButton(
                            "Duplicate the scenario",
                            () -> Duplication.ask(scenarios, caller, first, Addresses::open))));
            return;
        }
        if (second == null || others.stream().noneMatch(other -> other.scenario() == second.id())) {
            add(
                    Parts.problems(List.of("The second scenario in this address is not another scenario of the same"
                            + " area. It may have been deleted, or not be shared with you. Choose one here.")),
                    choice("Scenario B", others, -1, id -> Addresses.compare(first.id(), id)));
            return;
        }
        List<Seen> all = inArea(first);
        var a = new Side("A", new OpenScenario(scenarios, caller, first), plans, planning);
        var b = new Side("B", new OpenScenario(scenarios, caller, second), plans, planning);
        // Choosing the other side's scenario swaps the two.
        a.addComponentAsFirst(choice(
                "Scenario A",
                all,
                first.id(),
                id -> Addresses.compare(id, id == second.id() ? first.id() : second.id())));
        b.addComponentAsFirst(choice(
                "Scenario B",
                all,
                second.id(),
                id -> Addresses.compare(id == first.id() ? second.id() : first.id(), id)));
        sides = List.of(a, b);
        a.onNewPlan(() -> show(a.plan(), b.plan()));
        b.onNewPlan(() -> show(a.plan(), b.plan()));
        show(a.plan(), b.plan());
        add(Parts.styled("sides", new Div(a, b)), body);
    }

    private void show(@Nullable StoredPlan a, @Nullable StoredPlan b) {
        body.removeAll();
        overlay.clear();
        if (a == null || b == null) {
            body.add(Parts.muted("The times, curves and lanes appear here once both scenarios have a plan."));
            return;
        }
        List<LaneDifference> lanes = LaneDifference.between(plans.changedLanes(a.id()), plans.changedLanes(b.id()));
        map.setScenario(a.madeFrom());
        overlay.show(Differences.onMap(lanes));
        body.add(new Differences(a, b, lanes, map));
    }

    private List<Seen> inArea(StoredScenario first) {
        return scenarios.list(caller).stream()
                .filter(listed -> listed.area() == first.area())
                .toList();
    }

    private List<Seen> others(StoredScenario first) {
        return inArea(first).stream()
                .filter(listed -> listed.scenario() != first.id())
                .toList();
    }

    private static Select<Seen> choice(String label, List<Seen> options, long chosen, LongConsumer choose) {
        var select = new Select<Seen>();
        select.setLabel(label);
        select.setItems(options);
        select.setItemLabelGenerator(Seen::name);
        options.stream()
                .filter(option -> option.scenario() == chosen)
                .findFirst()
                .ifPresent(select::setValue);
        select.addValueChangeListener(change -> choose.accept(change.getValue().scenario()));
        return select;
    }
}
