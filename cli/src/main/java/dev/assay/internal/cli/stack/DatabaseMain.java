package dev.assay.internal.cli.stack;

import dev.assay.internal.cli.support.Pause;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/** PostgreSQL with durable settings and its data in the working directory. The argument is its port. */
public final class DatabaseMain {
    private static final Path DATA = Path.of("data").toAbsolutePath();
    private static final Path LOCK = DATA.resolve("postmaster.pid");
    private static final Path PROGRAMS = Path.of("programs").toAbsolutePath();

    private DatabaseMain() {}

    public static void main(String[] port) {
        // Registered first, and so in force even if the parent dies while the server is starting.
        Runtime.getRuntime().addShutdownHook(new Thread(DatabaseMain::shutDown));
        ChildStartup.start(() -> start(Integer.parseInt(port[0])));
    }

    private static volatile boolean owner;

    private static synchronized EmbeddedPostgres start(int port) throws IOException {
        owner = true;
        stopServer();
        removeStaleLock();
        EmbeddedPostgres database = EmbeddedPostgres.builder()
                .setPort(port)
                .setDataDirectoryCustomizer(unused -> DatabasePassword.require(Secrets.given(), DATA, PROGRAMS))
                .setConnectConfig("password", Secrets.given())
                .setDataDirectory(DATA)
                .setCleanDataDirectory(false)
                .setRegisterShutdownHook(false)
                .setOverrideWorkingDirectory(PROGRAMS.toFile())
                .setPGStartupWait(Duration.ofMinutes(2))
                .setLocaleConfig("locale", "C")
                .setServerConfig("fsync", "on")
                .setServerConfig("synchronous_commit", "on")
                .setServerConfig("shared_buffers", "512MB")
                .setServerConfig("listen_addresses", "127.0.0.1")
                .setServerConfig("unix_socket_directories", "''")
                // Why a server gives up belongs in the log. Its lesser errors can quote patients' data.
                .setServerConfig("log_min_messages", "fatal")
                .start();
        server().ifPresent(DatabaseMain::exitWith);
        return database;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Nothing is left to do once the process has exited.
    private static void exitWith(ProcessHandle server) {
        server.onExit().thenRun(() -> System.exit(1));
    }

    private static synchronized void shutDown() {
        if (owner) {
            stopServer();
        }
    }

    /** Also stops a server that a killed predecessor left running. SIGINT is PostgreSQL's fast, clean shutdown. */
    private static void stopServer() {
        server().ifPresent(server -> {
            try {
                new ProcessBuilder("sh", "-c", "kill -INT " + server.pid())
                        .start()
                        .waitFor();
                for (int wait = 0; wait < 200 && server().isPresent(); wait++) {
                    Thread.sleep(50);
                }
            } catch (IOException e) {
                server.destroy();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
    }

    /**
     * PostgreSQL honours its lock while any process has the number in it, even a dead one that nobody has reaped, or a
     * stranger after a reboot. The workers of a killed server end by themselves, but must have done so first.
     */
    private static void removeStaleLock() throws IOException {
        for (int wait = 0; Files.exists(LOCK) && ProcessHandle.allProcesses().anyMatch(DatabaseMain::isOurs); wait++) {
            if (wait == 300) {
                throw new IOException("an earlier PostgreSQL is still running in " + DATA);
            }
            Pause.millis(200);
        }
        Files.deleteIfExists(LOCK);
    }

    /** The process in the lock file, provided that its number has not since passed to another program. */
    private static Optional<ProcessHandle> server() {
        try {
            return Files.readAllLines(LOCK).stream()
                    .findFirst()
                    .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid.strip())))
                    .filter(DatabaseMain::isOurs);
        } catch (IOException | NumberFormatException e) {
            return Optional.empty();
        }
    }

    private static boolean isOurs(ProcessHandle process) {
        try {
            return process.info()
                    .command()
                    .orElse("")
                    .startsWith(PROGRAMS.toRealPath().toString());
        } catch (IOException e) {
            return false;
        }
    }
}
