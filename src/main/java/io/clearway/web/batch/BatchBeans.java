package io.clearway.web.batch;

import com.vaadin.flow.component.icon.VaadinIcon;
import io.clearway.jobs.Batches;
import io.clearway.web.menu.ScenarioMenuEntry;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;

/** Puts the batches into a scenario's menu. */
@Configuration(proxyBeanMethods = false)
class BatchBeans {
    @Bean
    @Order(25)
    ScenarioMenuEntry batchEntry(Batches batches) {
        return ScenarioMenuEntry.of(
                "Batch of evacuation times",
                VaadinIcon.TABLE,
                open -> !open.isPast(),
                (open, map) -> new BatchDialog(batches, open).open());
    }
}
