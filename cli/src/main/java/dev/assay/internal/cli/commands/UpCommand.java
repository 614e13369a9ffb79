package dev.assay.internal.cli.commands;

import dev.assay.internal.cli.stack.Stack;
import dev.assay.internal.cli.support.Pause;
import dev.assay.internal.model.InvalidInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code assay up}. */
@Command(
        name = "up",
        description = "Run the whole stack on loopback until interrupted. It resumes from its data directory.")
public final class UpCommand implements Runnable {
    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            description = "Where campaigns and logs are kept (default: .assay). It is closed to other users.")
    private Path directory = Path.of(".assay");

    @Option(names = "--port", paramLabel = "N", description = "The planner's port (default 8080; 0 picks a free one).")
    private int port = 8080;

    @Option(names = "--oracle-port", paramLabel = "N", description = "The oracle's port (default: a free one).")
    private int oraclePort;

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "A properties file for the services, such as the labs' settings.")
    private @Nullable Path config;

    @Mixin
    private InfrastructureFlags infrastructure;

    @Mixin
    private Terminal terminal;

    @Override
    public void run() {
        if (config != null && !Files.isReadable(config)) {
            throw new InvalidInputException(config + ": it cannot be read. Check the path.");
        }
        terminal.note("Starting the broker, the database and the three services.");
        try (Stack stack = Stack.in(
                directory,
                port,
                oraclePort,
                infrastructure.external(),
                config == null
                        ? Map.of()
                        : Map.of(
                                "QUARKUS_CONFIG_LOCATIONS",
                                config.toAbsolutePath().toUri().toString()))) {
            terminal.result(
                    Map.of(
                            "url",
                            stack.plannerUrl(),
                            "oracleUrl",
                            stack.oracleUrl(),
                            "kafka",
                            stack.kafkaAddress(),
                            "database",
                            stack.databaseUrl()),
                    () -> addresses(stack));
            terminal.note("Data and logs are in " + directory + ". Press Ctrl-C to stop.");
            while (true) {
                Pause.millis(500);
                stack.restartTheDead(terminal::note);
            }
        }
    }

    /** The JSON has no token, since scripts write it to files and logs. */
    private static List<String> addresses(Stack stack) {
        List<String> lines = new ArrayList<>(
                List.of("Assay is up at " + stack.plannerUrl(), "The lab's page is at " + stack.oracleUrl()));
        stack.token()
                .ifPresent(token -> lines.addAll(List.of(
                        "These addresses sign you in, so keep them to yourself:",
                        "  the console:    " + stack.plannerUrl() + "/sign-in?token=" + token,
                        "  the lab's page: " + stack.oracleUrl() + "/sign-in?token=" + token)));
        return lines;
    }
}
