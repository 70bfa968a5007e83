package io.clearway.web;

import io.clearway.keeping.PlanFiles;
import io.clearway.plan.store.PlanStore;
import io.clearway.plan.store.PlanTiles;
import io.clearway.roads.store.AreaStore;
import io.clearway.roads.store.BaseTiles;
import io.clearway.roads.store.NameSearch;
import io.clearway.web.areas.Online;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.core.env.Environment;

/** The browser application. It needs {@code spring.datasource.*} and {@code clearway.data-dir}. */
@SpringBootApplication
@Import({
    AreaStore.class,
    BaseTiles.class,
    NameSearch.class,
    PlanFiles.class,
    PlanStore.class,
    PlanTiles.class,
    Services.class
})
public class WebApplication {
    @Bean
    Online online(Environment settings) {
        return Online.from(settings);
    }
}
