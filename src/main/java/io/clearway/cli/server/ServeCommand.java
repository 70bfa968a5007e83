package io.clearway.cli.server;

import io.clearway.input.BadInputException;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import picocli.CommandLine.Unmatched;
import picocli.CommandLine.UnmatchedArgumentException;

/** Every command loads this class, so it leaves Spring to {@link WebServer}. */
@Command(
        name = "serve",
        description = "Runs the planner for a browser, on this machine or for a team.",
        footer = "%nTo use an existing PostGIS server, set SPRING_DATASOURCE_URL, _USERNAME and%n"
                + "_PASSWORD, or pass --spring.datasource.url=... and the like.")
@SuppressWarnings("NullAway.Init") // picocli fills in the fields
public final class ServeCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(names = "--port", paramLabel = "PORT", description = "Default: 8080. With 0, any free port.")
    int port = 8080;

    @Mixin
    DataFolder dataFolder;

    @Option(names = "--team", description = "Require accounts, and keep scenarios private until they are shared.")
    boolean team;

    @Option(
            names = "--address",
            paramLabel = "ADDRESS",
            description = "Where to listen. Default: 127.0.0.1. Any other, such as 0.0.0.0, needs --team.")
    String address = "127.0.0.1";

    @Option(names = "--no-worker", description = "Leave imports and plans to `clearway worker` processes.")
    boolean noWorker;

    @Unmatched
    List<String> springArguments = new ArrayList<>();

    @Override
    public Integer call() throws InterruptedException {
        refuseBadArguments();
        Map<String, Object> settings = new HashMap<>(Map.of("clearway.team", team));
        if (noWorker) {
            settings.put("clearway.worker", false);
        }
        var server = new WebServer(listeningAddress(), port, dataFolder.path(), settings);
        PrintWriter out = spec.commandLine().getOut();
        // Spring logs to System.out.
        System.setOut(System.err);
        out.println("Clearway is ready at " + server.start(springArguments));
        out.flush();
        spec.commandLine().getErr().println("Press Ctrl+C to stop.");
        new CountDownLatch(1).await();
        return ExitCode.OK;
    }

    private void refuseBadArguments() {
        List<String> unknown = springArguments.stream()
                .filter(argument -> !argument.matches("(?s)--(spring|logging|clearway)\\.[^=]+=.*"))
                .toList();
        if (!unknown.isEmpty()) {
            throw new UnmatchedArgumentException(spec.commandLine(), unknown);
        }
        if (springArguments.stream().anyMatch(argument -> argument.startsWith("--clearway.team="))) {
            throw new BadInputException("--clearway.team is not a setting. Pass --team to require accounts.");
        }
        if (port < 0 || port > 65_535) {
            throw new BadInputException("--port " + port + " is not a port. Use a number from 0 to 65535.");
        }
    }

    private InetAddress listeningAddress() {
        try {
            InetAddress found = InetAddress.getByName(address);
            if (!team && !List.of("127.0.0.1", "0:0:0:0:0:0:0:1").contains(found.getHostAddress())) {
                throw new BadInputException("--address " + address + " would open every scenario to others without a"
                        + " password. Add --team, or leave --address out.");
            }
            return found;
        } catch (UnknownHostException e) {
            throw new BadInputException(
                    "--address " + address + " is not an address. Use one of this machine's, or 0.0.0.0 for all.", e);
        }
    }
}
