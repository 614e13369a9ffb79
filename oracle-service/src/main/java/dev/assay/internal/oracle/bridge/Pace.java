package dev.assay.internal.oracle.bridge;

import dev.assay.internal.oracle.OracleStore;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Spaces the requests to one lab, over all replicas. */
public record Pace(OracleStore store, String lab, double requestsPerSecond) {
    /** How long a request would have to wait. */
    public Duration delay() {
        return Duration.ofMillis(store.query(tables -> tables.sql()
                .select("SELECT (1000 * extract(epoch FROM next_at - now()))::bigint FROM paces WHERE lab = ?", lab)
                .mapTo(long.class)
                .findOne()
                .orElse(0L)));
    }

    /** Takes the next turn, and waits for it. */
    public void await() {
        double interval = 1 / requestsPerSecond;
        double seconds = store.query(tables -> tables.sql()
                        .createQuery("""
    INSERT INTO paces VALUES (:lab, now() + :interval * interval '1 second')
    ON CONFLICT (lab) DO UPDATE SET next_at = greatest(paces.next_at, now()) + :interval * interval '1 second'
    RETURNING extract(epoch FROM next_at - now())""")
                        .bind("lab", lab)
                        .bind("interval", interval)
                        .mapTo(double.class)
                        .one())
                - interval;
        try {
            TimeUnit.MICROSECONDS.sleep((long) (seconds * 1e6));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Postponed("interrupted");
        }
    }

    public void pause(Duration pause) {
        store.update(tables -> tables.sql().execute("""
    INSERT INTO paces VALUES (?, now() + ? * interval '1 millisecond')
    ON CONFLICT (lab) DO UPDATE SET next_at = greatest(paces.next_at, excluded.next_at)""", lab, pause.toMillis()));
    }
}
