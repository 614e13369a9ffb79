package dev.assay.internal.cli.commands;

import dev.assay.internal.cli.client.Client;
import dev.assay.internal.contract.http.LabCheck;
import dev.assay.internal.contract.http.RecordedResult;
import dev.assay.internal.contract.routes.AnswerApi;
import dev.assay.internal.formats.table.Csv;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.InvalidInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code assay lab}. */
@Command(
        name = "lab",
        description = "Work with the labs that the oracle is set up for.",
        subcommands = {LabCommand.Check.class, LabCommand.Recorded.class})
public final class LabCommand {
    private LabCommand() {}

    /** {@code assay lab check}. */
    @Command(
            name = "check",
            description =
                    "See whether a lab can be reached and signed in to. Nothing is ordered or stored. Exit status 1 means that it cannot.")
    public static final class Check implements Callable<Integer> {
        @Parameters(index = "0", paramLabel = "NAME", description = "The lab's name.")
        private String name;

        @Parameters(
                index = "1",
                arity = "0..1",
                paramLabel = "FILE",
                description = "A sample result, to see how it would be read.")
        private @Nullable Path sample;

        @Mixin
        private Server server;

        @Mixin
        private Terminal terminal;

        @Override
        public Integer call() {
            byte[] bytes = sample == null ? new byte[0] : Input.of(sample).bytes();
            if (sample != null && bytes.length == 0) {
                throw new InvalidInputException(sample + ": it is empty. Check that it was saved.");
            }
            LabCheck check = server.client().checkLab(name, bytes);
            terminal.result(check, check::lines);
            return check.reachable() ? 0 : 1;
        }
    }

    /** {@code assay lab recorded}. */
    @Command(
            name = "recorded",
            description =
                    "Print a lab's recorded results as CSV, the last first. 'assay answer --correct' corrects one.")
    public static final class Recorded implements Runnable {
        @Parameters(index = "0", paramLabel = "NAME", description = "The lab's name.")
        private String name;

        @Option(
                names = "--search",
                paramLabel = "TEXT",
                description = "Only those with this in their item, reference, identifiers or campaign.")
        private String search = "";

        @Mixin
        private Server server;

        @Mixin
        private Terminal terminal;

        @Override
        public void run() {
            AnswerApi answers = server.client().answers();
            List<RecordedResult> results = Client.all((after, limit) -> answers.recorded(name, search, after, limit));
            terminal.content(
                    Map.of("results", results),
                    () -> Csv.write(
                            List.of("id", "value", "reference", "campaignId", "by", "at"),
                            results.stream()
                                    .map(result -> List.of(
                                            result.test().id(),
                                            result.value(),
                                            result.test().reference(),
                                            result.test().campaignId(),
                                            result.by(),
                                            result.at()))));
        }
    }
}
