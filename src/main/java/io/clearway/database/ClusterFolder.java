package io.clearway.database;

import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.nio.file.attribute.UserPrincipalNotFoundException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A cluster's folder, and the way to run PostgreSQL's programs on it.
 *
 * <p>PostgreSQL refuses root, so root runs it as another account. That account often may not pass through the folders
 * above (/root, or one made by mktemp). Their permissions stay as they are: the programs inherit an open descriptor of
 * the cluster's folder and reach it through /proc, which gives them that folder and nothing else.
 *
 * @param pathForServer the folder as PostgreSQL's programs must name it
 * @param prefix the words that go before each command
 */
record ClusterFolder(Path path, String pathForServer, List<String> prefix) {
    private static final String AS_OWNER = "exec 9<\"$1\"; owner=$2; shift 2;"
            + " exec setpriv --reuid \"$owner\" --regid \"$(id -g \"$owner\")\" --clear-groups \"$@\"";

    static ClusterFolder open(Path path) throws IOException {
        boolean root = new UnixSystem().getUid() == 0;
        if (!root && !Files.isWritable(path)) {
            throw new DatabaseException(
                    path + " belongs to " + Files.getOwner(path).getName()
                            + ". Start Clearway as the user who made it, take it over with chown -R, or choose another"
                            + " --data-dir.");
        }
        Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwx------"));
        if (!root) {
            return inside(path, List.of());
        }
        if (Files.getAttribute(path, "unix:uid").equals(0)) {
            handToPostgres(path);
        }
        String owner = Files.getOwner(path).getName();
        var direct =
                new ClusterFolder(path, path.toString(), List.of("sh", "-c", AS_OWNER, "sh", path.toString(), owner));
        return direct.run("", "test", "-x", path.toString()).succeeded()
                ? inside(path, direct.prefix)
                : new ClusterFolder(path, "/proc/self/fd/9", direct.prefix);
    }

    /** pg_ctl hands its paths to a shell, which would expand a $ in them. So the programs work in the folder. */
    private static ClusterFolder inside(Path path, List<String> prefix) {
        List<String> words = new ArrayList<>(prefix);
        words.addAll(List.of("sh", "-c", "cd \"$1\" && shift && exec \"$@\"", "sh", path.toString()));
        return new ClusterFolder(path, ".", words);
    }

    Command run(String input, String... words) throws IOException {
        List<String> all = new ArrayList<>(prefix);
        all.addAll(List.of(words));
        return Command.run(all, input);
    }

    /** The folder itself goes last, so that a hand-over that was cut short is done again. */
    private static void handToPostgres(Path path) throws IOException {
        try (Stream<Path> tree = Files.walk(path)) {
            UserPrincipal postgres =
                    path.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("postgres");
            for (Path file : tree.skip(1).toList()) {
                Files.getFileAttributeView(file, PosixFileAttributeView.class, LinkOption.NOFOLLOW_LINKS)
                        .setOwner(postgres);
            }
            Files.setOwner(path, postgres);
        } catch (UserPrincipalNotFoundException e) {
            throw new DatabaseException(
                    "PostgreSQL does not run as root, and there is no postgres user. Start Clearway as an ordinary"
                            + " user.",
                    e);
        }
    }
}
