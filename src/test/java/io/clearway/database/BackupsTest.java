package io.clearway.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.clearway.input.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;

/** What can go wrong with a backup. {@code DurabilityIT} takes real plans through one. */
class BackupsTest {
    @TempDir
    Path folder;

    @Test
    void aRestoreReplacesOnlyWhenAskedOnlyWithAWholeFileAndKeepsWhatItReplaced() throws IOException {
        Path data = folder.resolve("data");
        Path file = folder.resolve("a backup");
        Path future = folder.resolve("future");
        var backups = new Backups(data);
        try (PrivateCluster cluster = PrivateCluster.start(data)) {
            Migrations.apply(cluster.login());
            var sql = new JdbcTemplate(cluster.login().connect());
            sql.execute("insert into first_start values ('backed up')");
            backups.save(file);
            sql.execute("insert into flyway_schema_history select 999, '999', description, type, script, checksum,"
                    + " installed_by, installed_on, execution_time, success from flyway_schema_history limit 1");
            backups.save(future);
            sql.execute("delete from flyway_schema_history where version = '999'");
            sql.execute("insert into first_start values ('later')");
            assertRefused(() -> backups.restore(file, true), "Another Clearway");
        }
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
        byte[] whole = Files.readAllBytes(file);
        Path cutOff = Files.write(folder.resolve("cut off"), Arrays.copyOf(whole, whole.length - 200));

        assertRefused(() -> backups.restore(file, false), "--replace");
        assertRefused(() -> backups.restore(cutOff, true), "nothing was changed");
        assertRefused(() -> backups.restore(future, true), "newer Clearway");
        Path replaced = backups.restore(file, true).orElseThrow();
        assertThat(steps(data)).containsExactly("backed up");

        backups.restore(replaced, true);
        assertThat(steps(data)).containsExactly("backed up", "later");
    }

    @Test
    void aDatabaseMovesToAnotherPostgresqlWithTheOldProgramsOrWithABackup() throws IOException {
        Path data = folder.resolve("data");
        try (PrivateCluster cluster = PrivateCluster.start(data)) {
            Migrations.apply(cluster.login());
            new JdbcTemplate(cluster.login().connect()).execute("insert into first_start values ('kept')");
        }
        assertRefused(() -> ClusterUpgrade.run(data, null), "nothing to upgrade");

        // Where one version is installed, it plays both parts.
        ClusterUpgrade.Kept kept = ClusterUpgrade.run(data, Installation.newest(), Installation.newest());
        assertThat(kept.oldCluster().resolve("PG_VERSION")).exists();
        assertThat(steps(data)).containsExactly("kept");

        Files.writeString(data.resolve("postgres/PG_VERSION"), "10\n");
        assertThatThrownBy(() -> PrivateCluster.start(data)).hasMessageContaining("clearway upgrade-database");
        assertRefused(() -> ClusterUpgrade.run(data, folder), "restore FILE --replace");
        assertRefused(() -> new Backups(data).restore(kept.backup(), false), "--replace");
        Path unreadable = new Backups(data).restore(kept.backup(), true).orElseThrow();
        assertThat(unreadable.resolve("PG_VERSION")).hasContent("10");
        assertThat(steps(data)).containsExactly("kept");

        // As a kill between the two renamings leaves it.
        Files.move(data.resolve("postgres"), data.resolve("postgres.upgraded"));
        PrivateCluster.start(data).close();
        assertThat(steps(data)).containsExactly("kept");
    }

    @Test
    void otherFilesAreNeitherOverwrittenNorRestored() throws IOException {
        Path notes = Files.writeString(folder.resolve("notes.txt"), "Keep me");
        var backups = new Backups(folder.resolve("data"));

        assertRefused(() -> backups.save(notes), "left alone");
        assertRefused(() -> backups.restore(notes, true), "is not a backup");
        assertRefused(() -> backups.save(folder.resolve("new")), "no Clearway database");
        assertThat(notes).hasContent("Keep me");
        assertThat(folder.toFile().list()).containsExactly("notes.txt");
    }

    private static List<String> steps(Path data) {
        return PrivateCluster.visit(
                data,
                login -> new JdbcTemplate(login.connect())
                        .queryForList("select step from first_start order by step", String.class));
    }

    private static void assertRefused(Runnable action, String message) {
        assertThatThrownBy(action::run).isInstanceOf(BadInputException.class).hasMessageContaining(message);
    }
}
