package dev.assay.internal.planner.store;

import org.jdbi.v3.core.Handle;

/** Tells a deleted campaign from one that a restore has lost, whose answers the oracle must not erase. */
public record Deletions(Handle sql) {
    /** Its row in {@code submissions} outlives a campaign. One that came without an idempotency key gets it now. */
    public void record(String id) {
        sql.execute("DELETE FROM strays WHERE campaign_id = ?", id);
        sql.execute(
                "INSERT INTO submissions SELECT ?, '', ? WHERE NOT EXISTS (SELECT FROM submissions WHERE campaign_id = ?)",
                id,
                id,
                id);
    }

    /** Notes a campaign that only the oracle has, so that a person can delete it. */
    public void noteStray(String id) {
        sql.execute("INSERT INTO strays VALUES (?) ON CONFLICT DO NOTHING", id);
    }

    public boolean isStray(String id) {
        return sql.select("SELECT EXISTS (SELECT FROM strays WHERE campaign_id = ?)", id)
                .mapTo(boolean.class)
                .one();
    }

    /** Of a campaign that is not here. */
    public boolean includes(String id) {
        return sql.select("SELECT EXISTS (SELECT FROM submissions WHERE campaign_id = ?)", id)
                .mapTo(boolean.class)
                .one();
    }
}
