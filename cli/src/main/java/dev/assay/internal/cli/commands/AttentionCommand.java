package dev.assay.internal.cli.commands;

import dev.assay.internal.cli.client.Client;
import dev.assay.internal.contract.http.Need;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code assay attention}. */
@Command(
        name = "attention",
        description =
                "List what needs a person: locked exchanges in doubt, approvals, suspended answers, overdue tests and superseded plans.")
public final class AttentionCommand implements Runnable {
    @Mixin
    private Server server;

    @Mixin
    private Terminal terminal;

    @Override
    public void run() {
        List<Need> needs = Client.all(server.client().attention()::list);
        terminal.result(
                Map.of("needs", needs),
                () -> needs.isEmpty()
                        ? List.of("Nothing needs a person.")
                        : needs.stream()
                                .map(need -> need.campaignId() + "  " + need.name()
                                        + (need.simulated() ? " (simulated): " : ": ") + need.inFull())
                                .toList());
    }
}
