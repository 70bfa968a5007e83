package io.clearway.cli.server;

import io.clearway.database.Backups;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "backup", description = "Copies the private database to one file. Clearway may be running.")
@SuppressWarnings("NullAway.Init") // picocli fills in the fields
public final class BackupCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Mixin
    DataFolder dataFolder;

    @Parameters(paramLabel = "FILE", description = "The backup to write, such as clearway.backup.")
    Path file;

    @Override
    public void run() {
        new Backups(dataFolder.ofPrivateCluster("Back that server up with pg_dump.")).save(file);
        spec.commandLine().getOut().println("Backed up " + dataFolder.path() + " to " + file);
    }
}
