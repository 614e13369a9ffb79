package dev.assay.internal.planner.actions.campaign;

import dev.assay.internal.contract.events.Event;
import dev.assay.internal.contract.events.OrdersCancelled;
import dev.assay.internal.contract.events.OrdersPlaced;
import dev.assay.internal.contract.json.Wire;
import dev.assay.internal.contract.report.History;
import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Query;
import dev.assay.internal.engine.campaign.QueryState;
import dev.assay.internal.messaging.Logs;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.ItemSides;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Wells;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.planner.rules.CampaignEvent;
import dev.assay.internal.planner.rules.CampaignProgress;
import dev.assay.internal.planner.rules.Policy;
import dev.assay.internal.planner.rules.QueryRow;
import dev.assay.internal.planner.rules.Route;
import dev.assay.internal.planner.rules.SecondCore;
import dev.assay.internal.planner.store.Journal;
import dev.assay.internal.planner.store.Queries;
import dev.assay.internal.service.Refusal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Places, repeats and cancels a locked campaign's orders: in its tables and, through the outbox, at the oracle. */
public record Ordering(LockedCampaign locked) {
    public static final String ORACLE = "oracle";

    private static final Logger LOG = Logger.getLogger(Ordering.class);
    private static final String POLICY = "policy";

    public void ask(Problem problem, Decision.Ask round, CampaignProgress.Spending before) {
        queries().insertRound(before.rounds() + 1, round, problem.cost(round.tests()));
        placeNew(
                problem,
                round.queries(),
                before.rounds() + 1,
                before.queries(),
                locked.campaign().options().batch());
        Logs.about(
                locked.id(),
                () -> LOG.infof(
                        "Round %d goes out, with %d queries",
                        before.rounds() + 1, round.queries().size()));
    }

    public void extend(CampaignEvent.ChosenRound more, CampaignProgress.Spending before) {
        queries().growRound(before.rounds(), more.ask().queries().size(), more.cost());
        placeNew(more.problem(), more.ask().queries(), before.rounds(), before.queries(), Optional.empty());
    }

    /** In the round with this number, after {@code earlier} other queries. */
    private void placeNew(Problem problem, List<Query> tests, int round, int earlier, Optional<Long> plate) {
        Queries queries = queries();
        Function<@Nullable Route, Instant> due = due();
        ItemSides sides = new ItemSides(problem.constraints());
        List<QueryRow> rows = SecondCore.map(tests.size(), place -> {
            QueryRow row = QueryRow.ordered(
                    earlier + place + 1,
                    QueryRow.orderId(locked.id(), tests.get(place).item()),
                    problem,
                    tests.get(place),
                    round,
                    due);
            return plate.map(size -> row.in(Wells.name(place, size))).orElse(row);
        });
        List<OrdersPlaced.Order> orders = SecondCore.map(
                rows.size(),
                place -> rows.get(place)
                        .asOrder(sides.of(problem.tests(), rows.get(place).index())));
        Supplier<List<OrdersPlaced>> events = SecondCore.start(orders.size(), () -> placements(rows, orders));
        queries.insert(rows, orders, locked.campaign());
        tell(events.get());
    }

    /** Orders again what was cancelled when the asking ended, as far as the budget pays. Planning would never ask for it twice. */
    public void reorderCancelled(String by) {
        retry(Policy.affordable(queries().cancelled(), budgetLeft()), by);
    }

    /** Each further attempt is paid for, so all together must fit in the budget. */
    public void retry(List<QueryRow> rows, String by) {
        if (!rows.isEmpty() && cost(rows) > budgetLeft()) {
            throw Refusal.conflict(
                    "The budget has " + Decimals.text(budgetLeft()) + " left, which does not pay for that.");
        }
        List<QueryRow> again =
                rows.stream().map(row -> row.retried(due().apply(row.route()))).toList();
        queries().update(again);
        journal().note(History.Event.RETRIED, again, by);
        locked.apply(new CampaignEvent.Retried(rows.size(), cost(rows)));
        place(again);
    }

    /** Counts the attempts up to this one that only the oracle has, as after a restore. Their cost is spent, whatever the budget. */
    public QueryRow adoptAttempts(QueryRow stored, int attempt) {
        QueryRow row = stored;
        while (row.isOrdered() && row.progress().attempt() < Math.min(attempt, Catalogue.MOST_ATTEMPTS)) {
            row = row.retried(due().apply(row.route()));
            journal().note(History.Event.RETRIED, List.of(row), ORACLE);
            locked.apply(new CampaignEvent.Retried(1, row.item().cost()));
        }
        return row;
    }

    /** Stores rows that refer to results from elsewhere. */
    public void refer(List<QueryRow> rows) {
        if (!rows.isEmpty()) {
            queries()
                    .insert(
                            rows,
                            rows.stream().map(row -> row.asOrder(Map.of())).toList(),
                            locked.campaign());
            journal().markWithdrawn();
            locked.tables().ties().noteKnownResults(locked.id());
        }
    }

    /** Items that have been withdrawn are no longer waited for. */
    public void cancelWithdrawn(List<String> itemIds, String by) {
        journal().markWithdrawn();
        giveUp(
                queries().ofSubjects(itemIds).stream()
                        .filter(row -> row.isOrdered() && !row.progress().givenUp())
                        .toList(),
                History.Event.CANCELLED,
                by);
    }

    /** For queries that are overdue, failed or retracted: retries those that policy and budget allow, and abandons the rest. */
    public void applyPolicy(List<QueryRow> rows) {
        List<QueryRow> again = locked.campaign().progress().mayOrder()
                ? locked.campaign().setup().policy().retried(rows, budgetLeft())
                : List.of();
        Set<QueryRow> retried = Set.copyOf(again);
        List<QueryRow> rest =
                rows.stream().filter(row -> !retried.contains(row)).toList();
        retry(again, POLICY);
        giveUp(rest, History.Event.ABANDONED, POLICY);
    }

    /** Orders passes that have grown too old again. */
    public void renew(List<String> itemIds) {
        retry(queries().byItem(itemIds), POLICY);
    }

    public void repeatOpenOrders() {
        place(queries().inState("out"));
    }

    /** An answer that comes all the same is still taken. */
    public void giveUp(List<QueryRow> rows, History.Event event, String by) {
        queries()
                .update(rows.stream()
                        .map(row -> row.with(row.progress().abandoned()))
                        .toList());
        journal()
                .note(
                        event,
                        rows.stream()
                                .filter(row -> row.state() != QueryState.ANSWERED)
                                .toList(),
                        by);
        List<OrdersCancelled.Attempt> out =
                rows.stream().filter(QueryRow::out).map(QueryRow::asAttempt).toList();
        tell(Wire.batches(out).stream()
                .map(batch -> new OrdersCancelled(locked.id(), batch))
                .toList());
    }

    private Queries queries() {
        return locked.queries();
    }

    private Journal journal() {
        return locked.journal();
    }

    private Function<@Nullable Route, Instant> due() {
        Instant now = locked.tables().now();
        return route -> locked.campaign().setup().policy().due(now, route);
    }

    private void place(List<QueryRow> rows) {
        tell(placements(rows, locked.tables().orders(locked.id()).of(rows)));
    }

    private List<OrdersPlaced> placements(List<QueryRow> rows, List<OrdersPlaced.Order> orders) {
        return QueryRow.placements(locked.id(), locked.campaign().lab(), rows, orders);
    }

    private void tell(List<? extends Event> events) {
        events.forEach(locked.tables()::emit);
        if (!events.isEmpty()) {
            locked.tables().reminders().note(locked.id());
        }
    }

    public long budgetLeft() {
        return locked.campaign().options().budget()
                - locked.campaign().progress().spending().cost();
    }

    private static long cost(List<QueryRow> rows) {
        return rows.stream().mapToLong(row -> row.item().cost()).sum();
    }
}
