package dev.assay.internal.cli.commands;

import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.http.Widening;
import dev.assay.internal.model.Decimals;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code assay widen}. */
@Command(
        name = "widen",
        description = "Stretch the range of every item to hold a reading that lies outside it. Every answer is kept.")
public final class WidenCommand extends CampaignCommand {
    @Parameters(
            index = "1",
            paramLabel = "VALUE",
            description = "The new limit, in your own units. Leave room for later readings.")
    private String value;

    @Override
    public void run() {
        CampaignStatus status = server.client().control().widen(id, new Widening(Decimals.number(value, "the value")));
        terminal.result(
                status,
                () -> List.of("Every range now holds " + value + ". Hand the reading in again.", status.activity()));
    }
}
