package dev.assay.internal.planner.store;

import dev.assay.internal.messaging.Batch;
import dev.assay.internal.planner.rules.Ties;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jdbi.v3.core.Handle;

/** The columns of {@code campaigns} that tie them to the oracle's record and to one another. */
public record CampaignTies(Handle sql) {
    public void savePlace(String id, long place) {
        Batch.write(sql, "UPDATE campaigns SET place = ? WHERE id = ?", place, id);
    }

    /** Of those that are here. */
    public Map<String, Long> places(List<String> ids) {
        return sql.createQuery("SELECT id, place FROM campaigns WHERE id = ANY (:ids)")
                .bindArray("ids", String.class, ids)
                .map((row, context) -> Map.entry(row.getString(1), row.getLong(2)))
                .collectToMap(Map.Entry::getKey, Map.Entry::getValue);
    }

    /** The oracle's last change that has been seen. */
    public long mark() {
        return sql.select("SELECT mark FROM oracle_mark").mapTo(long.class).one();
    }

    public void saveMark(long mark) {
        sql.execute("UPDATE oracle_mark SET mark = greatest(mark, ?)", mark);
    }

    /** A campaign that was never enrolled can get one too: the result of an order that a restore has made it forget. */
    public void noteKnownResults(String id) {
        Batch.write(
                sql,
                "UPDATE campaigns SET enrolled = 'KNOWN_RESULTS' WHERE id = ? AND enrolled = 'NOTHING' AND NOT unsettled",
                id);
    }

    /** Notes that a run has a successor. */
    public void relate(String id) {
        sql.execute(
                "UPDATE campaigns SET related = true, unsettled = unsettled OR enrolled <> 'PEOPLE' WHERE id = ?", id);
    }

    public void settle(String id, Ties.Enrolled enrolled, Set<String> identifiers) {
        Batch.write(
                sql,
                "UPDATE campaigns SET unsettled = false, enrolled = ?, identifiers = ? WHERE id = ?",
                enrolled.name(),
                identifiers.toArray(String[]::new),
                id);
    }

    /** Has every other campaign that may share people with these look at the decisions again. */
    public void unsettleOthers(String id, String programme, Collection<String> aliases) {
        Batch.write(sql, """
                UPDATE campaigns SET unsettled = true
                WHERE id <> ? AND NOT unsettled AND ((related AND programme = ?) OR (identifiers <> '{}' AND identifiers && ?::text[]))""", id, programme, aliases.toArray(String[]::new));
    }

    /** Those that are still open come first. */
    public List<String> unsettled() {
        return sql.select("SELECT id FROM campaigns WHERE unsettled ORDER BY state IN ('finished', 'failed'), serial")
                .mapTo(String.class)
                .list();
    }

    /** Marks the campaigns that wait for any other lab than these. */
    public void noteLabs(List<String> labs) {
        Batch.write(sql, """
                UPDATE campaigns SET lab_missing = NOT lab_missing WHERE id = ANY (ARRAY(
                    SELECT id FROM campaigns WHERE (state = 'waiting' OR lab_missing)
                        AND lab_missing <> (state = 'waiting' AND setup::json -> 'lab' ->> 'name' <> ALL (?)) FOR UPDATE SKIP LOCKED))""", (Object) labs.toArray(String[]::new));
    }
}
