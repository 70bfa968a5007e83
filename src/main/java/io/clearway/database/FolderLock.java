package io.clearway.database;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import io.clearway.input.BadInputException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** One owner for each data folder. The operating system lets go of the lock when its holder is killed. */
record FolderLock(Path folder, FileChannel channel) implements AutoCloseable {
    // Closing any channel on a file drops the whole process's lock on it, so a second one must never be opened.
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    static FolderLock take(Path realFolder) throws IOException {
        if (HELD.add(realFolder)) {
            FileChannel channel = null;
            boolean locked = false;
            try {
                channel = FileChannel.open(realFolder.resolve("clearway.lock"), CREATE, WRITE);
                locked = channel.tryLock() != null;
                if (locked) {
                    return new FolderLock(realFolder, channel);
                }
            } finally {
                if (!locked) {
                    if (channel != null) {
                        channel.close();
                    }
                    HELD.remove(realFolder);
                }
            }
        }
        throw new BadInputException("Another Clearway is using the data folder " + realFolder
                + ". Use that one, stop it, or choose another folder with --data-dir.");
    }

    @Override
    public void close() throws IOException {
        try {
            channel.close();
        } finally {
            HELD.remove(folder);
        }
    }
}
