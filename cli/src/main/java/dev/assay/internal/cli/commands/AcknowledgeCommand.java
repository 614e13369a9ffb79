package dev.assay.internal.cli.commands;

import dev.assay.internal.contract.http.CampaignStatus;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;

/** {@code assay acknowledge}. */
@Command(name = "acknowledge", description = "Take a superseded plan off the list of what needs a person.")
public final class AcknowledgeCommand extends CampaignCommand {
    @Override
    public void run() {
        CampaignStatus status = server.client().control(id, "acknowledge", Map.of());
        terminal.result(status, () -> List.of("Noted."));
    }
}
