package io.clearway.database;

import io.clearway.input.BadInputException;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A PostgreSQL server with PostGIS on this machine. */
record Installation(Path bin, int version) {
    private static final String BIN_VARIABLE = "CLEARWAY_POSTGRES_BIN";
    private static final Pattern VERSION = Pattern.compile("\\(PostgreSQL\\) (\\d+)");

    static Installation newest() throws IOException {
        return all().stream()
                .max(Comparator.comparingInt(Installation::version))
                .orElseThrow(() -> new DatabaseException("PostgreSQL with PostGIS was not found. Start with ./clearway,"
                        + " which installs it, or set " + BIN_VARIABLE + " to the folder that holds initdb."));
    }

    /** A cluster opens only under the major version that created it. */
    static Installation forCluster(Path cluster) throws IOException {
        int wanted = versionOf(cluster);
        return withVersion(wanted, all())
                .orElseThrow(() -> new DatabaseException("The database in " + cluster + " needs PostgreSQL " + wanted
                        + " with PostGIS, which was not found. If this system has moved to a newer PostgreSQL, run"
                        + " `clearway upgrade-database`. Otherwise install that version."));
    }

    static boolean opens(Path cluster) throws IOException {
        return withVersion(versionOf(cluster), all()).isPresent();
    }

    /**
     * A server that can at least read the cluster. One that a system keeps for upgrades has PostGIS's library, and
     * cannot create the extension.
     */
    static Installation toRead(Path cluster, @Nullable Path chosen) throws IOException {
        List<Path> folders = chosen == null ? usualFolders() : List.of(chosen.toAbsolutePath());
        int wanted = versionOf(cluster);
        return withVersion(wanted, serversIn(folders))
                .orElseThrow(() -> new BadInputException("Only PostgreSQL " + wanted + " with PostGIS can read the"
                        + " database in " + cluster + ", and it was not found" + (chosen == null ? "" : " in " + chosen)
                        + ". Install it beside the new version, name its folder with --old-bin, or run `clearway"
                        + " restore FILE --replace` with a backup. docs/running.md names the packages."));
    }

    static int versionOf(Path cluster) throws IOException {
        String written = Files.readString(cluster.resolve("PG_VERSION")).strip();
        if (!written.matches("\\d{1,4}")) {
            throw new DatabaseException(
                    cluster + " is damaged: its PG_VERSION names no version. Move it away, and" + " restore a backup.");
        }
        return Integer.parseInt(written);
    }

    String program(String name) {
        return bin.resolve(name).toString();
    }

    private static Optional<Installation> withVersion(int version, List<Installation> found) {
        return found.stream().filter(one -> one.version == version).findFirst();
    }

    private static List<Installation> all() throws IOException {
        String chosen = System.getenv(BIN_VARIABLE);
        List<Installation> found = new ArrayList<>();
        for (Installation server :
                serversIn(chosen == null || chosen.isBlank() ? usualFolders() : List.of(Path.of(chosen)))) {
            if (server.hasPostgis()) {
                found.add(server);
            }
        }
        return found;
    }

    private static List<Installation> serversIn(List<Path> folders) throws IOException {
        Set<Path> bins = new LinkedHashSet<>();
        for (Path folder : folders) {
            if (Files.isExecutable(folder.resolve("pg_ctl"))) {
                bins.add(folder.resolve("pg_ctl").toRealPath().getParent());
            }
        }
        List<Installation> found = new ArrayList<>();
        for (Path bin : bins) {
            Matcher version = VERSION.matcher(ask(bin.resolve("postgres"), "--version"));
            if (version.find()) {
                found.add(new Installation(bin, Integer.parseInt(version.group(1))));
            }
        }
        return found;
    }

    private static List<Path> usualFolders() throws IOException {
        List<Path> folders = new ArrayList<>();
        addBins(folders, "/usr/lib/postgresql", "*"); // Debian, Ubuntu
        addBins(folders, "/usr", "pgsql-*"); // PostgreSQL's own RPMs
        addBins(folders, "/opt/homebrew/opt", "postgresql*");
        addBins(folders, "/usr/local/opt", "postgresql*");
        addBins(folders, "/home/linuxbrew/.linuxbrew/opt", "postgresql*");
        folders.add(Path.of("/usr/bin")); // Fedora, Arch
        addBins(folders, "/usr/lib64/pgsql", "postgresql-*"); // Fedora's postgresql-upgrade
        addBins(folders, "/opt", "pgsql-*"); // Arch's postgresql-old-upgrade
        for (String folder : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
            folders.add(Path.of(folder));
        }
        return folders;
    }

    private static void addBins(List<Path> folders, String parent, String glob) throws IOException {
        if (Files.isDirectory(Path.of(parent))) {
            try (DirectoryStream<Path> homes = Files.newDirectoryStream(Path.of(parent), glob)) {
                homes.forEach(home -> folders.add(home.resolve("bin")));
            }
        }
    }

    private boolean hasPostgis() throws IOException {
        // Fedora ships pg_config apart from the server.
        String share = ask(bin.resolve("pg_config"), "--sharedir");
        List<Path> shares = share.startsWith("/")
                ? List.of(Path.of(share))
                : List.of(bin.resolveSibling("share"), bin.resolveSibling("share/pgsql"));
        return shares.stream().anyMatch(folder -> Files.exists(folder.resolve("extension/postgis.control")));
    }

    private static String ask(Path program, String option) throws IOException {
        return Files.isExecutable(program)
                ? Command.run(List.of(program.toString(), option), "").output()
                : "";
    }
}
