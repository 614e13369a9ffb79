package dev.assay.internal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.internal.cli.stack.Child;
import dev.assay.internal.cli.stack.DatabaseAccess;
import dev.assay.internal.cli.stack.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The database of {@code assay up}, after a power cut. */
class EmbeddedDatabaseIT {
    private final DatabaseAccess access = DatabaseAccess.fresh();
    private final Database database = new Database(access.jdbcUrl());

    @TempDir
    Path folder;

    @Test
    void resumesWithItsPasswordThoughAnotherProgramHasTheNumberInItsLock() throws IOException {
        Child postgres = new Installation(Workspace.DISTRIBUTION).database(folder, access);
        Process stranger = new ProcessBuilder("cat").start();
        try {
            awaitStarted(postgres);
            database.query("CREATE TABLE answers AS SELECT 'pass' AS outcome");

            // As in a directory from before there were passwords.
            database.query("ALTER ROLE postgres PASSWORD NULL");
            Files.writeString(folder.resolve("data/pg_hba.conf"), "host all all 127.0.0.1/32 trust\n");

            Path lock = folder.resolve("data/postmaster.pid");
            List<String> lines = new ArrayList<>(Files.readAllLines(lock));
            ProcessHandle server =
                    ProcessHandle.of(Long.parseLong(lines.get(0))).orElseThrow();
            postgres.process().destroyForcibly().onExit().join();
            server.destroyForcibly();
            RunningStack.awaitGone(List.of(server));
            lines.set(0, Long.toString(stranger.pid()));
            Files.write(lock, lines);

            postgres.restart();
            awaitStarted(postgres);
            assertThat(database.query("SELECT outcome FROM answers")).containsExactly("pass");
            assertThat(stranger.isAlive()).isTrue();
            assertThatThrownBy(
                            () -> new Database(new DatabaseAccess(access.port(), "guess").jdbcUrl()).query("SELECT 1"))
                    .hasMessageContaining("password authentication failed");
        } finally {
            stranger.destroy();
            postgres.signalStop();
            postgres.awaitStop();
        }
    }

    private void awaitStarted(Child postgres) {
        RunningStack.soon()
                .failFast(postgres::checkAlive)
                .ignoreExceptions()
                .until(() -> !database.query("SELECT 1").isEmpty());
    }
}
