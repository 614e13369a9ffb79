package dev.assay.internal.planner.actions.record;

import dev.assay.internal.contract.events.AnswersRestated;
import dev.assay.internal.contract.events.OrdersRestated;
import dev.assay.internal.contract.events.TallyCompared;
import dev.assay.internal.contract.events.TallyRequested;
import dev.assay.internal.contract.json.Wire;
import dev.assay.internal.contract.report.History;
import dev.assay.internal.messaging.Reminders;
import dev.assay.internal.planner.actions.campaign.LockedCampaign;
import dev.assay.internal.planner.actions.campaign.Ordering;
import dev.assay.internal.planner.rules.CampaignEvent;
import dev.assay.internal.planner.rules.QueryRow;
import dev.assay.internal.planner.store.Campaigns;
import dev.assay.internal.planner.store.PlannerTables;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jboss.logging.Logger;

/** The planner's part in comparing tallies: what it does when the oracle asks for one, or replies. */
public record TallyIntake(PlannerTables tables) {
    private static final Logger LOG = Logger.getLogger(TallyIntake.class);

    public void requested(TallyRequested request) {
        String id = request.campaignId();
        Instant firstOrderedAt = request.firstOrderedAt() == null ? null : Instant.parse(request.firstOrderedAt());
        if (tables.campaigns().find(id).isPresent() || tables.deletions().includes(id, firstOrderedAt)) {
            tables.reminders().hurry(id);
        } else {
            tables.deletions().noteStray(id);
            LOG.warn(
                    "The oracle has a campaign that is unknown here, and was not deleted. Maybe a restore has lost it");
        }
    }

    public void compared(TallyCompared reply) {
        String id = reply.campaignId();
        tables.campaigns().lock(id).ifPresent(campaign -> {
            if (reply.differing().isEmpty()) {
                tables.reminders().settle(new Reminders.Reminder(id, reply.stamp()));
            }
            for (int block : reply.differing()) {
                Wire.batches(tables.restatements(id).block(block))
                        .forEach(batch -> tables.emit(new OrdersRestated(id, campaign.lab(), batch)));
            }
        });
    }

    /** The campaign is still here only if a restore has brought it back, and the oracle would never serve it again. */
    public void erased(String id) {
        Campaigns campaigns = tables.campaigns();
        campaigns.lock(id).ifPresent(campaign -> campaigns.delete(id));
        tables.reminders().drop(id);
    }

    /** Takes over the retries and cancellations that the oracle has carried out, and that a restore has lost here. */
    public void adoptAttempts(LockedCampaign campaign, List<AnswersRestated.MissedAnswers> entries) {
        Ordering ordering = campaign.ordering();
        Map<String, QueryRow> rows = campaign.queries()
                .byOrder(entries.stream()
                        .map(AnswersRestated.MissedAnswers::orderId)
                        .toList());
        List<QueryRow> cancelled = new ArrayList<>();
        for (AnswersRestated.MissedAnswers entry : entries) {
            QueryRow row = rows.get(entry.orderId());
            if (row == null || entry.attempt() < row.progress().attempt()) {
                continue;
            }
            while (row.progress().attempt() < entry.attempt()) {
                row = ordering.adoptRetry(row);
            }
            if (entry.cancelled() && row.out()) {
                cancelled.add(row);
            }
        }
        if (!cancelled.isEmpty()) {
            ordering.giveUp(cancelled, History.Event.CANCELLED, Ordering.ORACLE);
            campaign.queriesChanged(CampaignEvent.News.ACTION);
        }
    }
}
