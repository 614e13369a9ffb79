package dev.assay.internal.cli.stack;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/** Sole use of the working directory, until the process ends. */
final class DirectoryLock {
    private static final List<FileLock> HELD = new ArrayList<>();

    private DirectoryLock() {}

    /** Waits until any predecessor has shut down. */
    static void acquire() throws IOException {
        HELD.add(FileChannel.open(Path.of("tenant.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)
                .lock());
    }
}
