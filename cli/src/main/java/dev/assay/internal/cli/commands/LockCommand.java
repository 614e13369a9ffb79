package dev.assay.internal.cli.commands;

import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.http.Selection;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code assay lock}. */
@Command(name = "lock", description = "Keep scheduled exchanges of the last kidney plan in every later one.")
public final class LockCommand extends CampaignCommand {
    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "NAME",
            description = "For each exchange, one of its transplants, donors or recipients.")
    private List<String> names = new ArrayList<>();

    @Override
    public void run() {
        CampaignStatus status = server.client().control().lock(id, Selection.ofItems(names));
        terminal.result(status, () -> List.of("Locked. " + status.activity()));
    }
}
