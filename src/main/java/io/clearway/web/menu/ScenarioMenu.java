package io.clearway.web.menu;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.contextmenu.ContextMenu;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import io.clearway.input.BadInputException;
import io.clearway.web.editor.OpenScenario;
import io.clearway.web.map.MapArea;
import io.clearway.web.parts.Parts;
import java.util.List;

/** The button that lists what can be done with the open scenario. Hidden where nothing can. */
public final class ScenarioMenu extends Button {
    public ScenarioMenu(List<ScenarioMenuEntry> entries, OpenScenario open, MapArea map) {
        setIcon(VaadinIcon.ELLIPSIS_DOTS_H.create());
        Parts.label(this, "Scenario menu");
        getElement().setAttribute("aria-haspopup", "menu");
        var menu = new ContextMenu(this);
        menu.setOpenOnClick(true);
        for (ScenarioMenuEntry entry : entries) {
            if (entry.isOfferedFor(open)) {
                Span line = Parts.styled("menu-line", new Span(entry.icon().create(), new Span(entry.label())));
                menu.addItem(line, click -> {
                    try {
                        entry.choose(open, map);
                    } catch (BadInputException refused) {
                        refused.problems().forEach(Parts::toast);
                    }
                });
            }
        }
        setVisible(!menu.getItems().isEmpty());
    }
}
