package dev.assay.internal.cli.commands;

import dev.assay.internal.cli.client.Client;
import dev.assay.internal.contract.http.HeldResult;
import dev.assay.internal.contract.routes.AnswerApi;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code assay review}. */
@Command(name = "review", description = "List the labs' results that do not count as answers, and need a person.")
public final class ReviewCommand implements Runnable {
    @Option(
            names = "--dismiss",
            paramLabel = "N",
            description = "First take this result off the list. May be repeated.")
    private List<Long> dismissed = new ArrayList<>();

    @Mixin
    private Server server;

    @Mixin
    private Terminal terminal;

    @Override
    public void run() {
        AnswerApi answers = server.client().answers();
        dismissed.forEach(answers::dismiss);
        List<HeldResult> held = Client.all(answers::held);
        terminal.result(
                Map.of("results", held),
                () -> held.isEmpty()
                        ? List.of("No result needs a person.")
                        : held.stream().flatMap(ReviewCommand::lines).toList());
    }

    private static Stream<String> lines(HeldResult result) {
        if (!result.suspended()) {
            return Stream.of(line(result));
        }
        return Stream.of(
                        List.of(line(result)),
                        result.results().stream().map(said -> "     " + said).toList(),
                        List.of(
                                "   The answer is suspended. Settle it with 'assay answer --correct' or 'assay retract'."))
                .flatMap(List::stream);
    }

    private static String line(HeldResult result) {
        return "%d. %s, %s: %s %s (%s). %s"
                .formatted(
                        result.number(),
                        result.lab(),
                        result.id() == null ? result.reference() : result.id() + " of " + result.campaignId(),
                        result.code(),
                        result.reading(),
                        result.status(),
                        result.reason());
    }
}
