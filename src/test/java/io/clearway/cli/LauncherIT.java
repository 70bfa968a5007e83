package io.clearway.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.clearway.database.PrivateCluster;
import io.clearway.database.TestDatabase;
import java.io.IOException;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;

/** Runs ./clearway itself, from another working directory and with no locale. */
@Timeout(value = 15, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LauncherIT {
    private static final String ACCENTED = "Données de test";

    @TempDir
    Path folder;

    private final List<ClearwayProcess> runs = new ArrayList<>();

    @AfterEach
    void stopEverything() {
        for (ClearwayProcess run : runs) {
            run.close();
        }
        if (Files.exists(pidFile())) {
            PrivateCluster.start(folder.resolve("data")).close();
        }
    }

    @Test
    void servesAloneOnItsFolderAndPortAndStopsItsCluster() throws Exception {
        ClearwayProcess first = launch(Map.of(), "--port", "0", "--data-dir", "data");
        URI address = URI.create(first.address());
        assertThat(address).hasHost("127.0.0.1");
        assertHealthy(address);
        ClearwayProcess second = launch(Map.of(), "serve", "--port", "0", "--data-dir", "data");
        second.assertRefused("Another Clearway");
        assertThat(second.log()).doesNotContain("Building");
        launch(Map.of(), "--port", "" + address.getPort(), "--data-dir", "other")
                .assertRefused("is in use");

        int databasePort = Integer.parseInt(Files.readAllLines(pidFile()).get(3));
        first.close();
        assertThat(pidFile()).doesNotExist();
        assertThatThrownBy(() -> new Socket(InetAddress.getLoopbackAddress(), databasePort).close())
                .isInstanceOf(ConnectException.class);
    }

    @Test
    void usesAnExistingServerWhenSpringIsGivenOne() throws Exception {
        TestDatabase database = TestDatabase.create();
        Map<String, String> settings = Map.of(
                "SPRING_DATASOURCE_URL", database.url(),
                "SPRING_DATASOURCE_USERNAME", database.user(),
                "SPRING_DATASOURCE_PASSWORD", database.password());
        assertHealthy(
                URI.create(launch(settings, "--port", "0", "--data-dir", "data").address()));
        assertThat(folder.resolve("data/postgres")).doesNotExist();
        assertThat(new JdbcTemplate(database.connect())
                        .queryForObject(
                                "SELECT count(*) FROM pg_stat_activity WHERE datname = current_database()",
                                Integer.class))
                .isGreaterThan(1);
        launch(settings, "--port", "0", "--data-dir", "data", "--spring.datasource.password=wrong")
                .assertRefused("spring.datasource.url cannot be used");
    }

    @Test
    void keepsAccentsWithNoLocale() throws Exception {
        launch(Map.of(), "--port", ACCENTED).assertRefused(ACCENTED);
    }

    private ClearwayProcess launch(Map<String, String> environment, String... arguments) throws IOException {
        var run = ClearwayProcess.start(ClearwayProcess.fromLauncher(), folder, environment, arguments);
        runs.add(run);
        return run;
    }

    private Path pidFile() {
        return folder.resolve("data/postgres/postmaster.pid");
    }

    private static void assertHealthy(URI address) throws IOException {
        var connection =
                (HttpURLConnection) address.resolve("actuator/health").toURL().openConnection();
        assertThat(connection.getResponseCode()).isEqualTo(200);
        connection.disconnect();
    }
}
