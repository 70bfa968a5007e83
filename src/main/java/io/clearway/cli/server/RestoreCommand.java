package io.clearway.cli.server;

import io.clearway.database.Backups;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "restore", description = "Makes a backup the private database. Stop Clearway first.")
@SuppressWarnings("NullAway.Init") // picocli fills in the fields
public final class RestoreCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Mixin
    DataFolder dataFolder;

    @Parameters(paramLabel = "FILE", description = "A file that backup wrote.")
    Path file;

    @Option(names = "--replace", description = "Replace the folder's database, after backing it up beside itself.")
    boolean replace;

    @Override
    public void run() {
        Path folder = dataFolder.ofPrivateCluster("Restore to that server with pg_restore.");
        Optional<Path> before = new Backups(folder).restore(file, replace);
        PrintWriter out = spec.commandLine().getOut();
        out.println("Restored " + file + " to " + folder);
        before.ifPresent(kept -> out.println("What it replaced is in " + kept));
    }
}
