package dev.assay.internal.cli.commands;

import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;

/** {@code assay delete}. */
@Command(name = "delete", description = "Erase a campaign, with its answers, for good.")
public final class DeleteCommand extends CampaignCommand {
    @Override
    public void run() {
        server.client().control().delete(id);
        terminal.result(Map.of("deleted", id), () -> List.of("The campaign is deleted."));
    }
}
