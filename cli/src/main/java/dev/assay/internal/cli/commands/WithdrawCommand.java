package dev.assay.internal.cli.commands;

import dev.assay.internal.contract.http.CampaignStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code assay withdraw}. */
@Command(name = "withdraw", description = "Take items or participants out of a campaign, for good.")
public final class WithdrawCommand extends CampaignCommand {
    @Parameters(index = "1..*", paramLabel = "ITEM", description = "The items' ids.")
    private List<String> items = new ArrayList<>();

    @Option(
            names = "--participant",
            paramLabel = "NAME",
            description =
                    "A donor, recipient or vertex, with all their items. A name that fits two unrelated people is refused. May be repeated.")
    private List<String> participants = new ArrayList<>();

    @Option(names = "--donor", paramLabel = "NAME", description = "A donor, whose recipient stays. May be repeated.")
    private List<String> donors = new ArrayList<>();

    @Option(
            names = "--recipient",
            paramLabel = "NAME",
            description = "A recipient, with their donors. May be repeated.")
    private List<String> recipients = new ArrayList<>();

    @Option(
            names = "--left",
            paramLabel = "NAME",
            description = "One of an assignment's left side, or a row. May be repeated.")
    private List<String> left = new ArrayList<>();

    @Option(
            names = "--right",
            paramLabel = "NAME",
            description = "One of its right side, or a column. May be repeated.")
    private List<String> right = new ArrayList<>();

    @Override
    public void run() {
        CampaignStatus status = server.client()
                .control(
                        id,
                        "withdraw",
                        Map.of(
                                "items",
                                items,
                                "participants",
                                participants,
                                "donors",
                                donors,
                                "recipients",
                                recipients,
                                "left",
                                left,
                                "right",
                                right));
        terminal.result(status, () -> List.of("Withdrawn. " + status.activity()));
    }
}
