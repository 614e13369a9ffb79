package dev.assay.internal.messaging;

import dev.assay.internal.contract.events.Event;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Supplier;
import org.jdbi.v3.core.Handle;

/** One connection's way to a service's tables, its outbox and its clock. Each service adds its own tables. */
public class Tables {
    /** What tables are reached through. Without a transaction, each statement commits by itself. */
    public record Connection(Handle sql, Optional<Outbox.Transaction> transaction, Clock clock) {}

    private final Connection connection;

    protected Tables(Connection connection) {
        this.connection = connection;
    }

    protected Handle sql() {
        return connection.sql();
    }

    public Instant now() {
        return connection.clock().instant();
    }

    public Jobs jobs() {
        return new Jobs(sql());
    }

    /** The event is sent if, and only if, the transaction commits. */
    public void emit(Event event) {
        transaction().emit(event);
    }

    /** Sends an event once more, under the id that it had. */
    public void repeat(Envelope envelope) {
        transaction().repeat(envelope);
    }

    private Outbox.Transaction transaction() {
        return connection.transaction().orElseThrow(() -> new IllegalStateException("An event needs a transaction"));
    }

    /** Does the work within the transaction, and then takes back all that it has written. */
    public <T> T undone(Supplier<T> work) {
        sql().execute("SAVEPOINT undone");
        T result = work.get();
        sql().execute("ROLLBACK TO SAVEPOINT undone");
        return result;
    }
}
