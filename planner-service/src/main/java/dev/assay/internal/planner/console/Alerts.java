package dev.assay.internal.planner.console;

import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.web.Htmx;
import java.util.List;

/** What must reach a reader of a page that is otherwise still. {@code revision} is the plan that it shows, or 0. */
public record Alerts(CampaignStatus status, int revision) {
    public boolean superseded() {
        return revision > 0
                && (revision != status.revisions() || !status.state().equals("finished"));
    }

    public String fingerprint() {
        return Htmx.fingerprint(
                List.of(status.suspendedQueries(), status.lockedInDoubt(), superseded() ? status.activity() : ""));
    }
}
