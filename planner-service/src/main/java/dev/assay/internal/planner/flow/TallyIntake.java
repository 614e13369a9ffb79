package dev.assay.internal.planner.flow;

import dev.assay.internal.contract.report.History;
import dev.assay.internal.messaging.Outbox;
import dev.assay.internal.messaging.Reminders;
import dev.assay.internal.contract.json.Wire;
import dev.assay.internal.contract.events.AnswersRestated;
import dev.assay.internal.contract.events.OrdersRestated;
import dev.assay.internal.contract.events.TallyCompared;
import dev.assay.internal.contract.events.TallyRequested;
import dev.assay.internal.planner.store.Campaign;
import dev.assay.internal.planner.store.Campaigns;
import dev.assay.internal.planner.store.Deletions;
import dev.assay.internal.planner.store.QueryRow;
import dev.assay.internal.planner.store.Restatements;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jboss.logging.Logger;

/** The planner's part in comparing tallies: what it does when the oracle asks for one, or replies. */
record TallyIntake(Outbox.Transaction transaction) {
    private static final Logger LOG = Logger.getLogger(TallyIntake.class);

    void requested(TallyRequested request) {
        String id = request.campaignId();
        Instant firstOrderedAt = request.firstOrderedAt() == null ? null : Instant.parse(request.firstOrderedAt());
        if (new Campaigns(transaction.sql()).find(id).isPresent()
                || new Deletions(transaction.sql()).includes(id, firstOrderedAt)) {
            new Reminders(transaction.sql()).hurry(id);
        } else {
            new Deletions(transaction.sql()).noteStray(id);
            LOG.warn(
                    "The oracle has a campaign that is unknown here, and was not deleted. Maybe a restore has lost it");
        }
    }

    void compared(TallyCompared reply) {
        String id = reply.campaignId();
        new Campaigns(transaction.sql()).lock(id).ifPresent(campaign -> {
            if (reply.differing().isEmpty()) {
                new Reminders(transaction.sql()).settle(new Reminders.Reminder(id, reply.stamp()));
            }
            for (int block : reply.differing()) {
                Wire.batches(new Restatements(transaction.sql(), id).block(block))
                        .forEach(batch -> transaction.emit(
                                new OrdersRestated(id, campaign.setup().lab(), batch)));
            }
        });
    }

    /** The campaign is still here only if a restore has brought it back, and the oracle would never serve it again. */
    void erased(String id) {
        Campaigns campaigns = new Campaigns(transaction.sql());
        campaigns.lock(id).ifPresent(campaign -> campaigns.delete(id));
        new Reminders(transaction.sql()).drop(id);
    }

    /** Takes over the retries and cancellations that the oracle has carried out, and that a restore has lost here. */
    void adoptAttempts(Campaign campaign, List<AnswersRestated.Entry> entries) {
        Ordering ordering = new Ordering(transaction, campaign);
        Map<String, QueryRow> rows = ordering.queries()
                .byOrder(entries.stream().map(AnswersRestated.Entry::orderId).toList());
        List<QueryRow> cancelled = new ArrayList<>();
        for (AnswersRestated.Entry entry : entries) {
            QueryRow row = rows.get(entry.orderId());
            if (row == null || entry.attempt() < row.standing().attempt()) {
                continue;
            }
            while (row.standing().attempt() < entry.attempt()) {
                row = ordering.adoptRetry(row);
            }
            if (entry.cancelled() && row.out()) {
                cancelled.add(row);
            }
        }
        if (!cancelled.isEmpty()) {
            ordering.giveUp(cancelled, History.Event.CANCELLED, Ordering.ORACLE);
            Transitions.progressed(transaction, campaign);
        }
    }
}
