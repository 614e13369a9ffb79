package dev.assay.internal.cli.commands;

import dev.assay.internal.contract.http.CampaignStatus;
import java.util.List;
import picocli.CommandLine.Command;

/** {@code assay revise}. */
@Command(
        name = "revise",
        description = "Make a new plan with the answers that came after the last. Nothing is ordered.")
public final class ReviseCommand extends CampaignCommand {
    @Override
    public void run() {
        CampaignStatus status = server.client().control().revise(id);
        terminal.result(status, () -> List.of(status.activity()));
    }
}
