package dev.assay.internal.planner.console;

import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.planner.actions.report.CampaignViews;
import dev.assay.internal.planner.rules.Campaign;
import dev.assay.internal.web.Htmx;
import java.util.List;

/**
 * What must reach a reader of a page that is otherwise still.
 *
 * @param revision the plan that the page shows, or 0
 * @param basis if it shows a plan that is no revision: the campaign's mark when that was worked out. Else 0
 * @param mark rises whenever anything happens that a plan rests on
 */
public record Alerts(CampaignStatus status, int revision, long basis, long mark) {
    private static final int MOST_LATE_ANSWERS = 10_000_000;

    static Alerts of(CampaignViews views, String id) {
        Campaign campaign = views.campaign(id);
        return new Alerts(
                views.brief(campaign),
                0,
                0,
                campaign.version() * MOST_LATE_ANSWERS + campaign.late().answers());
    }

    Alerts showing(int shownRevision, long shownBasis) {
        return new Alerts(status, shownRevision, shownBasis, mark);
    }

    public boolean superseded() {
        return revision > 0
                && (revision != status.revisions() || !status.state().equals("finished"));
    }

    public boolean outdated() {
        return basis > 0 && basis != mark;
    }

    public String fingerprint() {
        return Htmx.fingerprint(List.of(
                status.suspendedQueries(),
                status.lockedInDoubt(),
                status.limits(),
                status.lateNews(),
                outdated(),
                superseded() ? status.activity() : ""));
    }
}
