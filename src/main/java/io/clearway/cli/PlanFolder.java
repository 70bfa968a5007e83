package io.clearway.cli;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import io.clearway.input.BadInputException;
import io.clearway.report.PlanFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileUtils;

/** The folder that gets a plan's files: all of them whole, or none, and never beside those of an earlier plan. */
final class PlanFolder {
    private final Path folder;

    private record Move(Path from, Path to) {}

    /** Makes the folder, and refuses one in which writing would fail or would destroy one of the inputs. */
    PlanFolder(Path folder, List<Path> inputs) throws IOException {
        this.folder = folder;
        make(folder);
        for (PlanFile file : PlanFile.values()) {
            Path target = folder.resolve(file.fileName());
            if (Files.isDirectory(target) || isOneOf(inputs, target)) {
                throw new BadInputException(target + " is in the way of the plan's file of that name."
                        + " Rename it, or give --out another folder.");
            }
        }
    }

    /** Makes a folder for --out, and refuses one that cannot be written to. */
    static void make(Path folder) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw new BadInputException(
                    folder + " cannot be made a folder. Give --out a folder that you may write to.", e);
        }
        if (!Files.isWritable(folder)) {
            throw new BadInputException(folder + " is read-only. Give --out a folder that you may write to.");
        }
    }

    private static boolean isOneOf(List<Path> inputs, Path target) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(input) && Files.exists(target) && Files.isSameFile(input, target)) {
                return true;
            }
        }
        return false;
    }

    /** After a failure the folder is as it was. */
    void replace(Map<PlanFile, byte[]> files) throws IOException {
        Path scratch = Files.createTempDirectory(folder, ".clearway-");
        Deque<Move> made = new ArrayDeque<>();
        try {
            for (Map.Entry<PlanFile, byte[]> file : files.entrySet()) {
                Files.write(scratch.resolve(file.getKey().fileName()), file.getValue());
            }
            // All the old files leave before the first new one comes, so that even a kill leaves no mixture.
            for (PlanFile file : files.keySet()) {
                Path old = folder.resolve(file.fileName());
                if (Files.exists(old, NOFOLLOW_LINKS)) {
                    made.push(move(old, scratch.resolve("old-" + file.fileName())));
                }
            }
            for (PlanFile file : files.keySet()) {
                made.push(move(scratch.resolve(file.fileName()), folder.resolve(file.fileName())));
            }
        } catch (IOException e) {
            // Should this fail too, the scratch folder stays, with the old files in it.
            for (Move move : made) {
                move(move.to(), move.from());
            }
            FileUtils.deleteQuietly(scratch.toFile());
            throw e;
        }
        FileUtils.deleteQuietly(scratch.toFile());
    }

    private static Move move(Path from, Path to) throws IOException {
        Files.move(from, to, ATOMIC_MOVE);
        return new Move(from, to);
    }
}
