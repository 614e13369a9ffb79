package dev.assay.internal.cli.commands;

import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.http.Selection;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code assay reinstate}. */
@Command(
        name = "reinstate",
        description = "Let people or offers take part again whom another run has withdrawn or declined.")
public final class ReinstateCommand extends CampaignCommand {
    @Parameters(index = "1..*", arity = "1..*", paramLabel = "NAME", description = "A person's name, or an item's id.")
    private List<String> names = new ArrayList<>();

    @Override
    public void run() {
        CampaignStatus status = server.client().control().reinstate(id, Selection.ofItems(names));
        terminal.result(status, () -> List.of("Reinstated. " + status.activity()));
    }
}
