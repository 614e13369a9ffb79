package dev.assay.internal.planner.flow;

import dev.assay.internal.messaging.Outbox;
import dev.assay.internal.planner.store.Campaigns;
import dev.assay.internal.planner.store.KnownPasses;
import dev.assay.internal.planner.store.QueryRow;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** Applies each campaign's policy to its overdue queries and its known passes. Every replica may do so, since it works under the campaign's lock. */
@ApplicationScoped
public class Deadlines {
    private final Outbox outbox;

    Deadlines(Outbox outbox) {
        this.outbox = outbox;
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void expireKnownPasses() {
        for (String id : outbox.call(transaction -> KnownPasses.due(transaction.sql()))) {
            outbox.run(transaction -> new Campaigns(transaction.sql()).lock(id).ifPresent(campaign -> {
                if (new KnownPasses(transaction.sql(), id).expire()) {
                    Transitions.revised(transaction, campaign);
                }
            }));
        }
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void enforce() {
        for (String id : outbox.call(transaction -> new Campaigns(transaction.sql()).pastDeadlines())) {
            outbox.run(transaction -> new Campaigns(transaction.sql()).lock(id).ifPresent(campaign -> {
                Ordering ordering = new Ordering(transaction, campaign);
                List<QueryRow> overdue = ordering.queries().inState("overdue");
                if (!overdue.isEmpty()) {
                    ordering.applyPolicy(overdue);
                    Transitions.progressed(transaction, campaign);
                }
            }));
        }
    }
}
