package dev.assay.internal.cli.commands;

import dev.assay.internal.cli.client.Client;
import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.routes.CampaignApi;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code assay list}. */
@Command(name = "list", description = "List the campaigns, newest first.")
public final class ListCommand implements Runnable {
    private static final String ROW = "%-36s  %-8s  %6s  %7s  %s";

    @Mixin
    private Server server;

    @Mixin
    private Terminal terminal;

    @Override
    public void run() {
        CampaignApi api = server.client().campaigns();
        // The newest come first, so the first page is after none.
        List<CampaignStatus> campaigns =
                Client.all((after, limit) -> api.list(after == 0 ? null : after, limit, "", ""));
        terminal.result(
                Map.of("campaigns", campaigns),
                () -> Stream.of(
                                campaigns.stream()
                                        .filter(campaign ->
                                                !campaign.lockedInDoubt().isEmpty())
                                        .map(campaign -> name(campaign) + ": " + campaign.lockAlarm()),
                                Stream.of(ROW.formatted("ID", "STATE", "ROUNDS", "QUERIES", "NAME")),
                                campaigns.stream()
                                        .map(campaign -> ROW.formatted(
                                                campaign.id(),
                                                campaign.state(),
                                                campaign.rounds(),
                                                campaign.queryCount(),
                                                name(campaign))))
                        .flatMap(lines -> lines)
                        .toList());
    }

    private static String name(CampaignStatus campaign) {
        return campaign.name() + (campaign.simulated() ? " (simulated)" : "");
    }
}
