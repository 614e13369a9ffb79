package dev.assay.internal.oracle.actions;

import dev.assay.internal.oracle.rules.Order;
import dev.assay.internal.oracle.store.OracleStore;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.stream.Collectors;

/** Applies the rule again to the orders whose time has come: passes that have aged, and suspensions from before an upgrade. */
@ApplicationScoped
public class Reviews {
    private static final int BATCH = 200;

    private final OracleStore store;

    Reviews(OracleStore store) {
        this.store = store;
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void reviewWhatIsDue() {
        List<Order> due;
        do {
            due = store.call(tables -> tables.orders().dueForReview(tables.now(), BATCH));
            due.stream()
                    .collect(Collectors.groupingBy(
                            Order::campaignId, Collectors.mapping(Order::id, Collectors.toList())))
                    .forEach(this::review);
        } while (due.size() == BATCH);
    }

    /** Every replica may do so, since it works under the campaign's lock. */
    private void review(String campaignId, List<String> orderIds) {
        store.run(tables -> {
            tables.campaigns().lock(campaignId);
            OrderChanges changes = new OrderChanges(tables);
            changes.review(orderIds, "Assay");
            changes.publish();
        });
    }
}
