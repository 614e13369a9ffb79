package dev.assay.internal.cli.commands;

import dev.assay.internal.contract.http.CampaignStatus;
import java.util.List;
import picocli.CommandLine.Command;

/** {@code assay acknowledge}. */
@Command(name = "acknowledge", description = "Take a superseded plan off the list of what needs a person.")
public final class AcknowledgeCommand extends CampaignCommand {
    @Override
    public void run() {
        CampaignStatus status = server.client().control().acknowledge(id);
        terminal.result(status, () -> List.of("Noted."));
    }
}
