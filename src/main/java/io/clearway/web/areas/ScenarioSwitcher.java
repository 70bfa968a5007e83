package io.clearway.web.areas;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.icon.VaadinIcon;
import io.clearway.input.BadInputException;
import io.clearway.jobs.Planning;
import io.clearway.roads.store.Area;
import io.clearway.roads.store.AreaStore;
import io.clearway.scenario.Scenario;
import io.clearway.scenario.Settings;
import io.clearway.scenario.store.ScenarioStore;
import io.clearway.scenario.store.ScenarioStore.Listed;
import io.clearway.web.editor.Edits;
import io.clearway.web.editor.OpenScenario;
import io.clearway.web.forms.FormDialog;
import io.clearway.web.parts.Parts;
import io.clearway.web.parts.Wording;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Every area with its scenarios: open, add, rename or delete them. */
public final class ScenarioSwitcher extends Dialog {
    private final AreaStore areas;
    private final ScenarioStore scenarios;
    private final Planning planning;
    private final @Nullable OpenScenario current;
    private final LongConsumer openScenario;
    private final Runnable leave;

    /** {@code leave} runs when the current scenario has been deleted. */
    public ScenarioSwitcher(
            AreaStore areas,
            ScenarioStore scenarios,
            Planning planning,
            @Nullable OpenScenario current,
            LongConsumer openScenario,
            Runnable leave) {
        this.areas = areas;
        this.scenarios = scenarios;
        this.planning = planning;
        this.current = current;
        this.openScenario = openScenario;
        this.leave = leave;
        setHeaderTitle("Areas and scenarios");
        setWidth("560px");
        getFooter().add(new Button("Close", click -> close()));
        fill();
    }

    private void fill() {
        List<Listed> all = scenarios.all();
        Div groups = Parts.stack();
        for (Area area : areas.all()) {
            groups.add(group(
                    area,
                    all.stream().filter(entry -> entry.area() == area.id()).toList()));
        }
        removeAll();
        add(groups.getComponentCount() > 0 ? groups : Parts.muted("There is no area yet. Import one to begin."));
    }

    private Div group(Area area, List<Listed> own) {
        String facts = (area.fictional() ? "Fictional · " : "") + Wording.count(area.segmentCount(), "road segment")
                + " · imported " + Wording.date(area.importedAt());
        String loss =
                "Its roads and " + Wording.count(own.size(), "scenario") + ", with their plans, are deleted for good.";
        Div group = Parts.styled(
                "area-group",
                new Div(Parts.row(
                        Parts.styled("spacer", new Div(new H3(area.name()), Parts.muted(facts))),
                        Parts.smallButton("Import report", () -> showReport(area)),
                        Parts.iconButton(
                                VaadinIcon.TRASH,
                                "Delete area " + area.name(),
                                () -> Parts.confirmDeletion(
                                        area.name(), loss, () -> delete(own, () -> areas.delete(area.id())))))));
        List<String> names = own.stream().map(Listed::name).toList();
        own.forEach(entry -> group.add(line(entry, names)));
        group.add(Parts.smallButton(
                "+ New scenario",
                () -> FormDialog.askForName(
                        "New scenario in " + area.name(),
                        "",
                        names,
                        name -> go(scenarios
                                .create(area.id(), new Scenario(name, List.of(), Settings.DEFAULTS))
                                .id()))));
        return group;
    }

    private Div line(Listed entry, List<String> names) {
        NativeButton pick = Parts.pick(entry.name(), "", () -> go(entry.id()));
        if (isCurrent(entry)) {
            pick.getElement().setAttribute("aria-current", "page");
        }
        List<String> others =
                names.stream().filter(name -> !name.equals(entry.name())).toList();
        return Parts.row(
                pick,
                Parts.iconButton(
                        VaadinIcon.PENCIL,
                        "Rename " + entry.name(),
                        () -> FormDialog.askForName(
                                "Rename scenario", entry.name(), others, name -> rename(entry, name))),
                Parts.iconButton(
                        VaadinIcon.TRASH,
                        "Delete scenario " + entry.name(),
                        () -> Parts.confirmDeletion(
                                entry.name(),
                                "The scenario and its plans are deleted for good.",
                                () -> delete(List.of(entry), () -> scenarios.delete(entry.id())))));
    }

    private void rename(Listed entry, String name) {
        OpenScenario target = current != null && isCurrent(entry)
                ? current
                : new OpenScenario(
                        scenarios,
                        scenarios.find(entry.id()).orElseThrow(() -> new BadInputException(OpenScenario.DELETED)));
        target.edit(scenario -> Edits.renamed(scenario, name));
        fill();
    }

    private void delete(List<Listed> lost, Runnable deletion) {
        lost.forEach(entry -> planning.of(entry.id()).cancel());
        deletion.run();
        if (lost.stream().anyMatch(this::isCurrent)) {
            close();
            leave.run();
        } else {
            fill();
        }
    }

    private void showReport(Area area) {
        var report = new Dialog("Import report: " + area.name());
        report.setWidth("620px");
        report.add(new ImportReportView(area, areas.report(area.id())));
        report.getFooter().add(new Button("Close", click -> report.close()));
        report.open();
    }

    private boolean isCurrent(Listed entry) {
        return current != null && current.stored().id() == entry.id();
    }

    private void go(long scenario) {
        close();
        openScenario.accept(scenario);
    }
}
