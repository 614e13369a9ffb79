package dev.assay.internal.cli.commands;

import dev.assay.internal.cli.client.Client;
import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.http.Totals;
import dev.assay.internal.contract.report.Preview;
import dev.assay.internal.contract.report.Wording;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.options.Catalogue;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code assay continue}. */
@Command(
        name = "continue",
        description = "Go on with new totals, keeping every answer. Tests that a stop has cancelled are ordered again.")
public final class ContinueCommand extends CampaignCommand {
    @Option(
            names = "--budget",
            paramLabel = "X",
            description = "The most that all tests may cost, those done included.")
    private @Nullable String budget;

    @Option(names = "--rounds", paramLabel = "N", description = "The most rounds, those done included.")
    private @Nullable String rounds;

    @Option(
            names = "--epsilon",
            paramLabel = "X",
            description = "Stop once the plan is proven within this share of the best.")
    private @Nullable String epsilon;

    @Option(names = "--preview", description = "Only try out what that would buy, on drawn results. So does --trials.")
    private boolean preview;

    @Mixin
    private OptionFlags.Preview repeats;

    @Override
    public void run() {
        Totals totals = new Totals(
                budget == null ? null : Decimals.decimal(Catalogue.BUDGET.parse(budget)),
                rounds == null ? null : Catalogue.ROUNDS.parse(rounds),
                epsilon == null ? null : Decimals.decimal(Catalogue.EPSILON.parse(epsilon)));
        Client client = server.client();
        if (preview || !repeats.settings().texts().isEmpty()) {
            Preview figures =
                    client.previewContinuation(id, totals, repeats.settings().texts());
            terminal.result(figures, () -> {
                CampaignStatus now = client.status(id);
                return Stream.concat(
                                Stream.of("Now: " + Wording.count(now.queryCount(), "test") + ", and sure of "
                                        + now.worth().text() + ". The figures below count these."),
                                figures.lines().stream())
                        .toList();
            });
        } else {
            CampaignStatus status = client.control().goOn(id, totals);
            terminal.result(status, () -> List.of(status.limits() + ".", status.activity()));
        }
    }
}
