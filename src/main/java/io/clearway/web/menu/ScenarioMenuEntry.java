package io.clearway.web.menu;

import com.vaadin.flow.component.icon.VaadinIcon;
import io.clearway.web.editor.OpenScenario;
import io.clearway.web.map.MapArea;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/** A line of the open scenario's menu in the top bar. Every bean of this type is listed, by its {@code @Order}. */
public interface ScenarioMenuEntry {
    String label();

    VaadinIcon icon();

    /** Asked when the page is built, which happens again when the planner's role changes. */
    boolean isOfferedFor(OpenScenario open);

    /** A {@code BadInputException} is shown to the planner. */
    void choose(OpenScenario open, MapArea map);

    static ScenarioMenuEntry of(
            String label, VaadinIcon icon, Predicate<OpenScenario> offered, BiConsumer<OpenScenario, MapArea> action) {
        return new ScenarioMenuEntry() {
            @Override
            public String label() {
                return label;
            }

            @Override
            public VaadinIcon icon() {
                return icon;
            }

            @Override
            public boolean isOfferedFor(OpenScenario open) {
                return offered.test(open);
            }

            @Override
            public void choose(OpenScenario open, MapArea map) {
                action.accept(open, map);
            }
        };
    }
}
