package dev.assay.internal.cli.commands;

import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.http.Selection;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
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

    @Override
    public void run() {
        CampaignStatus status = server.client().control().unlock(id, Selection.ofItems(names));
        terminal.result(status, () -> List.of("Unlocked. " + status.activity()));
    }
}
