package dev.assay.internal.cli.commands;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.contract.report.Wording;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;

/** {@code assay status}. */
@Command(name = "status", description = "Show where a campaign stands.")
public final class StatusCommand extends CampaignCommand {
    @Override
    public void run() {
        CampaignStatus status = server.client().status(id);
        terminal.result(status, () -> lines(status));
    }

    static List<String> lines(CampaignStatus status) {
        List<String> lines = new ArrayList<>();
        lines.add(status.name() + " (" + status.family() + ", oracle " + status.oracle() + "): " + status.state()
                + (status.stopReason() == null ? "" : ", " + status.stopReason()));
        requireNonNullElse(status.progress(), List.<Report.Round>of())
                .forEach(round -> lines.add(Wording.round(round)));
        lines.add(Wording.count(status.queryCount(), "test") + " asked. " + status.activity());
        if (status.upperBound() != null || (status.goal() != null && status.rounds() > 0)) {
            lines.add("Sure of " + status.worth().against(status.upperBound()) + ".");
        }
        lines.add(status.limits() + ".");
        if (status.simulated()) {
            lines.add(Wording.SIMULATED);
        }
        if (status.lateValue() != null) {
            lines.add(status.lateNews() + " 'assay revise " + status.id() + "' makes that plan.");
        }
        if (status.needlessQueries() > 0) {
            lines.add("Open tests that no longer help: " + status.needlessQueries() + ". 'assay queries " + status.id()
                    + " --state needless' lists them, and 'assay abandon' cancels them.");
        }
        lines.addAll(Wording.estimates(status.forecast(), status.learned()));
        status.warnings().forEach(warning -> lines.add("Warning: " + warning));
        if (status.suspendedQueries() > 0) {
            lines.add("'assay queries " + status.id()
                    + " --state suspended' says why. Settle on the console, at /campaigns/" + status.id()
                    + "/suspended.");
        }
        return lines;
    }
}
