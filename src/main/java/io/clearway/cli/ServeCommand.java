package io.clearway.cli;

import io.clearway.input.BadInputException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import picocli.CommandLine.Unmatched;
import picocli.CommandLine.UnmatchedArgumentException;

/** Every command loads this class, so it leaves Spring to {@link WebServer}. */
@Command(
        name = "serve",
        description = "Run the planner for a browser on this machine.",
        footer = "%nTo use an existing PostGIS server, set SPRING_DATASOURCE_URL, _USERNAME and%n"
                + "_PASSWORD, or pass --spring.datasource.url=... and the like.")
@SuppressWarnings("NullAway.Init") // picocli fills in the fields
final class ServeCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(names = "--port", paramLabel = "PORT", description = "Default: 8080. With 0, any free port.")
    int port = 8080;

    @Option(names = "--data-dir", paramLabel = "FOLDER", description = "Default: ${DEFAULT-VALUE}")
    Path dataFolder = defaultDataFolder();

    @Option(names = "--team", hidden = true)
    boolean team;

    @Unmatched
    List<String> springArguments = new ArrayList<>();

    @Override
    public Integer call() throws InterruptedException {
        refuseBadArguments();
        PrintWriter out = spec.commandLine().getOut();
        // Spring logs to System.out.
        System.setOut(System.err);
        String address = new WebServer(port, dataFolder.toAbsolutePath()).start(springArguments);
        out.println("Clearway is ready at " + address);
        out.flush();
        spec.commandLine().getErr().println("Press Ctrl+C to stop.");
        new CountDownLatch(1).await();
        return ExitCode.OK;
    }

    private void refuseBadArguments() {
        List<String> unknown = springArguments.stream()
                .filter(argument -> !argument.matches("(?s)--(spring|logging)\\.[^=]+=.*"))
                .toList();
        if (!unknown.isEmpty()) {
            throw new UnmatchedArgumentException(spec.commandLine(), unknown);
        }
        if (team) {
            throw new BadInputException("--team is not available: this version has no accounts. Leave it out to serve"
                    + " on this machine alone.");
        }
        if (port < 0 || port > 65_535) {
            throw new BadInputException("--port " + port + " is not a port. Use a number from 0 to 65535.");
        }
        if (dataFolder.toString().isBlank()) {
            throw new BadInputException("--data-dir is empty. Name a folder, or leave the option out.");
        }
    }

    private static Path defaultDataFolder() {
        String base = System.getenv().getOrDefault("XDG_DATA_HOME", "");
        String home = System.getenv().getOrDefault("HOME", "");
        return base.isEmpty()
                ? Path.of(home.isEmpty() ? System.getProperty("user.home") : home, ".local/share/clearway")
                : Path.of(base, "clearway");
    }
}
