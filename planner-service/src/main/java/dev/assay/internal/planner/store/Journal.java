package dev.assay.internal.planner.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.internal.contract.events.Payload;
import dev.assay.internal.contract.report.History;
import dev.assay.internal.messaging.Batch;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Tests;
import dev.assay.internal.planner.rules.QueryRow;
import dev.assay.internal.planner.rules.RunDecision;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jdbi.v3.core.statement.Query;

/** What people, policies and other runs' decisions have done to a campaign. Append-only. */
public record Journal(Handle sql, String campaignId) {
    private static final String AT = "to_char(%s AT TIME ZONE 'UTC', 'YYYY-MM-DD\"T\"HH24:MI:SS.US\"Z\"') AS at";

    private static final String ACTIONS = "SELECT " + AT.formatted("done_at")
            + ", upper(replace(event, '-', '_')) AS event, item_id AS id, value, number, attempt, done_by AS by, reason, earlier, serial FROM ";

    /** A correction or retraction here only marks when the figures were voided. */
    private static final String ENTRIES = ACTIONS
            + "actions WHERE campaign_id = :campaign AND event NOT IN ('correction', 'retraction') UNION ALL SELECT "
            + AT.formatted("created_at") + """
            , 'ORDERED', item_id, '', round, 1, '', '', '', position FROM queries JOIN rounds USING (campaign_id)
            WHERE campaign_id = :campaign AND round = number""";

    /** The entries that began a state which lasts until now. */
    private static String lasting(History.Event begins) {
        String ends = switch (begins) {
            case LOCKED -> "event = 'unlocked'";
            case TRANSPLANTED -> "event = 'undone'";
            case DEPARTED -> "event = 'reinstated' AND value = 'donor'";
            default -> "event = 'reinstated' AND value = ''";
        };
        return """
                (SELECT DISTINCT ON (item_id) * FROM actions WHERE campaign_id = :campaign AND (event = '%1$s' OR (%2$s))
                 ORDER BY item_id, serial DESC) last WHERE event = '%1$s'""".formatted(begins.label(), ends);
    }

    private Query query(String statement) {
        return sql.createQuery(statement).bind("campaign", campaignId);
    }

    private Set<String> ids(String from) {
        return query("SELECT item_id FROM " + from + " ORDER BY item_id")
                .mapTo(String.class)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static List<History.Entry> entries(Query query) {
        return query.map(ConstructorMapper.of(History.Entry.class)).list();
    }

    /** Something done to the campaign as a whole. */
    public void note(History.Event event, int number, String by) {
        write(event, Map.of("", 0), number, by);
    }

    public void note(History.Event event, Collection<QueryRow> rows, String by) {
        write(
                event,
                rows.stream()
                        .collect(Collectors.toMap(
                                row -> row.item().id(),
                                row -> row.progress().attempt(),
                                Math::max,
                                LinkedHashMap::new)),
                0,
                by);
    }

    public void noteItems(History.Event event, Collection<String> itemIds, String by) {
        noteInFull(event, itemIds, "", "", "", by);
    }

    public void noteInFull(
            History.Event event, Collection<String> ids, String value, String earlier, String reason, String by) {
        insert(event, ids, List.of(value, earlier, reason, by, ""));
    }

    /** What follows here from another run's decision. */
    public void noteFrom(RunDecision decision, History.Event event, Collection<String> ids, String value) {
        insert(event, ids, List.of(value, "", decision.inWords(), decision.decidedBy(), decision.campaignId()));
    }

    private void insert(History.Event event, Collection<String> ids, List<String> details) {
        Batch.write(sql, """
                INSERT INTO actions (campaign_id, event, item_id, number, attempt, value, earlier, reason, done_by, source)
                SELECT ?, ?, unnest(?), 0, 0, d[1], d[2], d[3], d[4], d[5] FROM (SELECT ?::text[] AS d) details""", campaignId, event.label(), ids.toArray(String[]::new), details.toArray(String[]::new));
    }

    private void write(History.Event event, Map<String, Integer> attempts, int number, String by) {
        try (PreparedBatch batch = sql.prepareBatch(
                "INSERT INTO actions (campaign_id, event, item_id, number, attempt, done_by) VALUES (?, ?, ?, ?, ?, ?)")) {
            attempts.forEach((id, attempt) -> batch.add(campaignId, event.label(), id, number, attempt, by));
            batch.execute();
        }
    }

    /** Brings the queries' own marks up to what is withdrawn or done now. Neither needs a person, or another test. */
    public void markWithdrawn() {
        sql.createUpdate("UPDATE queries SET withdrawn = NOT withdrawn WHERE campaign_id = :campaign AND withdrawn <> ("
                        + Queries.SUBJECT + " IN (SELECT item_id FROM "
                        + lasting(History.Event.WITHDRAWN) + " UNION SELECT item_id FROM "
                        + lasting(History.Event.TRANSPLANTED) + "))")
                .bind("campaign", campaignId)
                .execute();
    }

    /** Whether a person has stopped the campaign, and has had no plan since. */
    public boolean stopIsPending() {
        return query("""
                SELECT EXISTS (SELECT FROM actions a WHERE campaign_id = :campaign AND event = 'stopped' AND NOT EXISTS
                    (SELECT FROM reports r WHERE r.campaign_id = a.campaign_id AND created_at > done_at))""").mapTo(boolean.class).one();
    }

    /** The items that are withdrawn, the donors who have departed, or the arcs that are locked, now. */
    public Set<String> now(History.Event state) {
        return ids(lasting(state));
    }

    /** The entries by which items are withdrawn now. */
    public List<History.Entry> withdrawals() {
        return entries(query(ACTIONS + lasting(History.Event.WITHDRAWN)));
    }

    /** Those that are in this state only by another run's decision. */
    public Set<String> keptOut(History.Event state) {
        return ids(lasting(state) + " AND source <> ''");
    }

    /** The items that were ever struck out of a round, or whose known results have expired. */
    public Set<String> ever(History.Event event) {
        return ids("actions WHERE campaign_id = :campaign AND event = '" + event.label() + "'");
    }

    /** The known results that have expired, and have no answer in their place. */
    int countExpired() {
        return ids("""
                actions WHERE campaign_id = :campaign AND event = 'expired'
                AND item_id NOT IN (SELECT item_id FROM queries WHERE campaign_id = :campaign AND state = 'answered')""").size();
    }

    /** The locked arcs that have been done. They count as passed whatever is heard of them. */
    public Set<String> done() {
        Set<String> done = now(History.Event.TRANSPLANTED);
        if (!done.isEmpty()) {
            done.retainAll(now(History.Event.LOCKED));
        }
        return done;
    }

    /** The locked arcs that do not count as passed. A test with no row was known to pass. */
    public List<String> lockedInDoubt() {
        return List.copyOf(ids(inDoubt()));
    }

    /** What follows FROM, for the entries that locked those arcs. */
    static String inDoubt() {
        return lasting(History.Event.LOCKED) + " AND item_id NOT IN (SELECT item_id FROM "
                + lasting(History.Event.TRANSPLANTED) + ") AND (item_id IN (SELECT item_id FROM "
                + lasting(History.Event.WITHDRAWN) + """
                ) OR EXISTS (SELECT FROM (SELECT last.item_id AS id UNION ALL SELECT test_id FROM lock_tests WHERE campaign_id = :campaign AND item_id = last.item_id) test
                    WHERE coalesce((SELECT state <> 'answered' OR answer < 0 FROM queries WHERE campaign_id = :campaign AND item_id = test.id),
                        EXISTS (SELECT FROM actions WHERE campaign_id = :campaign AND item_id = test.id AND event = 'expired'))))""";
    }

    /** Notes the other checks that these locked arcs rest on. */
    public void noteChecks(Problem problem, int[] arcs) {
        for (int arc : arcs) {
            Arrays.stream(problem.tests().of(arc))
                    .filter(test -> !Tests.isOwn(test))
                    .forEach(test -> sql.execute(
                            "INSERT INTO lock_tests VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                            campaignId,
                            problem.item(arc).id(),
                            problem.tests().id(test)));
        }
    }

    /** What {@link RunDecision#of} needs. */
    public List<History.Entry> ownDecisions() {
        return entries(query(ACTIONS
                + "actions WHERE campaign_id = :campaign AND source = '' AND (event = 'left' OR (event = 'withdrawn' AND value = '')) UNION ALL "
                + ACTIONS + lasting(History.Event.LOCKED) + " ORDER BY serial"));
    }

    /** Says whether this is the key's first use. */
    public boolean claim(String idempotencyKey) {
        return sql.execute(
                        "INSERT INTO retry_keys VALUES (?, ?) ON CONFLICT DO NOTHING",
                        campaignId,
                        Payload.digest(idempotencyKey.getBytes(UTF_8)))
                > 0;
    }

    /** Of one kind, oldest first. */
    public List<History.Entry> all(History.Event event) {
        return entries(query(ACTIONS + "actions WHERE campaign_id = :campaign AND event = :event ORDER BY serial")
                .bind("event", event.label()));
    }

    /** Orders and actions, oldest first. */
    public List<History.Entry> entries() {
        return entries(query(ENTRIES + " ORDER BY at, serial"));
    }

    /** What kinds of change have voided the figures, by how many rounds had gone out before them. */
    public SortedMap<Integer, String> upsets() {
        SortedMap<Integer, String> upsets = new TreeMap<>();
        query("""
                SELECT (SELECT count(*) FROM rounds WHERE campaign_id = :campaign AND created_at < at), string_agg(DISTINCT kind, ', ')
                FROM (SELECT DISTINCT date_trunc('milliseconds', done_at) AS at,
                          CASE event WHEN 'expired' THEN 'expiry' WHEN 'withdrawn' THEN 'withdrawal' ELSE event END AS kind
                      FROM actions WHERE campaign_id = :campaign AND event IN ('correction', 'retraction', 'withdrawn', 'expired')) upsets
                GROUP BY 1""")
                .map((row, context) -> Map.entry(row.getInt(1), row.getString(2)))
                .forEach(upset -> upsets.put(upset.getKey(), upset.getValue()));
        return upsets;
    }
}
