package dev.assay.internal.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Processes that are stopped until this is closed. Their sockets stay open, and nothing answers. */
record Frozen(List<ProcessHandle> processes) implements AutoCloseable {
    static Frozen of(ProcessHandle process) {
        Cluster.signal("STOP", process.pid());
        Frozen frozen = new Frozen(
                Stream.concat(Stream.of(process), process.descendants()).toList());
        frozen.signal("STOP");
        return frozen;
    }

    /** The embedded PostgreSQL that has its files under this folder. */
    static Frozen database(Path folder) throws IOException {
        return of(ProcessHandle.of(Long.parseLong(Files.readAllLines(folder.resolve("database/data/postmaster.pid"))
                        .get(0)))
                .orElseThrow());
    }

    private void signal(String name) {
        Cluster.signal(name, processes.stream().mapToLong(ProcessHandle::pid).toArray());
    }

    @Override
    public void close() {
        signal("CONT");
    }
}
