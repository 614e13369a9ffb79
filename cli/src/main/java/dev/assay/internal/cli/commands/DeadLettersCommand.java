package dev.assay.internal.cli.commands;

import dev.assay.internal.cli.client.Client;
import dev.assay.internal.contract.http.DeadLetter;
import dev.assay.internal.contract.http.Page;
import dev.assay.internal.contract.report.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code assay dead-letters}. */
@Command(name = "dead-letters", description = "List the latest records that a service could not handle.")
public final class DeadLettersCommand implements Runnable {
    private static final int LATEST = 100;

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
            Page<DeadLetter> letters = client.deadLetters().list(LATEST);
            terminal.result(
                    letters,
                    () -> letters.items().isEmpty()
                            ? List.of("There are no dead letters.")
                            : letters.items().stream()
                                    .map(letter -> String.join(
                                            "  ",
                                            letter.id(),
                                            letter.at(),
                                            letter.topic(),
                                            letter.key(),
                                            letter.reason()))
                                    .toList());
        } else {
            replayed.forEach(client.deadLetters()::replay);
            terminal.result(
                    Map.of("replayed", replayed),
                    () -> List.of("Replayed " + Wording.count(replayed.size(), "record") + "."));
        }
    }
}
