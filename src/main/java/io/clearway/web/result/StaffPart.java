package io.clearway.web.result;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.NativeTableRow;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import io.clearway.jobs.Planning;
import io.clearway.plan.Staffing;
import io.clearway.web.editor.Edits;
import io.clearway.web.editor.OpenScenario;
import io.clearway.web.parts.Figures;
import io.clearway.web.parts.Parts;
import io.clearway.web.parts.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What more or fewer staff would achieve. Choosing a number sets the scenario's limit and plans again. */
final class StaffPart extends Div {
    private final OpenScenario open;
    private final Planning planning;
    private final StaffChoice choice;
    private final StaffChart chart;
    private final List<Button> buttons = new ArrayList<>();
    private boolean pickable;

    StaffPart(StaffChoice choice, OpenScenario open, Planning planning) {
        this.choice = choice;
        this.open = open;
        this.planning = planning;
        chart = new StaffChart(choice.chart(), this::planWith);
        addClassNames("staffing", "stack");
        Integer limit = choice.staffing().limit();
        Div heading = Parts.row(Parts.styled("spacer", new H3("How many staff?")));
        if (limit != null) {
            heading.add(Parts.styled("muted", new Span("Limit: " + Wording.count(limit))));
            heading.add(button("Lift the limit", null));
        }
        add(heading);
        if (choice.staffing().options().size() > 1) {
            add(chart, contributions(), new Details("Each choice, as a table", options()));
        } else {
            add(new Paragraph("Clearway found no better plan with more staff."), contributions());
        }
    }

    /** Not while a plan is being made. */
    void setPickable(boolean idle) {
        pickable = idle && open.mayEdit();
        chart.setPickable(pickable);
        buttons.forEach(button -> button.setEnabled(pickable));
    }

    private Div contributions() {
        var table = new Figures("What helps", "Staff", choice.ofContributions().heading, "Change");
        choice.contributions().forEach(row -> table.addRow(row.label(), row.staff(), row.result(), row.gain()));
        Div part = Parts.stack(Parts.styled("contributions", table));
        choice.note().ifPresent(note -> part.add(Parts.muted(note)));
        choice.precautions().ifPresent(note -> part.add(Parts.muted(note)));
        return part;
    }

    private Figures options() {
        StaffChoice.Measure measure = choice.ofOptions();
        var table = new Figures("Staff", measure.heading, "The last out", "Choose");
        for (Staffing.Option option : choice.staffing().options()) {
            String staff = Wording.count(option.staff());
            NativeTableRow row = table.addRow(
                    staff + ": " + StaffChoice.measures(option),
                    measure.figure(option),
                    Wording.duration(option.p100()));
            boolean chosen = option.staff() == choice.staff();
            row.setClassName("chosen", chosen);
            if (chosen) {
                row.addDataCell().setText("This plan");
            } else {
                Button use = button("Use", option.staff());
                use.setAriaLabel("Use " + staff + " staff");
                row.addDataCell().add(use);
            }
        }
        return Parts.styled("options", table);
    }

    private Button button(String text, @Nullable Integer staff) {
        Button button = Parts.smallButton(text, () -> planWith(staff));
        button.setVisible(open.mayEdit());
        buttons.add(button);
        return button;
    }

    private void planWith(@Nullable Integer staff) {
        if (!pickable) {
            return;
        }
        open.editOrSayWhyNot(scenario -> Edits.withStaff(scenario, staff));
        // A refused edit has been reported, and leaves the old limit.
        if (Objects.equals(open.scenario().settings().directing().staff(), staff)) {
            open.planWith(planning);
        }
    }
}
