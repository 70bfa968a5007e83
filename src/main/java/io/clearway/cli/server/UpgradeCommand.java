package io.clearway.cli.server;

import io.clearway.database.ClusterUpgrade;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "upgrade-database",
        description = "Moves the private database to the newest PostgreSQL that is installed. Stop Clearway first.")
@SuppressWarnings("NullAway.Init") // picocli fills in the fields
public final class UpgradeCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Mixin
    DataFolder dataFolder;

    @Option(
            names = "--old-bin",
            paramLabel = "FOLDER",
            description = "The folder that holds the old version's pg_ctl, if it is in an unusual place.")
    @Nullable
    Path oldPrograms;

    @Override
    public void run() {
        Path folder = dataFolder.ofPrivateCluster("Upgrade that server with its own tools.");
        ClusterUpgrade.Kept kept = ClusterUpgrade.run(folder, oldPrograms);
        PrintWriter out = spec.commandLine().getOut();
        out.println("Upgraded the database in " + folder);
        out.println("Once you have seen your scenarios there, you can delete " + kept.backup() + " and "
                + kept.oldCluster());
    }
}
