package io.clearway.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.clearway.input.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;

class PrivateClusterTest {
    @TempDir
    Path home;

    @Test
    void servesPostgisPrivatelyFromUnderAClosedHome() throws IOException {
        Files.setPosixFilePermissions(home, PosixFilePermissions.fromString("rwx------"));
        Path data = home.resolve("my 'data' $folder");
        Files.createDirectories(data.resolve("postgres.new/interrupted/base"));
        JdbcTemplate sql;
        try (var cluster = PrivateCluster.start(data)) {
            sql = sql(cluster, cluster.login().password());
            sql.execute("CREATE EXTENSION postgis");
            assertThat(text(sql, "SELECT ST_AsText(ST_Point(1, 2))")).isEqualTo("POINT(1 2)");
            assertThat(text(sql, "SHOW listen_addresses")).isEqualTo("127.0.0.1");
            assertThatThrownBy(() -> sql(cluster, "wrong").execute("SELECT 1")).hasStackTraceContaining("password");
            assertThatThrownBy(() -> PrivateCluster.start(data))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("Another Clearway");
        }
        assertThat(data.resolve("postgres/postmaster.pid")).doesNotExist();
        assertThat(data.resolve("postgres.new")).doesNotExist();
        assertThat(mode(home)).isEqualTo("rwx------");
        assertThat(mode(data.resolve("postgres.password"))).isEqualTo("rw-------");
    }

    @Test
    void keepsItsDataThroughAKilledServerAReusedProcessIdAndALostPassword() throws IOException {
        Path pidFile = home.resolve("postgres/postmaster.pid");
        try (var cluster = PrivateCluster.start(home)) {
            sql(cluster, cluster.login().password()).execute("CREATE TABLE kept AS SELECT 'safe' AS word");
            List<String> lines = Files.readAllLines(pidFile);
            ProcessHandle server =
                    ProcessHandle.of(Long.parseLong(lines.get(0))).orElseThrow();
            server.destroyForcibly();
            lines.set(0, Long.toString(ProcessHandle.current().pid()));
            Files.write(pidFile, lines);
        }
        Files.delete(home.resolve("postgres.password"));
        try (var cluster = PrivateCluster.start(home)) {
            assertThat(text(sql(cluster, cluster.login().password()), "SELECT word FROM kept"))
                    .isEqualTo("safe");
        }
    }

    @Test
    void leavesAStrangersFolderAlone() throws IOException {
        Path notes = Files.writeString(
                Files.createDirectory(home.resolve("postgres")).resolve("notes"), "mine");
        assertThatThrownBy(() -> PrivateCluster.start(home)).hasMessageContaining("not a Clearway database");
        assertThat(notes).hasContent("mine");
        assertThatThrownBy(() -> PrivateCluster.start(notes)).hasMessageContaining("not a folder");
    }

    @Test
    void testDatabasesAreApart() {
        new JdbcTemplate(TestDatabase.dataSource()).execute("CREATE TABLE only_here ()");
        assertThat(text(new JdbcTemplate(TestDatabase.dataSource()), "SELECT to_regclass('only_here')::text"))
                .isNull();
    }

    private static JdbcTemplate sql(PrivateCluster cluster, String password) {
        return new JdbcTemplate(
                new TestDatabase(cluster.login().url(), cluster.login().user(), password).connect());
    }

    private static String text(JdbcTemplate sql, String query) {
        return sql.queryForObject(query, String.class);
    }

    private static String mode(Path path) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
    }
}
