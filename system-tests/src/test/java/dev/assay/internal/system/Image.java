package dev.assay.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.internal.contract.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files of the Dockerfile's last stage, laid out under a folder, and their programs run as plain processes. */
final class Image implements AutoCloseable {
    private static final Pattern COPY = Pattern.compile("COPY (?:--from=build /source/)?(\\S+) (/opt/\\S+[^/])");

    private final Path root;
    private final List<String> entrypoint = new ArrayList<>();
    private final Map<String, Process> running = new LinkedHashMap<>();

    Image(Path root) throws IOException {
        this.root = root;
        for (String line : Files.readAllLines(Workspace.ROOT.resolve("Dockerfile"))) {
            Matcher copy = COPY.matcher(line);
            if (copy.matches()) {
                Files.createDirectories(path(copy.group(2)).getParent());
                Files.createSymbolicLink(path(copy.group(2)), Workspace.ROOT.resolve(copy.group(1)));
            } else if (line.startsWith("ENTRYPOINT")) {
                entrypoint.addAll(List.of(Json.read(line.substring(line.indexOf('[')), String[].class)));
            }
        }
    }

    /** Where a path of the container is. */
    Path path(String inside) {
        return root.resolve(inside.substring(1));
    }

    /** Starts the entry point with these arguments. */
    Process start(String name, JsonNode arguments, Map<String, String> environment) throws IOException {
        return run(
                name,
                Stream.concat(entrypoint.stream(), arguments.valueStream().map(JsonNode::asText))
                        .toList(),
                environment);
    }

    Process run(String name, List<String> command, Map<String, String> environment) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command.stream()
                        .map(word -> word.startsWith("/") ? path(word).toString() : word)
                        .toList())
                .redirectErrorStream(true)
                .redirectOutput(root.resolve(name + ".log").toFile());
        builder.environment().putAll(environment);
        // So that a test that is killed leaves nothing behind, and a busy machine starts them sooner.
        builder.environment()
                .merge("ASSAY_JAVA_OPTS", " -Dassay.exit-with-parent=true -XX:TieredStopAtLevel=1", String::concat);
        running.put(name, builder.start());
        return running.get(name);
    }

    Process process(String name) {
        return running.get(name);
    }

    String log(String name) {
        try {
            return Files.readString(root.resolve(name + ".log"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Fails at once, with the log, if the process ends first. */
    void awaitProbe(String name, java.util.concurrent.Callable<Boolean> probe) {
        RunningStack.soon()
                .pollInterval(Duration.ofMillis(500))
                .atMost(Duration.ofMinutes(3))
                .ignoreExceptions()
                .failFast(() ->
                        assertThat(process(name).isAlive()).as(() -> log(name)).isTrue())
                .until(probe);
    }

    @Override
    public void close() {
        running.values().forEach(process -> process.destroyForcibly().onExit().join());
    }
}
