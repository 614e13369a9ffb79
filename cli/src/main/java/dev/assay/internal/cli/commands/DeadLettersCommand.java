package dev.assay.internal.cli.commands;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.internal.cli.client.Client;
import dev.assay.internal.contract.report.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code assay dead-letters}. */
@Command(name = "dead-letters", description = "List the latest records that a service could not handle.")
public final class DeadLettersCommand implements Runnable {
    @Option(
            names = "--replay",
            paramLabel = "ID",
            description = "Put this one back on its topic instead. May be repeated.")
    private List<String> replayed = new ArrayList<>();

    @Mixin
    private Server server;

    @Mixin
    private Terminal terminal;

    @Override
    public void run() {
        Client client = server.client();
        if (replayed.isEmpty()) {
            JsonNode letters = client.deadLetters();
            terminal.result(
                    letters,
                    () -> letters.path("items").isEmpty()
                            ? List.of("There are no dead letters.")
                            : letters.path("items")
                                    .valueStream()
                                    .map(letter -> Stream.of("id", "at", "topic", "key", "reason")
                                            .map(field -> letter.path(field).asText())
                                            .collect(joining("  ")))
                                    .toList());
        } else {
            replayed.forEach(client::replay);
            terminal.result(
                    Map.of("replayed", replayed),
                    () -> List.of("Replayed " + Wording.count(replayed.size(), "record") + "."));
        }
    }
}
