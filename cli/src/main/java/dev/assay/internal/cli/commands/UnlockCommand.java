package dev.assay.internal.cli.commands;

import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.http.Selection;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code assay unlock}. */
@Command(name = "unlock", description = "Release locked exchanges, and their people.")
public final class UnlockCommand extends CampaignCommand {
    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "NAME",
            description = "For each exchange, one of its transplants, donors or recipients.")
    private List<String> names = new ArrayList<>();

    @Option(
            names = "--reason",
            paramLabel = "TEXT",
            description = "Why they fell through, for the history and the programme's report.")
    private @Nullable String reason;

    @Override
    public void run() {
        CampaignStatus status =
                server.client().control().unlock(id, Selection.ofItems(names).because(reason));
        terminal.result(status, () -> List.of("Unlocked. " + status.activity()));
    }
}
