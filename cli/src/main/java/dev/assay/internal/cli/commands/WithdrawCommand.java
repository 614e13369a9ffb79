package dev.assay.internal.cli.commands;

import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.http.Impact;
import dev.assay.internal.contract.http.Selection;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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
                    "A donor, recipient or other participant, with all their items. A name that fits two unrelated people is refused. May be repeated.")
    private List<String> participants = new ArrayList<>();

    @Mixin
    private PeopleFlags people;

    @Option(names = "--reason", paramLabel = "TEXT", description = "Why, for the history.")
    private @Nullable String reason;

    @Option(names = "--dry-run", description = "Only say what would be cancelled, and what would break.")
    private boolean rehearsal;

    @Override
    public void run() {
        Selection selection = people.with(items, participants, reason);
        if (rehearsal) {
            Impact impact = server.client().inquiries().withdrawal(id, selection);
            terminal.result(
                    impact,
                    () -> Stream.concat(
                                    Stream.of(impact.sentence()),
                                    impact.broken().stream().map(part -> "  " + part))
                            .toList());
        } else {
            CampaignStatus status = server.client().control().withdraw(id, selection);
            terminal.result(status, () -> List.of("Withdrawn. " + status.activity()));
        }
    }
}
