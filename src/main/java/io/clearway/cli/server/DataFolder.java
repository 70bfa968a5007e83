package io.clearway.cli.server;

import io.clearway.database.Login;
import io.clearway.input.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a command finds its database: in the data folder, unless the environment names a server. */
final class DataFolder {
    /** Names the server of the user's own that the folder was last served from, however `serve` was told of it. */
    private static final String SERVER_NOTE = "database-server.txt";

    @Option(names = "--data-dir", paramLabel = "FOLDER", description = "Default: ${DEFAULT-VALUE}")
    private Path path = usual();

    Path path() {
        if (path.toString().isBlank()) {
            throw new BadInputException("--data-dir is empty. Name a folder, or leave the option out.");
        }
        return path.toAbsolutePath();
    }

    /** The folder, for a command that would otherwise work on another database than the one in use. */
    Path ofPrivateCluster(String remedy) {
        Path note = path().resolve(SERVER_NOTE);
        if (existingServer().isPresent()) {
            throw new BadInputException("SPRING_DATASOURCE_URL names a database server of your own, and this command"
                    + " covers only the private database. " + remedy
                    + " For the private database, unset the variable.");
        }
        if (Files.exists(note)) {
            throw new BadInputException(path() + " was last served from a database server of your own, which " + note
                    + " names, and this command would work on the private database. " + remedy
                    + " For the private database, delete that file.");
        }
        return path();
    }

    /** Notes which database the folder is served from; null for its private one. */
    static void remember(Path folder, @Nullable Login server) {
        Path note = folder.resolve(SERVER_NOTE);
        try {
            if (server == null) {
                Files.deleteIfExists(note);
            } else {
                Files.writeString(note, server + "\n");
            }
        } catch (IOException e) {
            throw new BadInputException(note + " cannot be written. Choose another folder with --data-dir.", e);
        }
    }

    static Optional<Login> existingServer() {
        String url = variable("SPRING_DATASOURCE_URL");
        return url.isBlank()
                ? Optional.empty()
                : Optional.of(
                        new Login(url, variable("SPRING_DATASOURCE_USERNAME"), variable("SPRING_DATASOURCE_PASSWORD")));
    }

    /** Says what is wrong with a server of the user's own, or returns a failure that has nothing to do with it. */
    static RuntimeException explained(RuntimeException failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException) {
                return new BadInputException(
                        "The database at spring.datasource.url cannot be used: " + cause.getMessage()
                                + "\nCheck the address, the user, the password and that it has PostGIS, or unset the"
                                + " address to use the private database.",
                        cause);
            }
        }
        return failure;
    }

    private static Path usual() {
        String base = variable("XDG_DATA_HOME");
        String home = variable("HOME");
        return base.isEmpty()
                ? Path.of(home.isEmpty() ? System.getProperty("user.home") : home, ".local/share/clearway")
                : Path.of(base, "clearway");
    }

    private static String variable(String name) {
        return System.getenv().getOrDefault(name, "");
    }
}
