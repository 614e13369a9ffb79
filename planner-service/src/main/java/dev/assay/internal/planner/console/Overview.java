package dev.assay.internal.planner.console;

import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.http.Proposal;
import dev.assay.internal.web.Htmx;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;

/** The live part of a campaign's page. {@code tests} are the first of those that are proposed or out. */
public record Overview(CampaignStatus status, int answered, Optional<Proposal> proposal, List<Proposal.Test> tests) {
    public Optional<Chart> chart() {
        return Chart.ofProgress(status);
    }

    /** Rounded down, as in the report. */
    public String share() {
        BigDecimal bound = status.upperBound();
        return bound == null
                ? "–"
                : (bound.signum() == 0
                                ? "100"
                                : status.value()
                                        .movePointRight(2)
                                        .divide(bound, 1, RoundingMode.DOWN)
                                        .stripTrailingZeros()
                                        .toPlainString())
                        + "%";
    }

    public String fingerprint() {
        return Htmx.fingerprint(
                List.of(status, answered, proposal.map(Proposal::version).orElse(0L)));
    }
}
