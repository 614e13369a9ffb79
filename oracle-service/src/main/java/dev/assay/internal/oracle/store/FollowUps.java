package dev.assay.internal.oracle.store;

import dev.assay.internal.oracle.rules.Order;
import dev.assay.internal.oracle.rules.Reference;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;

/** What is still to be done at labs about attempts that have been sent. */
public record FollowUps(Handle sql) {
    /** A cancellation, or a look for results. */
    public record FollowUp(String reference, boolean cancellation, int tries, Instant createdAt) {
        private String kind() {
            return cancellation ? "cancel" : "poll";
        }
    }

    /** Has the lab cancel an attempt, or once more if an earlier cancellation may have overtaken it. */
    public void recall(String lab, Reference attempt) {
        add(lab, attempt, "cancel", Duration.ZERO);
    }

    public void watch(Order order, Duration delay) {
        add(order.lab(), order.reference(), "poll", delay);
    }

    private void add(String lab, Reference attempt, String kind, Duration delay) {
        sql.execute("""
    INSERT INTO errands (lab, reference, kind, due_at) VALUES (?, ?, ?, now() + ? * interval '1 millisecond')
    ON CONFLICT (reference, kind) DO UPDATE SET due_at = excluded.due_at, tries = 0""", lab, attempt.toString(), kind, delay.toMillis());
    }

    /** Takes the errand that is longest due, for as long as the lease. */
    public Optional<FollowUp> claim(String lab, Duration lease) {
        return sql.select("""
    UPDATE errands SET due_at = now() + ? * interval '1 millisecond', tries = tries + 1
    WHERE (reference, kind) = (SELECT reference, kind FROM errands WHERE lab = ? AND due_at <= now()
                               ORDER BY due_at LIMIT 1 FOR UPDATE SKIP LOCKED)
    RETURNING *, kind = 'cancel' AS cancellation""", lease.toMillis(), lab)
                .map(ConstructorMapper.of(FollowUp.class))
                .findOne();
    }

    public void repeat(FollowUp followUp, Duration delay, int tries) {
        sql.execute(
                "UPDATE errands SET due_at = now() + ? * interval '1 millisecond', tries = ? WHERE reference = ? AND kind = ?",
                delay.toMillis(),
                tries,
                followUp.reference(),
                followUp.kind());
    }

    /** An errand that was added anew in the meantime stays. */
    public void done(FollowUp followUp) {
        sql.execute(
                "DELETE FROM errands WHERE reference = ? AND kind = ? AND tries = ?",
                followUp.reference(),
                followUp.kind(),
                followUp.tries());
    }
}
