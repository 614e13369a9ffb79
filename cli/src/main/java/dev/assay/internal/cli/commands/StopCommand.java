package dev.assay.internal.cli.commands;

import dev.assay.internal.contract.http.CampaignStatus;
import java.util.List;
import picocli.CommandLine.Command;

/** {@code assay stop}. */
@Command(name = "stop", description = "Ask nothing more, and finish a campaign with the best plan so far.")
public final class StopCommand extends CampaignCommand {
    @Override
    public void run() {
        CampaignStatus status = server.client().control().stop(id);
        terminal.result(
                status,
                () -> List.of(
                        status.ended()
                                ? "The campaign has ended."
                                : "The campaign is stopping. 'assay result " + id + " --wait' gives its plan."));
    }
}
