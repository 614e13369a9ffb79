package dev.assay.internal.cli.commands;

import dev.assay.internal.contract.http.CampaignStatus;
import java.util.List;
import picocli.CommandLine.Command;

/** {@code assay resume}. */
@Command(
        name = "resume",
        description =
                "Catch up with the oracle's answers, and get a failed or stuck campaign going. It orders no test twice.")
public final class ResumeCommand extends CampaignCommand {
    @Override
    public void run() {
        CampaignStatus status = server.client().control().resume(id);
        terminal.result(status, () -> List.of(status.ended() ? "The campaign has ended." : "The campaign goes on."));
    }
}
