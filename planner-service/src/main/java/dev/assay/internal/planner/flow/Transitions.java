package dev.assay.internal.planner.flow;

import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.contract.report.History;
import dev.assay.internal.messaging.Outbox;
import dev.assay.internal.contract.events.PlanningRequested;
import dev.assay.internal.planner.store.Campaign;
import dev.assay.internal.planner.store.Campaigns;
import dev.assay.internal.planner.store.Journal;
import dev.assay.internal.planner.store.Queries;
import java.util.function.BiConsumer;

/** The changes of state that several flows share. Each runs in a transaction that holds the campaign's lock. */
final class Transitions {
    private Transitions() {}

    /** After news that leaves value and bound true: plans again, once enough answers are in. A finished campaign reopens. */
    static void progressed(Outbox.Transaction transaction, Campaign campaign) {
        moveOn(transaction, campaign, false);
    }

    /** After a correction, retraction or withdrawal: value and bound are worked out again at once. */
    static void revised(Outbox.Transaction transaction, Campaign campaign) {
        new Campaigns(transaction.sql()).forgetFigures(campaign.id());
        moveOn(transaction, campaign, true);
    }

    private static void moveOn(Outbox.Transaction transaction, Campaign campaign, boolean atOnce) {
        if (campaign.state() == Campaign.State.FAILED) {
            return;
        }
        if (campaign.state() == Campaign.State.FINISHED) {
            new Journal(transaction.sql(), campaign.id()).note(History.Event.SUPERSEDED, campaign.revisions(), "");
        }
        Queries queries = new Queries(transaction.sql(), campaign.id());
        int open = queries.countOut(1);
        boolean plan =
                atOnce || open == 0 || campaign.state() == Campaign.State.PLANNING || enoughIsIn(campaign, queries);
        long version = new Campaigns(transaction.sql())
                .advance(campaign.id(), plan ? Campaign.State.PLANNING : Campaign.State.WAITING, open);
        if (plan) {
            transaction.emit(new PlanningRequested(campaign.id(), version));
        }
    }

    private static boolean enoughIsIn(Campaign campaign, Queries queries) {
        Options options = campaign.options();
        return options.replansEarly()
                && options.replansWith(queries.countOut(campaign.rounds()), queries.roundSize(campaign.rounds()));
    }

    static void fail(Outbox.Transaction transaction, Campaign campaign, String reason) {
        new Ordering(transaction, campaign).cancelAll("");
        new Campaigns(transaction.sql()).fail(campaign.id(), reason);
    }

    /** Does the work only if the campaign has not moved on since it was in this state and version. */
    static void ifStillAt(
            Outbox outbox,
            String campaignId,
            Campaign.State state,
            long version,
            BiConsumer<Outbox.Transaction, Campaign> work) {
        outbox.run(transaction -> new Campaigns(transaction.sql())
                .lock(campaignId)
                .filter(campaign -> campaign.isAt(state, version))
                .ifPresent(campaign -> work.accept(transaction, campaign)));
    }
}
