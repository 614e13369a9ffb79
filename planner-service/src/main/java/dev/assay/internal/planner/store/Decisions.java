package dev.assay.internal.planner.store;

import dev.assay.internal.messaging.Batch;
import dev.assay.internal.planner.rules.RunDecision;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jdbi.v3.core.statement.Query;

/** What runs have decided about people. */
public record Decisions(Handle sql) {
    private static final int LOCK = 26_003;

    /** So that two runs cannot schedule one person at once. Take it before any campaign's lock. */
    public void lock() {
        Batch.write(sql, "SELECT pg_advisory_xact_lock(?)", LOCK);
    }

    /** Makes these a campaign's own. Returns the aliases of the people whom a change concerns. */
    public Set<String> replace(String campaignId, String programme, List<RunDecision> own) {
        List<RunDecision> before = select("campaign_id = :id", campaignId)
                .map(ConstructorMapper.of(RunDecision.class))
                .list();
        Set<List<Object>> had = before.stream().map(Decisions::key).collect(Collectors.toSet());
        Set<List<Object>> has = own.stream().map(Decisions::key).collect(Collectors.toSet());
        List<RunDecision> gone =
                before.stream().filter(decision -> !has.contains(key(decision))).toList();
        List<RunDecision> added =
                own.stream().filter(decision -> had.add(key(decision))).toList();
        gone.forEach(decision -> sql.execute(
                "DELETE FROM decisions WHERE (campaign_id, kind, name) = (?, ?, ?)",
                campaignId,
                decision.kind().name(),
                decision.name()));
        try (PreparedBatch batch = sql.prepareBatch(
                "INSERT INTO decisions VALUES (:campaignId, :programme, :kind, :name, :first, :second, :exchange, :decidedBy, :reason)")) {
            added.forEach(decision -> batch.bindMethods(decision)
                    .bind("programme", programme)
                    .bindArray("first", String.class, decision.first())
                    .bindArray("second", String.class, decision.second())
                    .add());
            batch.execute();
        }
        return Stream.concat(gone.stream(), added.stream())
                .flatMap(decision -> Stream.concat(decision.first().stream(), decision.second().stream()))
                .collect(Collectors.toSet());
    }

    private static List<Object> key(RunDecision decision) {
        return List.of(decision.kind(), decision.name());
    }

    /** Those of other campaigns that may bear on this one. */
    public List<RunDecision> ofOthers(String campaignId, String programme, Set<String> identifiers) {
        return select(
                        "campaign_id <> :id AND NOT lifted AND (programme = :programme OR (first || second) && CAST(:identifiers AS text[]))",
                        campaignId)
                .bind("programme", programme)
                .bindArray("identifiers", String.class, identifiers)
                .map(ConstructorMapper.of(RunDecision.class))
                .list();
    }

    private Query select(String condition, String campaignId) {
        return sql.createQuery("SELECT * FROM decisions WHERE " + condition + " ORDER BY campaign_id, kind, name")
                .bind("id", campaignId);
    }

    /** It holds only in its own run from now on, as does the rest of its exchange. Returns that run's programme. */
    public String lift(RunDecision decision) {
        return sql.select(
                        "UPDATE decisions SET lifted = true WHERE (campaign_id, kind, exchange) = (?, ?, ?) RETURNING programme",
                        decision.campaignId(),
                        decision.kind().name(),
                        decision.exchange())
                .mapTo(String.class)
                .first();
    }

    /** Those of deleted campaigns, once no campaign is left that may have their people. */
    void eraseUnused() {
        sql.execute("""
                DELETE FROM decisions d WHERE NOT EXISTS (SELECT FROM campaigns WHERE id = d.campaign_id)
                    AND NOT EXISTS (SELECT FROM campaigns WHERE related AND programme = d.programme)
                  AND NOT EXISTS (SELECT FROM programmes WHERE record = d.programme)
                    AND NOT EXISTS (SELECT FROM campaigns WHERE identifiers <> '{}' AND identifiers && (d.first || d.second))""");
    }
}
