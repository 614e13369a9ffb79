package dev.assay.internal.planner.store;

import dev.assay.internal.contract.report.History;
import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Query;
import dev.assay.internal.engine.campaign.StoredHistory;
import dev.assay.internal.messaging.Batch;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Standing;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Reads a campaign's history for planning, and only the columns that planning needs. */
record StoredLedger(Handle sql, String campaignId) {
    private record Row(Query query, int round, StoredHistory.ItemState state) {}

    private record Round(
            int number,
            long value,
            long upperBound,
            long iterations,
            String note,
            @Nullable Standing standing) {
        Decision.Ask asking(List<Query> queries) {
            return new Decision.Ask(queries, value, upperBound, iterations, note, standing);
        }
    }

    /** The reads go in one trip. */
    Ledger read(Problem problem) {
        Journal journal = new Journal(sql, campaignId);
        Supplier<List<Boolean>> acted = Batch.readSoon(
                sql, row -> row.getBoolean(1), "SELECT EXISTS (SELECT FROM actions WHERE campaign_id = ?)", campaignId);
        Supplier<List<Row>> queries = Batch.readSoon(
                sql,
                row -> new Row(
                        new Query(row.getInt(1), row.getString(2)),
                        row.getInt(3),
                        new StoredHistory.ItemState(
                                row.getInt(1), row.getInt(4), row.getObject(5, Long.class), row.getBoolean(6))),
                "SELECT item, reason, round, attempt, answer, state = 'abandoned' FROM queries WHERE campaign_id = ? ORDER BY position",
                campaignId);
        List<Round> rounds = Batch.read(
                sql,
                row -> new Round(
                        row.getInt(1),
                        row.getLong(2),
                        row.getLong(3),
                        row.getLong(4),
                        row.getString(5),
                        StandingColumn.read(row.getString(6))),
                "SELECT number, value, upper_bound, iterations, note, standing FROM rounds WHERE campaign_id = ? ORDER BY number",
                campaignId);
        List<Row> rows = queries.get();
        Map<Integer, List<Query>> byRound = rows.stream()
                .collect(Collectors.groupingBy(Row::round, Collectors.mapping(Row::query, Collectors.toList())));
        Function<History.Event, Set<String>> now = state -> acted.get().get(0) ? journal.now(state) : Set.of();
        Set<String> done = acted.get().get(0) ? journal.done() : Set.of();
        Ledger ledger = new StoredHistory(
                        rounds.stream()
                                .map(round -> round.asking(byRound.getOrDefault(round.number(), List.of())))
                                .toList(),
                        rows.stream().map(Row::state).toList(),
                        acted.get().get(0) ? journal.ever(History.Event.DECLINED) : Set.of(),
                        now.apply(History.Event.WITHDRAWN).stream()
                                .filter(id -> !done.contains(id))
                                .toList(),
                        now.apply(History.Event.DEPARTED),
                        now.apply(History.Event.LOCKED),
                        problem.constraints().passOrFail() ? new Documents(sql, campaignId).lastPlan() : List.of())
                .ledger(problem);
        ledger.carryOut(done.stream().mapToInt(problem::indexOf).toArray());
        return ledger;
    }
}
