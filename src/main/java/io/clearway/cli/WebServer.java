package io.clearway.cli;

import io.clearway.database.DatabaseException;
import io.clearway.database.PrivateCluster;
import io.clearway.input.BadInputException;
import io.clearway.web.WebApplication;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.web.server.PortInUseException;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;

/** The web application on loopback, with the private cluster unless Spring has been given a database. */
final class WebServer {
    private static final String HOST = "127.0.0.1";

    private final int port;
    private final Path dataFolder;
    private @Nullable PrivateCluster cluster;

    WebServer(int port, Path dataFolder) {
        this.port = port;
        this.dataFolder = dataFolder;
    }

    /** Returns the address once it is ready. It runs until the JVM shuts down. */
    String start(List<String> springArguments) {
        try {
            new ServerSocket(port, 1, InetAddress.getLoopbackAddress()).close();
        } catch (IOException e) {
            throw busyPort(e);
        }
        var application = new SpringApplication(WebApplication.class);
        // A failed start is reported once, by the caller.
        application.setDefaultProperties(Map.of("logging.level." + SpringApplication.class.getName(), "off"));
        application.addInitializers((ConfigurableApplicationContext context) -> configure(context.getEnvironment()));
        try {
            ConfigurableApplicationContext context = application.run(springArguments.toArray(String[]::new));
            return "http://" + HOST + ":" + context.getEnvironment().getRequiredProperty("local.server.port") + "/";
        } catch (RuntimeException e) {
            throw explained(e);
        }
    }

    private synchronized void configure(ConfigurableEnvironment environment) {
        Map<String, Object> settings = new HashMap<>(
                Map.of("server.address", HOST, "server.port", port, "clearway.data-dir", dataFolder.toString()));
        if (environment.getProperty("spring.datasource.url", "").isBlank()) {
            // Spring runs its handlers after it has closed the application.
            SpringApplication.getShutdownHandlers().add(this::stopCluster);
            cluster = PrivateCluster.start(dataFolder);
            settings.put("spring.datasource.url", cluster.url());
            settings.put("spring.datasource.username", cluster.user());
            settings.put("spring.datasource.password", cluster.password());
        } else {
            try {
                Files.createDirectories(dataFolder);
            } catch (IOException e) {
                throw new BadInputException(dataFolder + " cannot be made. Choose another folder with --data-dir.", e);
            }
        }
        environment.getPropertySources().addFirst(new MapPropertySource("serve", settings));
    }

    private synchronized void stopCluster() {
        if (cluster != null) {
            cluster.close();
        }
    }

    private synchronized RuntimeException explained(RuntimeException failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof BadInputException || cause instanceof DatabaseException) {
                return (RuntimeException) cause;
            }
            if (cause instanceof PortInUseException) {
                return busyPort(cause);
            }
            if (cause instanceof SQLException && cluster == null) {
                return new BadInputException(
                        "The database at spring.datasource.url cannot be used: " + cause.getMessage()
                                + "\nCheck the address, the user, the password and that it has PostGIS, or unset the"
                                + " address to use the private database.",
                        cause);
            }
        }
        return failure;
    }

    private BadInputException busyPort(Throwable cause) {
        return new BadInputException(
                "Port " + port + " is in use or not allowed. If Clearway is running already, open http://" + HOST + ":"
                        + port + "/. Otherwise choose another port with --port.",
                cause);
    }
}
