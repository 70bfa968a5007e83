package io.clearway.benchmark;

import com.zaxxer.hikari.HikariDataSource;
import io.clearway.database.Migrations;
import io.clearway.database.PrivateCluster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.springframework.util.FileSystemUtils;

/** An empty private cluster behind a connection pool, as the server has it. */
final class ScratchDatabase {
    private ScratchDatabase() {}

    static void use(Consumer<DataSource> work) throws IOException {
        Path folder = Files.createTempDirectory("clearway-benchmark");
        try (PrivateCluster cluster = PrivateCluster.start(folder);
                HikariDataSource pool = new HikariDataSource()) {
            pool.setJdbcUrl(cluster.login().url());
            pool.setUsername(cluster.login().user());
            pool.setPassword(cluster.login().password());
            Migrations.apply(cluster.login());
            work.accept(pool);
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }
}
