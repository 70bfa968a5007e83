package io.clearway.web;

import io.clearway.jobs.Imports;
import io.clearway.jobs.Planning;
import io.clearway.plan.store.PlanStore;
import io.clearway.plan.store.PlanTiles;
import io.clearway.roads.store.AreaStore;
import io.clearway.roads.store.BaseTiles;
import io.clearway.roads.store.NameSearch;
import io.clearway.scenario.store.ScenarioStore;
import io.clearway.web.areas.Online;
import java.io.IOException;
import java.nio.file.Path;
import javax.sql.DataSource;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.core.env.Environment;

/** The browser application. It needs {@code spring.datasource.*} and {@code clearway.data-dir}. */
@SpringBootApplication
@Import({
    AreaStore.class,
    BaseTiles.class,
    NameSearch.class,
    ScenarioStore.class,
    PlanStore.class,
    PlanTiles.class,
    Planning.class,
    Services.class
})
public class WebApplication {
    @Bean
    Online online(Environment settings) {
        return Online.from(settings);
    }

    /** The demo is in place before the first request is answered. */
    @Bean
    @DependsOnDatabaseInitialization
    Imports imports(DataSource database, @Value("${clearway.data-dir}") String dataFolder) throws IOException {
        var imports = new Imports(database, Path.of(dataFolder, "clearway-uploads"));
        imports.installDemo();
        return imports;
    }
}
