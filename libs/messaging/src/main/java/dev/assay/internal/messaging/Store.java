package dev.assay.internal.messaging;

import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.transaction.TransactionIsolationLevel;

/** A service's database. Whatever needs it has this injected, and works on the tables that it is handed. */
public class Store<T extends Tables> {
    private final Jdbi jdbi;
    private final Outbox outbox;
    private final Clock clock;
    private final Function<Tables.Connection, T> tables;

    protected Store(Jdbi jdbi, Outbox outbox, Clock clock, Function<Tables.Connection, T> tables) {
        this.jdbi = jdbi;
        this.outbox = outbox;
        this.clock = clock;
        this.tables = tables;
    }

    public Instant now() {
        return clock.instant();
    }

    /** With no transaction. */
    public <R> R query(Function<T, R> work) {
        return jdbi.withHandle(sql -> Batch.during(sql, () -> work.apply(open(sql, Optional.empty()))));
    }

    /** With no transaction. */
    public void update(Consumer<T> work) {
        jdbi.useHandle(sql -> work.accept(open(sql, Optional.empty())));
    }

    /** Reads the tables as they were at one moment. */
    public <R> R snapshot(Function<T, R> reading) {
        return jdbi.inTransaction(
                TransactionIsolationLevel.REPEATABLE_READ, sql -> reading.apply(open(sql, Optional.empty())));
    }

    /** In one transaction, with its events. */
    public <R> R call(Function<T, R> work) {
        return outbox.call(transaction -> work.apply(open(transaction.sql(), Optional.of(transaction))));
    }

    /** In one transaction, with its events. */
    public void run(Consumer<T> work) {
        outbox.run(transaction -> work.accept(open(transaction.sql(), Optional.of(transaction))));
    }

    private T open(Handle sql, Optional<Outbox.Transaction> transaction) {
        return tables.apply(new Tables.Connection(sql, transaction, clock));
    }
}
