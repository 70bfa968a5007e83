package io.clearway.web.keeping;

import com.vaadin.flow.component.icon.VaadinIcon;
import io.clearway.keeping.Scenarios;
import io.clearway.roads.store.AreaStore;
import io.clearway.web.editor.OpenScenario;
import io.clearway.web.menu.ScenarioMenuEntry;
import io.clearway.web.parts.Addresses;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.annotation.Order;

/** The use cases of a scenario, and their entries in its menu. */
@Configuration(proxyBeanMethods = false)
@Import(Scenarios.class)
class KeepingBeans {
    @Bean
    @Order(10)
    ScenarioMenuEntry historyEntry(Scenarios scenarios, AreaStore areas) {
        return ScenarioMenuEntry.of(
                "History",
                VaadinIcon.TIME_BACKWARD,
                open -> true,
                (open, map) -> new HistoryDialog(scenarios, areas, open).open());
    }

    @Bean
    @Order(15)
    ScenarioMenuEntry renameEntry(Scenarios scenarios) {
        return ScenarioMenuEntry.of(
                "Rename",
                VaadinIcon.PENCIL,
                OpenScenario::mayEdit,
                (open, map) -> Renaming.ask(scenarios, open, () -> {}));
    }

    @Bean
    @Order(20)
    ScenarioMenuEntry duplicateEntry(Scenarios scenarios) {
        return ScenarioMenuEntry.of(
                "Duplicate",
                VaadinIcon.COPY_O,
                open -> true,
                (open, map) -> Duplication.ask(scenarios, open.caller(), open.stored(), Addresses::open));
    }

    @Bean
    @Order(30)
    ScenarioMenuEntry exportEntry(Scenarios scenarios, AreaStore areas) {
        return ScenarioMenuEntry.of(
                "Export to a file",
                VaadinIcon.DOWNLOAD,
                open -> true,
                (open, map) -> new ScenarioFileDialog(
                                scenarios, open, areas.get(open.stored().area()))
                        .open());
    }

    @Bean
    @Order(40)
    ScenarioMenuEntry moveEntry(Scenarios scenarios, AreaStore areas) {
        return ScenarioMenuEntry.of(
                "Move to newer roads",
                VaadinIcon.ROAD,
                OpenScenario::mayEdit,
                (open, map) ->
                        new MoveDialog(scenarios, open, areas.get(open.stored().area())).open());
    }
}
