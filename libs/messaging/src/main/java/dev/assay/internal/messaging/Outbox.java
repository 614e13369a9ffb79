package dev.assay.internal.messaging;

import dev.assay.internal.contract.events.Event;
import dev.assay.internal.contract.events.EventType;
import dev.assay.internal.contract.json.Wire;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** Writes state and outgoing events in one transaction, and has the {@link Relay} send the events straight after the commit. */
public final class Outbox implements AutoCloseable {
    /** An open transaction. */
    public final class Transaction {
        private final Handle sql;
        private final List<Relay.Row> claimed = new ArrayList<>();
        private int emitted;

        private Transaction(Handle sql) {
            this.sql = sql;
        }

        public Handle sql() {
            return sql;
        }

        /** The event is sent if, and only if, the transaction commits. */
        public void emit(Event event) {
            Envelope envelope = Envelope.of(event, source);
            byte[] written = Wire.write(envelope);
            if (EventType.of(event).isJob()) {
                new Jobs(sql).keep(event.campaignId(), written);
            }
            enqueue(envelope, written);
        }

        /** Sends an event once more, under the id that it had. */
        public void repeat(Envelope envelope) {
            enqueue(envelope, Wire.write(envelope));
        }

        /** The first few are claimed at birth, and so pass whatever waits in the table. */
        private void enqueue(Envelope envelope, byte[] written) {
            boolean claim = emitted++ < MOST_CLAIMED;
            Batch.writeReturning(
                    sql,
                    row -> claim && claimed.add(new Relay.Row(row.getLong(1), envelope, System.nanoTime())),
                    claim ? INSERT_CLAIMED : INSERT,
                    envelope.key(),
                    written);
        }
    }

    private static final int MOST_CLAIMED = 3;
    private static final String INSERT = "INSERT INTO outbox (campaign_id, envelope) VALUES (?, ?)";
    private static final String INSERT_CLAIMED =
            "INSERT INTO outbox (campaign_id, envelope, claimed_until) VALUES (?, ?, " + Relay.CLAIM + ") RETURNING id";

    private final Jdbi jdbi;
    private final String source;
    private final Relay relay;

    public Outbox(Jdbi jdbi, Sender sender, DeadLetters deadLetters, String source) {
        this.jdbi = jdbi;
        this.source = source;
        relay = new Relay(jdbi, sender, deadLetters);
    }

    public void start() {
        relay.start();
    }

    public <T> T call(Function<Transaction, T> work) {
        try (Handle sql = jdbi.open()) {
            Transaction transaction = new Transaction(sql);
            T result = Batch.inTransaction(sql, () -> work.apply(transaction));
            relay.take(transaction.claimed, transaction.emitted > MOST_CLAIMED);
            return result;
        }
    }

    public void run(Consumer<Transaction> work) {
        call(transaction -> {
            work.accept(transaction);
            return true;
        });
    }

    @Override
    public void close() {
        relay.close();
    }
}
