package dev.assay.internal.cli.commands;

import dev.assay.internal.cli.client.Client;
import dev.assay.internal.contract.http.Approval;
import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.http.Proposal;
import dev.assay.internal.contract.report.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code assay approve}. */
@Command(name = "approve", description = "Send out the round that is waiting for approval.")
public final class ApproveCommand extends CampaignCommand {
    @Option(names = "--show", description = "Only list its tests.")
    private boolean show;

    @Option(
            names = "--proposal",
            paramLabel = "N",
            description = "Approve only if the proposal is still the one that --show numbered so.")
    private @Nullable Long seen;

    @Option(
            names = "--without",
            paramLabel = "ITEM",
            description = "Strike this test out. It is not proposed again. May be repeated.")
    private List<String> without = new ArrayList<>();

    @Override
    public void run() {
        Client client = server.client();
        if (show) {
            Proposal proposal = client.campaigns().proposal(id);
            terminal.result(
                    proposal,
                    () -> Stream.concat(
                                    Stream.of(
                                            "Proposal " + proposal.version() + ", for round " + proposal.round()
                                                    + ": "
                                                    + Wording.count(
                                                            proposal.queries().size(), "test") + ", costing "
                                                    + proposal.cost().toPlainString() + ".",
                                            client.status(id).afterApproving(proposal)),
                                    proposal.queries().stream().map(test -> "  " + test.id() + ": " + test.reason()))
                            .toList());
        } else {
            CampaignStatus status = client.control()
                    .approve(
                            id,
                            new Approval(
                                    seen != null
                                            ? seen
                                            : client.campaigns().proposal(id).version(),
                                    without));
            terminal.result(status, () -> List.of("Approved. " + status.activity()));
        }
    }
}
