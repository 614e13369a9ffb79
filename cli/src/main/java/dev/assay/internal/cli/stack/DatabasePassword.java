package dev.assay.internal.cli.stack;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.zonky.test.db.postgres.util.LinuxUtils;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Makes a stopped PostgreSQL ask for a password. It is set in single-user mode, so the server never listens without one. */
final class DatabasePassword {
    private DatabasePassword() {}

    static void require(String password, Path data, Path programs) {
        try {
            Files.writeString(data.resolve("pg_hba.conf"), "host all all 127.0.0.1/32 scram-sha-256\n");
            // PostgreSQL refuses to run as root, which the library gets round in the same way.
            List<String> command =
                    new ArrayList<>(LinuxUtils.isUnshareAvailable() ? List.of("unshare", "-U") : List.of());
            command.addAll(List.of(server(programs).toString(), "--single", "-D", data.toString()));
            command.addAll(List.of(
                    "-c",
                    "exit_on_error=on",
                    "-c",
                    "log_min_messages=fatal",
                    "-c",
                    "log_min_error_statement=panic",
                    "postgres"));
            Process single = new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            try (OutputStream statements = single.getOutputStream()) {
                statements.write(("ALTER ROLE postgres PASSWORD '" + password + "'\n").getBytes(UTF_8));
            }
            if (single.onExit().join().exitValue() != 0) {
                throw new IOException("PostgreSQL did not take its password");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The library unpacks each build into a folder of its own, and does not say which. */
    private static Path server(Path programs) throws IOException {
        try (Stream<Path> builds = Files.list(programs)) {
            return builds.map(build -> build.resolve("bin/postgres"))
                    .filter(Files::isExecutable)
                    .max(Comparator.comparingLong(server -> server.toFile().lastModified()))
                    .orElseThrow(() -> new IOException("PostgreSQL is missing from " + programs));
        }
    }
}
