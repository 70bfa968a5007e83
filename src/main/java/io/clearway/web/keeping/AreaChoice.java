package io.clearway.web.keeping;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.select.Select;
import io.clearway.input.BadInputException;
import io.clearway.keeping.fit.Misfit;
import io.clearway.roads.store.Area;
import io.clearway.web.editor.Refusals;
import io.clearway.web.parts.Parts;
import io.clearway.web.parts.Wording;
import java.util.List;
import java.util.function.Function;

/** A choice among areas, above the report of what would not fit the chosen one. */
final class AreaChoice extends Div {
    private final Select<Area> choice = new Select<>();
    private final Div report = new Div();
    private final Function<Area, List<Misfit>> check;

    AreaChoice(String label, List<Area> areas, Function<Area, List<Misfit>> check) {
        this.check = check;
        choice.setLabel(label);
        choice.setItems(areas);
        choice.setItemLabelGenerator(AreaChoice::describe);
        choice.addValueChangeListener(change -> refresh());
        choice.setValue(areas.get(0));
        report.getElement().setAttribute("role", "status");
        addClassName("stack");
        add(choice, report);
    }

    static String describe(Area area) {
        return area.name() + " ("
                + area.dataDate()
                        .map(date -> "map of " + Wording.date(date) + ", ")
                        .orElse("")
                + "imported " + Wording.date(area.importedAt()) + ")";
    }

    Area chosen() {
        return choice.getValue();
    }

    void refresh() {
        report.removeAll();
        try {
            Refusals.asBadInput(() -> report.add(notice(check.apply(chosen()))));
        } catch (BadInputException refused) {
            report.add(Parts.problems(refused.problems()));
        }
    }

    private static Div notice(List<Misfit> misfits) {
        if (misfits.isEmpty()) {
            return Parts.styled("working", Parts.notice(new Paragraph("Everything fits these roads.")));
        }
        return Parts.notice(
                Parts.styled("strong", new Paragraph(Wording.count(misfits.size(), "thing") + " to check")),
                Parts.list(misfits.stream().map(Misfit::sentence).toList()),
                new Paragraph("Nothing is dropped. The history notes what is to be checked."));
    }
}
