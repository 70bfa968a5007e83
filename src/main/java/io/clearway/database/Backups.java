package io.clearway.database;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.clearway.input.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.jdbc.core.JdbcTemplate;

/** Copies the private cluster's database to one file, in pg_dump's custom format, and back. */
public final class Backups {
    private static final byte[] SIGNATURE = "PGDMP".getBytes(US_ASCII);
    private static final String DRAFT = "clearway_restored";
    private static final String REPLACED = "clearway_replaced";
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss.SSS").withZone(ZoneOffset.UTC);

    private final Path dataFolder;

    public Backups(Path dataFolder) {
        this.dataFolder = dataFolder;
    }

    /** Writes the database as it is at one moment, while Clearway runs or not. An older backup there is replaced. */
    public void save(Path file) {
        if (Files.exists(file) && !isBackup(file)) {
            throw new BadInputException(file + " exists and is not a backup, so it was left alone. Name a new file.");
        }
        PrivateCluster.visit(dataFolder, login -> dump(installation(), login, file.toAbsolutePath()));
    }

    /**
     * Makes the backup the data folder's database. Nothing changes until the whole file has been read.
     *
     * @param replace whether a database that is in use may give way
     * @return the backup that was taken of the replaced database, if there was one; or its folder, if no installed
     *     version of PostgreSQL opens it
     */
    public Optional<Path> restore(Path file, boolean replace) {
        if (!isBackup(file)) {
            throw new BadInputException(file + (Files.isReadable(file) ? " is not a backup." : " cannot be read.")
                    + " Name a file that `clearway backup` wrote.");
        }
        if (hasUnreadableCluster()) {
            if (!replace) {
                throw inUse();
            }
            return Optional.of(ClusterUpgrade.replaceUnreadable(dataFolder, file));
        }
        try (PrivateCluster cluster = PrivateCluster.startApart(dataFolder)) {
            boolean inUse = hasOurTables(cluster.login());
            if (inUse && !replace) {
                throw inUse();
            }
            var server = new JdbcTemplate(cluster.login("postgres").connect());
            dropLeftovers(server);
            try {
                server.execute("CREATE DATABASE " + DRAFT + " TEMPLATE template0");
                load(file, cluster.login(DRAFT));
                Path kept = dataFolder.resolve("before-restore-" + stamp() + ".backup");
                Optional<Path> before =
                        inUse ? Optional.of(dump(installation(), cluster.login(), kept)) : Optional.empty();
                server.execute("BEGIN; ALTER DATABASE %1$s RENAME TO %2$s; ALTER DATABASE %3$s RENAME TO %1$s; COMMIT"
                        .formatted(PrivateCluster.DATABASE, REPLACED, DRAFT));
                return before;
            } finally {
                dropLeftovers(server);
            }
        }
    }

    static String stamp() {
        return STAMP.format(Instant.now());
    }

    private BadInputException inUse() {
        return new BadInputException(dataFolder + " has a database already. Add --replace to put the backup in"
                + " its place, or restore to a new folder with --data-dir.");
    }

    private boolean hasUnreadableCluster() {
        Path cluster = PrivateCluster.clusterIn(dataFolder);
        try {
            return Files.exists(cluster.resolve("PG_VERSION")) && !Installation.opens(cluster);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Installation installation() {
        try {
            return Installation.forCluster(PrivateCluster.clusterIn(dataFolder));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Path dump(Installation installation, Login login, Path file) {
        try {
            // A temporary file is readable by its owner alone, as it must be: it holds every scenario and link.
            Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), ".clearway-backup", null);
            try {
                run(installation, "pg_dump", login, "--format=custom", "--file=" + draft.toAbsolutePath())
                        .orFail("No backup was written to " + file + ". Check that its disk has room");
                try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                    written.force(true);
                }
                return Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new BadInputException(file + " cannot be written. Name a file in a folder that you may write to.", e);
        }
    }

    private void load(Path file, Login draft) {
        Command loaded = run(
                installation(),
                "pg_restore",
                draft,
                "--single-transaction",
                "--no-owner",
                "--no-privileges",
                file.toAbsolutePath().toString());
        if (!loaded.succeeded()) {
            throw new BadInputException(file + " could not be restored, and nothing was changed. It may be cut off or"
                    + " come from a newer PostgreSQL, or the disk may be full. PostgreSQL said:\n" + loaded.output());
        }
        if (!hasOurTables(draft)) {
            throw new BadInputException(
                    file + " holds no Clearway database. Name a file that `clearway backup` wrote of one in use.");
        }
        Migrations.apply(draft);
        // A dump has no statistics, and without them tile queries ignore the spatial indexes.
        new JdbcTemplate(draft.connect()).execute("ANALYZE");
    }

    private static Command run(Installation installation, String program, Login login, String... arguments) {
        try {
            List<String> words = new ArrayList<>(List.of(
                    installation.program(program),
                    "--no-password",
                    "--username=" + login.user(),
                    "--dbname=" + login.url().substring("jdbc:".length())));
            words.addAll(List.of(arguments));
            return Command.run(words, "", Map.of("PGPASSWORD", login.password()));
        } catch (IOException e) {
            throw new DatabaseException(program + " did not run: " + e + ". Install PostgreSQL's client programs.", e);
        }
    }

    private static void dropLeftovers(JdbcTemplate server) {
        server.execute("DROP DATABASE IF EXISTS " + DRAFT);
        server.execute("DROP DATABASE IF EXISTS " + REPLACED);
    }

    private static boolean hasOurTables(Login login) {
        return Boolean.TRUE.equals(new JdbcTemplate(login.connect())
                .queryForObject(
                        "SELECT to_regclass('flyway_schema_history') IS NOT NULL AND to_regclass('segment') IS NOT NULL",
                        Boolean.class));
    }

    private static boolean isBackup(Path file) {
        try (InputStream start = Files.newInputStream(file)) {
            return Arrays.equals(start.readNBytes(SIGNATURE.length), SIGNATURE);
        } catch (IOException unreadable) {
            return false;
        }
    }
}
