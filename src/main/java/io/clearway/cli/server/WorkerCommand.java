package io.clearway.cli.server;

import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Every command loads this class, so it leaves the database to {@link WorkerProcess}. */
@Command(
        name = "worker",
        description = "Takes imports and plans from the queue of a running Clearway.",
        footer = "%nIt joins the Clearway that uses the data folder. On another machine, set%n"
                + "SPRING_DATASOURCE_URL, _USERNAME and _PASSWORD as for serve.")
@SuppressWarnings("NullAway.Init") // picocli fills in the fields
public final class WorkerCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    DataFolder dataFolder;

    @Option(
            names = "--solves",
            paramLabel = "COUNT",
            defaultValue = "${env:CLEARWAY_JOBS_SOLVES}",
            description = "How many plans at once, memory permitting. Default: one for every two processors.")
    @Nullable
    Integer solves;

    @Override
    public Integer call() throws InterruptedException {
        String name = WorkerProcess.start(dataFolder.path(), solves);
        spec.commandLine().getOut().println("Worker " + name + " is ready");
        spec.commandLine().getErr().println("Press Ctrl+C to stop. Its jobs then go back to the queue.");
        new CountDownLatch(1).await();
        return ExitCode.OK;
    }
}
