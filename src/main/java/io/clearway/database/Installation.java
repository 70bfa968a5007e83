package io.clearway.database;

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
        String wanted = Files.readString(cluster.resolve("PG_VERSION")).strip();
        return all().stream()
                .filter(found -> wanted.equals(Integer.toString(found.version)))
                .findFirst()
                .orElseThrow(() -> new DatabaseException("The database in " + cluster + " needs PostgreSQL " + wanted
                        + " with PostGIS, which was not found. Install that version, or convert the database with"
                        + " pg_upgrade."));
    }

    String program(String name) {
        return bin.resolve(name).toString();
    }

    private static List<Installation> all() throws IOException {
        Set<Path> bins = new LinkedHashSet<>();
        for (Path folder : candidates()) {
            if (Files.isExecutable(folder.resolve("initdb"))) {
                bins.add(folder.resolve("initdb").toRealPath().getParent());
            }
        }
        List<Installation> found = new ArrayList<>();
        for (Path bin : bins) {
            inspect(bin).ifPresent(found::add);
        }
        return found;
    }

    private static List<Path> candidates() throws IOException {
        String chosen = System.getenv(BIN_VARIABLE);
        if (chosen != null && !chosen.isBlank()) {
            return List.of(Path.of(chosen));
        }
        List<Path> folders = new ArrayList<>();
        addBins(folders, "/usr/lib/postgresql", "*"); // Debian, Ubuntu
        addBins(folders, "/usr", "pgsql-*"); // PostgreSQL's own RPMs
        addBins(folders, "/opt/homebrew/opt", "postgresql*");
        addBins(folders, "/usr/local/opt", "postgresql*");
        addBins(folders, "/home/linuxbrew/.linuxbrew/opt", "postgresql*");
        folders.add(Path.of("/usr/bin")); // Fedora, Arch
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

    private static Optional<Installation> inspect(Path bin) throws IOException {
        Matcher version = VERSION.matcher(ask(bin.resolve("postgres"), "--version"));
        if (!version.find()) {
            return Optional.empty();
        }
        // Fedora ships pg_config apart from the server.
        String share = ask(bin.resolve("pg_config"), "--sharedir");
        List<Path> shares = share.startsWith("/")
                ? List.of(Path.of(share))
                : List.of(bin.resolveSibling("share"), bin.resolveSibling("share/pgsql"));
        return shares.stream().anyMatch(folder -> Files.exists(folder.resolve("extension/postgis.control")))
                ? Optional.of(new Installation(bin, Integer.parseInt(version.group(1))))
                : Optional.empty();
    }

    private static String ask(Path program, String option) throws IOException {
        return Files.isExecutable(program)
                ? Command.run(List.of(program.toString(), option), "").output()
                : "";
    }
}
