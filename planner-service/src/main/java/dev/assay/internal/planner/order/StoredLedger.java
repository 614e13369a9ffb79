package dev.assay.internal.planner.order;

import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Query;
import dev.assay.internal.messaging.Batch;
import dev.assay.internal.model.Problem;
import dev.assay.internal.planner.campaign.Documents;
import dev.assay.internal.planner.campaign.Journal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Reads a campaign's history for planning, and only the columns that planning needs. */
record StoredLedger(Handle sql, String campaignId) {
    private record Row(
            Query query, int round, int attempts, @Nullable Long answer, boolean abandoned) {}

    Ledger read(Problem problem) {
        List<Row> rows = Batch.read(
                sql,
                row -> new Row(
                        new Query(row.getInt(1), row.getString(2)),
                        row.getInt(3),
                        row.getInt(4),
                        row.getObject(5, Long.class),
                        row.getBoolean(6)),
                "SELECT item, reason, round, attempt, answer, state = 'abandoned' FROM queries WHERE campaign_id = ? ORDER BY position",
                campaignId);
        Map<Integer, List<Query>> byRound = rows.stream()
                .collect(Collectors.groupingBy(Row::round, Collectors.mapping(Row::query, Collectors.toList())));
        Ledger ledger = new Ledger(problem);
        Batch.read(
                        sql,
                        row -> new Decision.Ask(
                                byRound.getOrDefault(row.getInt("number"), List.of()),
                                row.getLong("value"),
                                row.getLong("upper_bound"),
                                row.getLong("iterations"),
                                row.getString("note")),
                        "SELECT * FROM rounds WHERE campaign_id = ? ORDER BY number",
                        campaignId)
                .forEach(ledger::ask);
        for (Row row : rows) {
            int item = row.query().item();
            IntStream.range(1, row.attempts()).forEach(attempt -> ledger.repeat(item));
            if (row.answer() != null) {
                ledger.answer(item, row.answer());
            }
            if (row.abandoned()) {
                ledger.abandon(item);
            }
        }
        Journal journal = new Journal(sql, campaignId);
        if (journal.hasActions()) {
            journal.declined().stream()
                    .mapToInt(problem::indexOf)
                    .filter(ledger::open)
                    .forEach(ledger::abandon);
            journal.withdrawn().forEach(id -> ledger.withdraw(problem.indexOf(id)));
        }
        if (problem.constraints().passOrFail()) {
            ledger.commit(journal.locked().stream().mapToInt(problem::indexOf).toArray(), journal.departed());
            ledger.holdTo(new Documents(sql, campaignId)
                    .lastPlan().stream().mapToInt(problem::indexOf).toArray());
        }
        return ledger;
    }
}
