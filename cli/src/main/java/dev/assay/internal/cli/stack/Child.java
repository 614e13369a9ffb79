package dev.assay.internal.cli.stack;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.internal.cli.support.Failure;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.FileUtils;

/**
 * A JVM that runs in a directory of its own and logs to a file there. It ends when its standard input closes, which
 * happens however this process dies.
 */
public final class Child {
    private static final Duration GRACE = Duration.ofSeconds(15);

    private final String name;
    private final Path log;
    private final ProcessBuilder builder;
    private Process process;

    public Child(String name, Path directory, List<String> javaArguments, Map<String, String> environment) {
        this.name = name;
        log = directory.resolve(name + ".log");
        // Java cannot set the mask that keeps all of a process's files private.
        List<String> command = new ArrayList<>(List.of("sh", "-c", "umask 077 && exec \"$@\"", "sh"));
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:+UseSerialGC", "-Djava.io.tmpdir=" + scratch(directory)));
        command.addAll(tuning());
        command.addAll(javaArguments);
        builder = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        builder.environment().putAll(environment);
        process = launch(builder, directory, log);
    }

    /** What the launcher has chosen for this machine, unless the user has overridden it. */
    private static List<String> tuning() {
        return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.matches("-XX:(MaxTenuringThreshold|Tier4|[+-]UseTransparentHugePages).*"))
                .toList();
    }

    /** For its temporary files. */
    static Path scratch(Path directory) {
        return directory.toAbsolutePath().resolve("tmp");
    }

    private static Process launch(ProcessBuilder builder, Path directory, Path log) {
        try {
            // A process that was killed may have left an upload behind.
            FileUtils.deleteQuietly(scratch(directory).toFile());
            Files.createDirectories(scratch(directory), DataDirectory.PRIVATE_FOLDER);
            if (Files.notExists(log)) {
                Files.createFile(log, DataDirectory.PRIVATE_FILE);
            }
            return builder.start();
        } catch (IOException e) {
            throw new Failure("cannot start a process in " + directory + ": " + e.getMessage(), e);
        }
    }

    public String name() {
        return name;
    }

    public Process process() {
        return process;
    }

    public Path log() {
        return log;
    }

    public void restart() {
        process = launch(builder, builder.directory().toPath(), log);
    }

    public void checkAlive() {
        if (!process.isAlive()) {
            throw new Failure("the " + name + " has stopped. The end of its log:\n" + logTail());
        }
    }

    public String logTail() {
        try {
            List<String> lines = new String(Files.readAllBytes(log), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("\tat "))
                    .toList();
            return String.join("\n", lines.subList(Math.max(0, lines.size() - 12), lines.size()));
        } catch (IOException e) {
            return "(" + log + " cannot be read)";
        }
    }

    /** Asks it to end, without waiting. */
    public void signalStop() {
        try {
            process.getOutputStream().close();
        } catch (IOException e) {
            process.destroy();
        }
    }

    /** Waits for it to end, and kills it if it does not. */
    public void awaitStop() {
        try {
            if (!process.waitFor(GRACE.toMillis(), TimeUnit.MILLISECONDS)) {
                process.destroyForcibly().waitFor();
            }
        } catch (InterruptedException e) {
            process.destroyForcibly();
            Thread.currentThread().interrupt();
        }
    }
}
