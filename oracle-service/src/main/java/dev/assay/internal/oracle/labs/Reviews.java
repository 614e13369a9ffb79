package dev.assay.internal.oracle.labs;

import dev.assay.internal.messaging.Outbox;
import dev.assay.internal.oracle.store.KnownCampaigns;
import dev.assay.internal.oracle.store.Order;
import dev.assay.internal.oracle.store.Orders;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.stream.Collectors;

/** Applies the rule again to the orders whose time has come: passes that have aged, and doubts from before an upgrade. */
@ApplicationScoped
public class Reviews {
    private static final int BATCH = 200;

    private final Outbox outbox;
    private final Labs labs;

    Reviews(Outbox outbox, Labs labs) {
        this.outbox = outbox;
        this.labs = labs;
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void reviewWhatIsDue() {
        List<Order> due;
        do {
            due = outbox.call(transaction -> new Orders(transaction.sql()).dueForReview(BATCH));
            due.stream()
                    .collect(Collectors.groupingBy(
                            Order::campaignId, Collectors.mapping(Order::id, Collectors.toList())))
                    .forEach(this::review);
        } while (due.size() == BATCH);
    }

    /** Every replica may do so, since it works under the campaign's lock. */
    private void review(String campaignId, List<String> orderIds) {
        outbox.run(transaction -> {
            new KnownCampaigns(transaction.sql()).lock(campaignId);
            new Orders(transaction.sql())
                    .byIds(orderIds)
                    .values()
                    .forEach(order -> labs.desk(order.lab()).review(transaction, order));
        });
    }
}
