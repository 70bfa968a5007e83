package io.clearway.web;

import io.clearway.database.TestDatabase;
import java.nio.file.Path;
import javax.sql.DataSource;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** The whole application on a free port, over a database of its own. */
final class RunningApplication implements AutoCloseable {
    private final TestDatabase database = TestDatabase.create();
    private final Path dataFolder;
    private ConfigurableApplicationContext context;

    RunningApplication(Path dataFolder) {
        this.dataFolder = dataFolder;
        start();
    }

    String address(String path) {
        return "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port") + "/" + path;
    }

    Services services() {
        return context.getBean(Services.class);
    }

    DataSource database() {
        return database.connect();
    }

    void restart() {
        close();
        start();
    }

    private void start() {
        context = SpringApplication.run(
                WebApplication.class,
                "--server.port=0",
                "--clearway.data-dir=" + dataFolder,
                "--spring.datasource.url=" + database.url(),
                "--spring.datasource.username=" + database.user(),
                "--spring.datasource.password=" + database.password());
    }

    @Override
    public void close() {
        context.close();
    }
}
