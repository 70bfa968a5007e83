package io.clearway.files.crs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.apache.sis.setup.Configuration;
import org.hsqldb.jdbc.JDBCDataSource;

/**
 * The EPSG Dataset that comes with Apache SIS, opened on first use.
 *
 * <p>SIS would read it inside its jar, where each backward seek inflates 32 MB again and one query can take a minute.
 * So it is copied to the temporary folder, and SIS is given the copy.
 */
final class EpsgDatabase {
    private static final String NAME = "SpatialMetadata";

    /** Both tell of their start on standard error. The references keep the levels from being forgotten. */
    private static final List<Logger> LOGS = List.of(Logger.getLogger("org.apache.sis"), Logger.getLogger("hsqldb.db"));

    private static final Connection CONNECTION = connect();

    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private EpsgDatabase() {}

    /** Call before anything of SIS, which would otherwise open the database in its jar. */
    static void open() {
        Objects.requireNonNull(CONNECTION);
    }

    static synchronized <T> List<T> query(String sql, RowReader<T> reader) {
        try (Statement statement = CONNECTION.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            List<T> found = new ArrayList<>();
            while (rows.next()) {
                found.add(reader.read(rows));
            }
            return found;
        } catch (SQLException e) {
            throw new IllegalStateException("The EPSG Dataset cannot be read", e);
        }
    }

    private static Connection connect() {
        System.setProperty("hsqldb.reconfig_logging", "false");
        LOGS.forEach(log -> log.setLevel(Level.SEVERE));
        try {
            Path folder = Files.createTempDirectory("clearway-epsg");
            try {
                copyTo(folder);
                var source = new JDBCDataSource();
                source.setUrl("jdbc:hsqldb:file:" + folder.resolve(NAME));
                source.setUser("SA");
                source.setPassword("");
                Connection connection = source.getConnection();
                Configuration.current().setDatabase(() -> source);
                return connection;
            } finally {
                // The open database keeps its data, and nothing is left if the process is killed.
                delete(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("The EPSG Dataset cannot be copied to the temporary folder", e);
        } catch (SQLException e) {
            throw new IllegalStateException("The EPSG Dataset cannot be opened", e);
        }
    }

    private static void copyTo(Path folder) throws IOException {
        for (String file : List.of(NAME + ".data", NAME + ".script", NAME + ".properties")) {
            try (InputStream packed = EpsgDatabase.class.getResourceAsStream("/SIS-DATA/Databases/" + file)) {
                Files.copy(Objects.requireNonNull(packed, file), folder.resolve(file));
            }
        }
        Files.writeString(folder.resolve(NAME + ".properties"), "\nreadonly=true\n", StandardOpenOption.APPEND);
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }
}
