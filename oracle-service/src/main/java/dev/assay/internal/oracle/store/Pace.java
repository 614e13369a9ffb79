package dev.assay.internal.oracle.store;

import java.time.Duration;
import org.jdbi.v3.core.Handle;

/** When a lab may next be sent a request, by any replica. */
public record Pace(Handle sql, String lab) {
    /** How long a request would have to wait. */
    public Duration delay() {
        return Duration.ofMillis(
                sql.select("SELECT (1000 * extract(epoch FROM next_at - now()))::bigint FROM paces WHERE lab = ?", lab)
                        .mapTo(long.class)
                        .findOne()
                        .orElse(0L));
    }

    /** Returns the seconds until the turn that it has taken. */
    public double takeTurn(double seconds) {
        return sql.createQuery("""
                INSERT INTO paces VALUES (:lab, now() + :interval * interval '1 second')
                ON CONFLICT (lab) DO UPDATE SET next_at = greatest(paces.next_at, now()) + :interval * interval '1 second'
                RETURNING extract(epoch FROM next_at - now())""")
                        .bind("lab", lab)
                        .bind("interval", seconds)
                        .mapTo(double.class)
                        .one()
                - seconds;
    }

    public void pause(Duration pause) {
        sql.execute("""
                INSERT INTO paces VALUES (?, now() + ? * interval '1 millisecond')
                ON CONFLICT (lab) DO UPDATE SET next_at = greatest(paces.next_at, excluded.next_at)""", lab, pause.toMillis());
    }
}
