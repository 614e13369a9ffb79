package dev.assay.internal.planner.flow;

import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.contract.report.History;
import dev.assay.internal.messaging.Logs;
import dev.assay.internal.messaging.Outbox;
import dev.assay.internal.messaging.Reminders;
import dev.assay.internal.contract.json.Wire;
import dev.assay.internal.contract.events.Event;
import dev.assay.internal.contract.events.OrdersCancelled;
import dev.assay.internal.contract.events.OrdersPlaced;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Problem;
import dev.assay.internal.planner.store.Campaign;
import dev.assay.internal.planner.store.Campaigns;
import dev.assay.internal.planner.store.Journal;
import dev.assay.internal.planner.store.Orders;
import dev.assay.internal.planner.store.Queries;
import dev.assay.internal.planner.store.QueryRow;
import dev.assay.internal.service.Refusal;
import java.util.ArrayList;
import java.util.List;
import org.jboss.logging.Logger;

/** Places, repeats and cancels a locked campaign's orders: in its tables and, through the outbox, at the oracle. */
record Ordering(Outbox.Transaction transaction, Campaign campaign) {
    static final String ORACLE = "oracle";

    private static final Logger LOG = Logger.getLogger(Ordering.class);
    private static final String POLICY = "policy";

    void ask(Problem problem, Decision.Ask round) {
        List<QueryRow> rows = queries().insert(campaign, problem, round);
        new Campaigns(transaction.sql()).asked(campaign.id(), round, cost(rows));
        place(rows);
        Logs.about(
                campaign.id(),
                () -> LOG.infof("Round %d goes out, with %d queries", campaign.rounds() + 1, rows.size()));
    }

    /** Each further attempt is paid for, so all together must fit in the budget. */
    void retry(List<QueryRow> rows, String by) {
        if (!rows.isEmpty() && cost(rows) > budgetLeft()) {
            throw Refusal.conflict(
                    "The budget has " + Decimals.text(budgetLeft()) + " left, which does not pay for that.");
        }
        List<QueryRow> again = rows.stream()
                .map(row -> row.retried(campaign.setup().policy().due()))
                .toList();
        queries().update(again);
        journal().note(History.Event.RETRIED, again, by);
        new Campaigns(transaction.sql()).retried(campaign.id(), rows.size(), cost(rows));
        place(again);
    }

    /** Counts an attempt that the oracle already has. Its cost is spent, whatever the budget. */
    QueryRow adoptRetry(QueryRow row) {
        QueryRow retried = row.retried(campaign.setup().policy().due());
        QueryRow adopted =
                row.standing().givenUp() ? retried.with(retried.standing().abandoned()) : retried;
        queries().update(List.of(adopted));
        journal().note(History.Event.RETRIED, List.of(adopted), ORACLE);
        new Campaigns(transaction.sql()).retried(campaign.id(), 1, row.item().cost());
        return adopted;
    }

    /** For queries that are overdue, failed or retracted: retries those that policy and budget allow, and abandons the rest. */
    void applyPolicy(List<QueryRow> rows) {
        List<QueryRow> again = new ArrayList<>();
        List<QueryRow> rest = new ArrayList<>();
        long left = budgetLeft();
        for (QueryRow row : rows) {
            if (mayOrder()
                    && campaign.setup().policy().retriesAfter(row.standing().attempt())
                    && row.item().cost() <= left) {
                left -= row.item().cost();
                again.add(row);
            } else {
                rest.add(row);
            }
        }
        retry(again, POLICY);
        giveUp(rest, History.Event.ABANDONED, POLICY);
    }

    /** Orders passes that have grown too old again, and waits for them. */
    void renew(List<String> itemIds) {
        retry(queries().byItem(itemIds), POLICY);
        new Campaigns(transaction.sql())
                .advance(campaign.id(), Campaign.State.WAITING, queries().countOut(1));
    }

    void repeatOpenOrders() {
        place(queries().inState("out"));
    }

    boolean mayOrder() {
        return !campaign.stopRequested() && campaign.state() != Campaign.State.FAILED;
    }

    /** An answer that comes all the same is still taken. */
    void giveUp(List<QueryRow> rows, History.Event event, String by) {
        queries()
                .update(rows.stream()
                        .map(row -> row.with(row.standing().abandoned()))
                        .toList());
        journal()
                .note(
                        event,
                        rows.stream()
                                .filter(row -> row.state() != Ledger.State.ANSWERED)
                                .toList(),
                        by);
        Wire.batches(rows.stream()
                        .filter(QueryRow::out)
                        .map(QueryRow::asAttempt)
                        .toList())
                .forEach(batch -> tell(new OrdersCancelled(campaign.id(), batch)));
    }

    void cancelAll(String by) {
        if (campaign.openQueries() > 0) {
            giveUp(queries().inState("out"), History.Event.CANCELLED, by);
        }
    }

    Queries queries() {
        return new Queries(transaction.sql(), campaign.id());
    }

    Journal journal() {
        return new Journal(transaction.sql(), campaign.id());
    }

    private void place(List<QueryRow> rows) {
        Wire.batches(new Orders(transaction.sql(), campaign.id()).of(rows))
                .forEach(batch ->
                        tell(new OrdersPlaced(campaign.id(), campaign.setup().lab(), batch)));
    }

    private void tell(Event event) {
        transaction.emit(event);
        new Reminders(transaction.sql()).note(campaign.id());
    }

    private long budgetLeft() {
        return campaign.options().budget() - campaign.spent();
    }

    private static long cost(List<QueryRow> rows) {
        return rows.stream().mapToLong(row -> row.item().cost()).sum();
    }
}
