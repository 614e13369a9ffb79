package dev.assay.internal.planner.store;

import static dev.assay.internal.messaging.Batch.column;
import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.contract.events.OrdersPlaced;
import dev.assay.internal.contract.events.StatedDistribution;
import dev.assay.internal.contract.events.Suspension;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.contract.report.Worth;
import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.QueryState;
import dev.assay.internal.messaging.Batch;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.Prior;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Units;
import dev.assay.internal.model.options.OnDeadline;
import dev.assay.internal.planner.rules.Campaign;
import dev.assay.internal.planner.rules.QueryProgress;
import dev.assay.internal.planner.rules.QueryRow;
import dev.assay.internal.planner.rules.Route;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;

/** A campaign's rounds and queries. */
public record Queries(Handle sql, String campaignId) {

    /** The id of the item that a query is about. */
    static final String SUBJECT =
            "(CASE WHEN route::json ->> 'ofPair' = 'false' THEN route::json ->> 'subject' ELSE item_id END)";

    /** Well within the time that a statement may take. */
    private static final int ROWS_IN_A_STATEMENT = 10_000;

    /** As {@link QueryRow#suspended}. */
    private static final String SUSPENDED = "suspension IS NOT NULL AND state = 'abandoned' AND NOT withdrawn";

    /** It costs every row a second look at the index, so it is left out where no row can be there. */
    private static final String ORDER_THE_UNORDERED = """
            ON CONFLICT (order_id) DO UPDATE SET (round, position, reason, sides, due_at, enforced, attempt, dead_attempt, state, suspension) = (
                excluded.round, excluded.position, excluded.reason, excluded.sides, excluded.due_at, excluded.enforced, 1, 0, 'out',
                CASE WHEN queries.state = 'abandoned' THEN queries.suspension END)""";

    public void insertRound(int number, Decision.Ask round, long cost) {
        Batch.write(
                sql,
                "INSERT INTO rounds (campaign_id, number, queries, value, upper_bound, iterations, note, standing, cost) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                campaignId,
                number,
                round.queries().size(),
                round.value(),
                round.upperBound(),
                round.iterations(),
                round.note(),
                StandingColumn.write(round.standing()),
                cost);
    }

    public void growRound(int number, int more, long cost) {
        sql.execute(
                "UPDATE rounds SET queries = queries + ?, cost = cost + ? WHERE campaign_id = ? AND number = ?",
                more,
                cost,
                campaignId,
                number);
    }

    public int[] testsOfRound(int number) {
        return sql
                .select("SELECT item FROM queries WHERE campaign_id = ? AND round = ?", campaignId, number)
                .mapTo(int.class)
                .list()
                .stream()
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Stores new queries of one round, with the orders that are made of them. One that referred to a result from elsewhere is ordered now. */
    public void insert(List<QueryRow> rows, List<OrdersPlaced.Order> orders, Campaign campaign) {
        for (int from = 0; from < rows.size(); from += ROWS_IN_A_STATEMENT) {
            int to = Math.min(rows.size(), from + ROWS_IN_A_STATEMENT);
            insertPart(rows.subList(from, to), orders.subList(from, to), campaign);
        }
    }

    private void insertPart(List<QueryRow> rows, List<OrdersPlaced.Order> orders, Campaign campaign) {
        QueryRow first = rows.get(0);
        Map<Instant, String> dates = new HashMap<>();
        Batch.write(
                sql,
                """
                INSERT INTO queries (campaign_id, state, round, pass_or_fail, units, enforced, due_at, route,
                    position, order_id, item, item_id, reason, low, high, p, cost, identifiers, sides, distribution)
                SELECT ?, ?, ?, ?, ?, ?, * FROM unnest(?::timestamptz[], ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
                """ + (campaign.ties().reachBeyondOrders() ? ORDER_THE_UNORDERED : ""),
                campaignId,
                first.isOrdered() ? "out" : "unasked",
                first.round(),
                first.passOrFail(),
                campaign.units().plain() ? null : Json.write(campaign.units()),
                campaign.setup().policy().onDeadline() != OnDeadline.WAIT,
                column(rows, String.class, row -> dates.computeIfAbsent(row.dueAt(), Instant::toString)),
                column(rows, String.class, row -> row.route() == null ? null : Json.write(row.route())),
                column(rows, Integer.class, QueryRow::position),
                column(rows, String.class, QueryRow::orderId),
                column(rows, Integer.class, QueryRow::index),
                column(rows, String.class, row -> row.item().id()),
                column(rows, String.class, QueryRow::reason),
                column(rows, Long.class, row -> row.item().low()),
                column(rows, Long.class, row -> row.item().high()),
                column(rows, Double.class, row -> row.item().p()),
                column(rows, Long.class, row -> row.item().cost()),
                column(rows, String.class, row -> Json.ofTexts(row.item().identifiers())),
                column(orders, String.class, order -> Json.ofTexts(requireNonNullElse(order.sides(), Map.of()))),
                column(
                        rows,
                        String.class,
                        row -> row.distribution().map(Json::write).orElse(null)));
    }

    public List<Report.Round> progress(Units units) {
        return sql.select("SELECT * FROM rounds WHERE campaign_id = ? ORDER BY number", campaignId)
                .map((row, context) -> Report.Round.of(
                        row.getInt("number"),
                        row.getInt("queries"),
                        Worth.of(row.getLong("value"), StandingColumn.read(row.getString("standing")), units),
                        units.bound(row.getLong("upper_bound"), row.getLong("value"))
                                .orElse(null),
                        row.getString("note")))
                .list();
    }

    /** In the order of asking. The state may also be overdue, suspended, lost or needless; an empty state or search matches all. What was not ordered comes last, if it is wanted, and alone for the state known. */
    public List<QueryRow> list(long afterPosition, String state, String search, boolean withUnordered, int limit) {
        return sql.createQuery("""
    SELECT *, due_at < now() AS past_due FROM queries WHERE campaign_id = :campaign AND position > :after
        AND (:state = '' OR state = :state OR (:state = 'overdue' AND state = 'out' AND due_at < now())
            OR (:state = 'suspended' AND <suspended>) OR (:state = 'needless' AND state = 'out' AND needless)
                         OR (:state = 'lost' AND loss_unseen) OR (:state = 'known' AND round = 0))
                    AND (round > 0 OR :unordered OR :state IN ('suspended', 'known'))
        AND strpos(lower(item_id), lower(:search)) > 0
    ORDER BY position LIMIT :limit""")
                .bind("campaign", campaignId)
                .define("suspended", SUSPENDED)
                .bind("after", afterPosition)
                .bind("state", state)
                .bind("unordered", withUnordered)
                .bind("search", search)
                .bind("limit", limit)
                .map((row, context) -> read(row))
                .list();
    }

    public List<QueryRow> inState(String state) {
        return list(0, state, "", false, Integer.MAX_VALUE);
    }

    public int count(String state) {
        return Batch.read(
                        sql,
                        row -> row.getInt(1),
                        "SELECT count(*) FROM queries WHERE campaign_id = ? AND state = ? AND round > 0",
                        campaignId,
                        state)
                .get(0);
    }

    public int countSuspended() {
        return Batch.read(
                        sql,
                        row -> row.getInt(1),
                        "SELECT count(*) FROM queries WHERE campaign_id = ? AND " + SUSPENDED,
                        campaignId)
                .get(0);
    }

    /** Those that are suspended, or being tested again for a suspension. */
    public List<QueryRow> withSuspension() {
        return withSuspensionSoon().get();
    }

    public Supplier<List<QueryRow>> withSuspensionSoon() {
        return Batch.readSoon(
                sql,
                Queries::read,
                "SELECT *, due_at < now() AS past_due FROM queries WHERE campaign_id = ? AND suspension IS NOT NULL AND NOT withdrawn ORDER BY position",
                campaignId);
    }

    /** Those that were still wanted when the asking ended, and have had no answer since. */
    public List<QueryRow> cancelled() {
        return sql.select("""
                SELECT *, due_at < now() AS past_due FROM queries q
                WHERE campaign_id = ? AND state = 'abandoned' AND given_up AND NOT withdrawn AND NOT needless AND suspension IS NULL
                    AND (item_id, attempt) IN (SELECT item_id, attempt FROM actions WHERE campaign_id = ? AND event = 'cancelled')
                ORDER BY position""", campaignId, campaignId)
                .map((row, context) -> read(row))
                .list();
    }

    /** The items that may have come to nothing since the oldest open test was ordered. */
    public int[] lostLately() {
        return sql.select("""
                SELECT item FROM queries WHERE campaign_id = ? AND (answer < 0 OR state = 'abandoned' OR withdrawn)
                    AND (sequence > 1 OR round = 0 OR withdrawn OR round >= (SELECT min(round) FROM queries WHERE campaign_id = ? AND state = 'out'))""", campaignId, campaignId).mapTo(int.class).list().stream()
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Of those that are out, just these. */
    public void markNeedless(int[] items) {
        sql.createUpdate(
                        "UPDATE queries SET needless = NOT needless WHERE campaign_id = :campaign AND state = 'out' AND needless <> (item = ANY (:items))")
                .bind("campaign", campaignId)
                .bindArray("items", Integer.class, Arrays.stream(items).boxed().toList())
                .execute();
    }

    /** Of this round and the later ones. */
    public int countOut(int fromRound) {
        return Batch.read(
                        sql,
                        row -> row.getInt(1),
                        "SELECT count(*) FROM queries WHERE campaign_id = ? AND round >= ? AND state = 'out'",
                        campaignId,
                        fromRound)
                .get(0);
    }

    /** Counting all of a huge round after each batch of its answers would take quadratic time. */
    public int countOutUpTo(int most) {
        return Batch.read(
                        sql,
                        row -> row.getInt(1),
                        "SELECT count(*) FROM (SELECT FROM queries WHERE campaign_id = ? AND state = 'out' LIMIT ?) some_out",
                        campaignId,
                        most)
                .get(0);
    }

    public int roundSize(int round) {
        return sql.select("SELECT queries FROM rounds WHERE campaign_id = ? AND number = ?", campaignId, round)
                .mapTo(int.class)
                .one();
    }

    public Map<String, QueryRow> byOrder(List<String> orderIds) {
        // The campaign is compared here, since in SQL it tempts the database to scan all of the campaign's queries.
        return Batch.read(
                        sql,
                        row -> row.getString("campaign_id").equals(campaignId)
                                ? Optional.of(read(row))
                                : Optional.<QueryRow>empty(),
                        "SELECT *, due_at < now() AS past_due FROM queries WHERE order_id = ANY (?)",
                        (Object) orderIds.toArray(String[]::new))
                .stream()
                .flatMap(Optional::stream)
                .collect(Collectors.toMap(QueryRow::orderId, row -> row));
    }

    public List<QueryRow> byItem(List<String> itemIds) {
        return sql.createQuery(
                        "SELECT *, due_at < now() AS past_due FROM queries WHERE campaign_id = :campaign AND item_id = ANY (:items) ORDER BY position")
                .bind("campaign", campaignId)
                .bindArray("items", String.class, itemIds)
                .map((row, context) -> read(row))
                .list();
    }

    /** Those of every check of these arcs. */
    public List<QueryRow> ofSubjects(List<String> itemIds) {
        return sql.createQuery("SELECT *, due_at < now() AS past_due FROM queries WHERE campaign_id = :campaign AND "
                        + SUBJECT + " = ANY (:items) ORDER BY position")
                .bind("campaign", campaignId)
                .bindArray("items", String.class, itemIds)
                .map((row, context) -> read(row))
                .list();
    }

    public void update(Collection<QueryRow> rows) {
        if (rows.isEmpty()) {
            return;
        }
        Batch.write(
                sql,
                """
                UPDATE queries SET state = c.state, attempt = c.attempt, given_up = c.given_up, sequence = c.sequence,
                    answer = CASE WHEN c.state = 'answered' THEN c.answer END, dead_attempt = c.dead_attempt,
                    due_at = to_timestamp(c.due / 1000.0), suspension = c.suspension, source = c.source,
                    heard_at = CASE WHEN c.sequence = queries.sequence THEN heard_at ELSE now() END,
                    loss_unseen = loss_unseen AND c.state = 'abandoned'
                FROM unnest(?, ?, ?, ?, ?, ?, ?, ?, ?, ?) AS c (order_id, state, attempt, given_up, sequence, answer, dead_attempt, due, suspension, source)
                WHERE queries.order_id = c.order_id""",
                column(rows, String.class, QueryRow::orderId),
                column(rows, String.class, QueryRow::stateLabel),
                column(rows, Integer.class, row -> row.progress().attempt()),
                column(rows, Boolean.class, row -> row.progress().givenUp()),
                column(rows, Integer.class, row -> row.progress().sequence()),
                column(rows, Long.class, row -> row.progress().answer().orElse(0)),
                column(rows, Integer.class, row -> row.progress().deadAttempt()),
                column(rows, Long.class, row -> row.dueAt().toEpochMilli()),
                column(
                        rows,
                        String.class,
                        row -> Optional.ofNullable(row.progress().suspension())
                                .map(Json::write)
                                .orElse(null)),
                column(rows, String.class, row -> row.progress().source()));
    }

    /** Whether a person has yet to see that these samples were lost. Without items, it is for all. */
    public void markLosses(Collection<String> itemIds, boolean unseen) {
        Batch.write(sql, """
                UPDATE queries SET loss_unseen = ? WHERE campaign_id = ? AND state = 'abandoned'
                    AND (item_id = ANY (?) OR (? AND loss_unseen))""", unseen, campaignId, itemIds.toArray(String[]::new), itemIds.isEmpty());
    }

    /** The answers that count though they were not ordered, by item. */
    public Map<String, String> unorderedAnswers() {
        return inState("known").stream()
                .filter(row -> row.state() == QueryState.ANSWERED)
                .collect(Collectors.toMap(
                        row -> row.item().id(), QueryRow::answer, (first, second) -> first, TreeMap::new));
    }

    /** The history as planning sees it. */
    public Ledger ledger(Problem problem) {
        return new StoredLedger(sql, campaignId).read(problem);
    }

    private static QueryRow read(ResultSet row) throws SQLException {
        Long answer = row.getObject("answer", Long.class);
        String identifiers = row.getString("identifiers");
        String suspension = row.getString("suspension");
        String distribution = row.getString("distribution");
        String route = row.getString("route");
        String units = row.getString("units");
        return new QueryRow(
                row.getInt("position"),
                row.getString("order_id"),
                row.getInt("item"),
                new Item(
                                row.getString("item_id"),
                                row.getLong("low"),
                                row.getLong("high"),
                                row.getDouble("p"),
                                row.getLong("cost"))
                        .withIdentifiers(Json.texts(identifiers))
                        .withPrior(
                                distribution == null
                                        ? Prior.CHANCE
                                        : Prior.CHANCE.with(Json.read(distribution, StatedDistribution.class)
                                                .toModel())),
                row.getBoolean("pass_or_fail"),
                row.getInt("round"),
                row.getString("reason"),
                new QueryProgress(
                        row.getInt("attempt"),
                        row.getBoolean("given_up"),
                        row.getInt("sequence"),
                        answer == null ? OptionalLong.empty() : OptionalLong.of(answer),
                        row.getInt("dead_attempt"),
                        suspension == null ? null : Json.read(suspension, Suspension.class),
                        row.getString("source")),
                row.getTimestamp("due_at").toInstant(),
                row.getBoolean("past_due"),
                row.getBoolean("withdrawn"),
                row.getBoolean("needless"),
                route == null ? null : Json.read(route, Route.class),
                units == null ? Units.PLAIN : Json.read(units, Units.class));
    }
}
