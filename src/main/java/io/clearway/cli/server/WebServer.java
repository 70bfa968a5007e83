package io.clearway.cli.server;

import io.clearway.database.DatabaseException;
import io.clearway.database.Login;
import io.clearway.database.Migrations;
import io.clearway.database.PrivateCluster;
import io.clearway.input.BadInputException;
import io.clearway.web.WebApplication;
import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.flyway.FlywayMigrationStrategy;
import org.springframework.boot.web.server.PortInUseException;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;

/** The web application, with the private cluster unless Spring has been given a database. */
final class WebServer {
    private final InetAddress address;
    private final int port;
    private final Path dataFolder;
    private final Map<String, Object> settings;
    private @Nullable PrivateCluster cluster;
    private @Nullable Login existingServer;

    WebServer(InetAddress address, int port, Path dataFolder, Map<String, Object> settings) {
        this.address = address;
        this.port = port;
        this.dataFolder = dataFolder;
        this.settings = new HashMap<>(settings);
    }

    /** Returns the address once it is ready. It runs until the JVM shuts down. */
    String start(List<String> springArguments) {
        checkCanListen();
        var application = new SpringApplication(WebApplication.class);
        // A failed start is reported once, by the caller.
        application.setDefaultProperties(Map.of(
                "logging.level." + SpringApplication.class.getName(),
                "off",
                "logging.level.org.springframework.boot.web.servlet.context",
                "error"));
        application.addInitializers((ConfigurableApplicationContext context) -> {
            configure(context.getEnvironment());
            context.getBeanFactory().registerSingleton("migrations", (FlywayMigrationStrategy) Migrations::apply);
        });
        try {
            ConfigurableApplicationContext context = application.run(springArguments.toArray(String[]::new));
            DataFolder.remember(dataFolder, existingServer);
            return url(context.getEnvironment().getRequiredProperty("local.server.port", Integer.class));
        } catch (RuntimeException e) {
            throw explained(e);
        }
    }

    private void checkCanListen() {
        try {
            new ServerSocket(0, 1, address).close();
        } catch (IOException e) {
            throw new BadInputException(
                    address.getHostAddress() + " is not an address of this machine. Give --address one that is, or"
                            + " 0.0.0.0 for all.",
                    e);
        }
        try {
            new ServerSocket(port, 1, address).close();
        } catch (IOException e) {
            throw busyPort(e);
        }
    }

    private synchronized void configure(ConfigurableEnvironment environment) {
        if (environment.getProperty("spring.datasource.url", "").isBlank()) {
            startCluster();
        } else {
            existingServer = existingServer(environment);
        }
        settings.putAll(Map.of(
                "server.address",
                address.getHostAddress(),
                "server.port",
                port,
                "clearway.data-dir",
                dataFolder.toString()));
        environment.getPropertySources().addFirst(new MapPropertySource("serve", settings));
    }

    private void startCluster() {
        // Spring runs its handlers after it has closed the application.
        SpringApplication.getShutdownHandlers().add(this::stopCluster);
        cluster = PrivateCluster.start(dataFolder);
        cluster.keepRunning();
        Login login = cluster.login();
        settings.put("spring.datasource.url", login.url());
        settings.put("spring.datasource.username", login.user());
        settings.put("spring.datasource.password", login.password());
    }

    private Login existingServer(ConfigurableEnvironment environment) {
        try {
            Files.createDirectories(dataFolder);
        } catch (IOException e) {
            throw new BadInputException(dataFolder + " cannot be made. Choose another folder with --data-dir.", e);
        }
        return new Login(
                environment.getRequiredProperty("spring.datasource.url"),
                environment.getProperty("spring.datasource.username", ""),
                environment.getProperty("spring.datasource.password", ""));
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
        }
        return cluster == null ? DataFolder.explained(failure) : failure;
    }

    private String url(int boundPort) {
        InetAddress reachable = address.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : address;
        String host =
                reachable.isLoopbackAddress() && reachable instanceof Inet6Address ? "::1" : reachable.getHostAddress();
        return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + boundPort + "/";
    }

    private BadInputException busyPort(Throwable cause) {
        return new BadInputException(
                "Port " + port + " is in use or not allowed. If Clearway is running already, open " + url(port)
                        + ". Otherwise choose another port with --port.",
                cause);
    }
}
