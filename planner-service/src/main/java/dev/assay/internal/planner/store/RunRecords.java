package dev.assay.internal.planner.store;

import dev.assay.internal.contract.programme.Listing;
import dev.assay.internal.contract.programme.PersonRecord;
import dev.assay.internal.contract.programme.ProgrammeEvent;
import dev.assay.internal.planner.rules.register.Achievements;
import dev.assay.internal.planner.rules.register.ProgrammeRecord;
import dev.assay.internal.planner.rules.register.RealYears;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;

/** Reads across the runs of one standing programme. What happens in a run is dated by the run's own day and the time since it began. */
public record RunRecords(Handle sql, String programme) {
    private static final String DAY =
            "c.run_day + ((%s AT TIME ZONE 'UTC')::date - (c.created_at AT TIME ZONE 'UTC')::date) AS day";

    List<ProgrammeRecord.Decided> decided() {
        return sql.select(
                        "SELECT kind, d.name, decided_at AS at, coalesce("
                                + DAY.formatted("decided_at").replace(" AS day", ", decided_at::date) AS day") + """
     FROM decisions d JOIN programmes p ON p.record = d.programme LEFT JOIN campaigns c ON c.id = campaign_id
    WHERE p.name = ? AND NOT lifted""",
                        programme)
                .map(ConstructorMapper.of(ProgrammeRecord.Decided.class))
                .list();
    }

    /** Whether each arc has passed, by the latest run that has an answer for it. */
    public Map<String, Boolean> results() {
        return sql.select("""
    SELECT DISTINCT ON (item_id) item_id, answer >= 0 FROM queries q JOIN campaigns c ON c.id = campaign_id
    WHERE programme_name = ? AND (q.state = 'answered' OR suspension::json ->> 'aged' = 'true') ORDER BY item_id, run_number DESC""", programme)
                .map((row, context) -> Map.entry(row.getString(1), row.getBoolean(2) || row.wasNull()))
                .collectToMap(Map.Entry::getKey, Map.Entry::getValue);
    }

    public List<RealYears.Held> held() {
        return sql.select(
                        "SELECT run_day AS day, register_serial AS serial, created_at AS started_at FROM campaigns WHERE programme_name = ? ORDER BY run_number",
                        programme)
                .map(ConstructorMapper.of(RealYears.Held.class))
                .list();
    }

    /** First attempts count for the day of their round, and further ones for their own. */
    public List<Achievements.Tested> tested() {
        return sql.select("SELECT " + DAY.formatted("at") + """
    , sum(tests) AS tests, sum(cost) AS cost, count(*) FILTER (WHERE failed) AS fails, coalesce(route::json ->> 'check', '') AS "check" FROM campaigns c, LATERAL (
                    SELECT r.created_at AS at, 1 AS tests, 0 AS cost, answer < 0 AS failed, route FROM queries q
                    JOIN rounds r ON (r.campaign_id, r.number) = (q.campaign_id, q.round) WHERE q.campaign_id = c.id
                    UNION ALL SELECT created_at, 0, cost, false, NULL FROM rounds WHERE campaign_id = c.id
                    UNION ALL SELECT done_at, 1, cost, false, NULL FROM actions a JOIN queries USING (campaign_id, item_id) WHERE a.campaign_id = c.id AND event = 'retried') orders
                WHERE programme_name = ? GROUP BY 1, 5""", programme)
                .map(ConstructorMapper.of(Achievements.Tested.class))
                .list();
    }

    /** Declines, withdrawals and exchanges that fell through, oldest first. */
    public List<ProgrammeEvent> setbacks() {
        return sql.select("SELECT " + DAY.formatted("done_at") + """
    , done_at, CASE event WHEN 'left' THEN 'withdrawn' WHEN 'withdrawn' THEN 'declined' ELSE 'fell through' END,
        CASE event WHEN 'fell-through' THEN a.value ELSE item_id END, reason, done_by FROM actions a JOIN campaigns c ON c.id = campaign_id
    WHERE programme_name = ? AND source = '' AND (event IN ('left', 'fell-through') OR (event = 'withdrawn' AND a.value = '')) ORDER BY a.serial""", programme)
                .map((row, context) -> new ProgrammeEvent(
                        row.getString(1),
                        row.getTimestamp(2).toInstant().toString(),
                        row.getString(3),
                        row.getString(4),
                        row.getString(5),
                        row.getString(6)))
                .list();
    }

    /** The tests that runs have ordered of one person, the latest first. */
    public List<PersonRecord.Result> resultsOf(Listing person) {
        return sql.select("""
    SELECT run_number AS run, item_id AS id, CASE WHEN answer < 0 THEN 'fail' WHEN answer >= 0 THEN 'pass' WHEN q.state = 'out' THEN 'out'
        WHEN suspension::json ->> 'aged' = 'true' THEN 'pass, no longer valid' WHEN suspension IS NOT NULL THEN 'suspended' ELSE 'no result' END AS outcome
    FROM queries q JOIN campaigns c ON c.id = campaign_id WHERE programme_name = ? AND round > 0 AND sides::json ->> ? = ?
    ORDER BY run_number DESC, position""", programme, person.side(), person.name())
                .map(ConstructorMapper.of(PersonRecord.Result.class))
                .list();
    }
}
