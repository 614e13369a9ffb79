package dev.assay.internal.oracle.actions;

import dev.assay.internal.oracle.rules.Order;
import dev.assay.internal.oracle.rules.Reference;
import dev.assay.internal.oracle.store.OracleStore;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** All that a bridge may ask of the oracle about its own lab, beside handing in results. */
public final class LabDesk {
    private final OracleStore store;
    private final String lab;
    private final double requestsPerSecond;

    LabDesk(OracleStore store, String lab, double requestsPerSecond) {
        this.store = store;
        this.lab = lab;
        this.requestsPerSecond = requestsPerSecond;
    }

    /** Requests to a lab are spaced over all replicas. This takes the next turn, and waits for it. */
    public void awaitTurn() {
        double seconds = store.query(tables -> tables.pace(lab).takeTurn(1 / requestsPerSecond));
        try {
            TimeUnit.MICROSECONDS.sleep((long) (seconds * 1e6));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Postponed("interrupted");
        }
    }

    /** Empty unless it is this lab's. */
    public Optional<Order> order(String id) {
        return store.query(tables -> tables.orders().byId(id))
                .filter(order -> order.lab().equals(lab));
    }

    /** Has the bridge poll for the order's results. */
    public void watch(Order order, Duration delay) {
        store.update(tables -> tables.followUps().watch(order, delay));
    }

    public boolean wasSent(Reference attempt) {
        return store.query(tables -> tables.dispatches().wasSent(attempt));
    }

    public void noteFillerNumber(String number, Reference attempt) {
        store.update(tables -> tables.fillerNumbers(lab).add(number, attempt));
    }

    public List<String> referencesOf(String fillerNumber) {
        return store.query(tables -> tables.fillerNumbers(lab).references(fillerNumber));
    }

    /** If the topic is a new one, what the old one held goes out again. */
    public void useTopic(String topicId) {
        store.run(tables -> tables.labTopics().use(lab, topicId));
    }
}
