package io.clearway.web.result;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.icon.VaadinIcon;
import io.clearway.plan.store.StoredPlan;
import io.clearway.web.editor.OpenScenario;
import io.clearway.web.map.MapArea;
import io.clearway.web.parts.Parts;

/** A control among a finished plan's tools. Every bean of this type adds one, by its {@code @Order}. */
@FunctionalInterface
public interface PlanTool {
    /** Called for each plan that is shown, for viewers too. A tool that does not apply returns a hidden control. */
    Component create(OpenScenario open, StoredPlan plan, MapArea map);

    /** A button that looks like the other tools. */
    static Button button(String text, VaadinIcon icon, Runnable action) {
        Button button = Parts.smallButton(text, action);
        button.setIcon(icon.create());
        return button;
    }
}
