package dev.assay.internal.planner.console;

import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.http.Proposal;
import dev.assay.internal.contract.report.Wording;
import dev.assay.internal.web.Htmx;
import java.util.List;
import java.util.Optional;

/** The live part of a campaign's page. {@code tests} are the first of those that are proposed or out. */
public record Overview(
        CampaignStatus status,
        int answered,
        Optional<Proposal> proposal,
        List<Proposal.Test> tests,
        List<Chart.Mark> marks) {
    public Optional<Chart> chart() {
        return Chart.ofProgress(status, marks);
    }

    /** Rounded down, as in the report. */
    public String share() {
        return status.upperBound() == null ? "–" : Wording.percent(status.share());
    }

    public String afterApproval() {
        return proposal.map(status::afterApproving).orElse("");
    }

    public String fingerprint() {
        return Htmx.fingerprint(
                List.of(status, answered, proposal.map(Proposal::version).orElse(0L)));
    }
}
