package dev.assay.internal.messaging;

import dev.assay.internal.contract.events.Event;
import dev.assay.internal.contract.events.EventType;
import dev.assay.internal.contract.json.Wire;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/**
 * Writes state and outgoing events in one transaction, and relays the events straight after the commit. A relay claims
 * rows for a while instead of locking them, so a replica that dies or freezes holds nothing up for long; the price is
 * that events may come twice or out of order, which every consumer allows for.
 */
public final class Outbox implements AutoCloseable {
    /** An open transaction. */
    public final class Transaction {
        private final Handle sql;
        private boolean emitted;

        private Transaction(Handle sql) {
            this.sql = sql;
        }

        public Handle sql() {
            return sql;
        }

        /** The event is sent if, and only if, the transaction commits. */
        public void emit(Event event) {
            byte[] envelope = Wire.write(Envelope.of(event, source));
            if (EventType.of(event).isJob()) {
                new Jobs(sql).keep(event.campaignId(), envelope);
            }
            enqueue(event.campaignId(), envelope);
        }

        /** Sends an event once more, under the id that it had. */
        public void repeat(Envelope envelope) {
            enqueue(envelope.key(), Wire.write(envelope));
        }

        private void enqueue(String campaignId, byte[] envelope) {
            sql.execute("INSERT INTO outbox (campaign_id, envelope) VALUES (?, ?)", campaignId, envelope);
            emitted = true;
        }
    }

    private record Row(long id, Envelope envelope) {}

    private static final int BATCH = 100;

    private final Jdbi jdbi;
    private final Sender sender;
    private final DeadLetters deadLetters;
    private final String source;
    private final Worker relay;

    public Outbox(Jdbi jdbi, Sender sender, DeadLetters deadLetters, String source) {
        this.deadLetters = deadLetters;
        this.jdbi = jdbi;
        this.sender = sender;
        this.source = source;
        relay = new Worker("outbox", Duration.ofSeconds(1), this::relayBatch);
    }

    public void start() {
        relay.start();
    }

    public <T> T call(Function<Transaction, T> work) {
        try (Handle sql = jdbi.open()) {
            Transaction transaction = new Transaction(sql);
            T result = sql.inTransaction(unused -> work.apply(transaction));
            if (transaction.emitted) {
                relay.wake();
            }
            return result;
        }
    }

    public void run(Consumer<Transaction> work) {
        call(transaction -> {
            work.accept(transaction);
            return true;
        });
    }

    private boolean relayBatch() {
        List<Row> rows = jdbi.withHandle(sql -> sql.select("""
                UPDATE outbox SET claimed_until = now() + interval '5 seconds'
                WHERE id = ANY (ARRAY(
                    SELECT id FROM outbox WHERE claimed_until < now() ORDER BY id LIMIT ? FOR UPDATE SKIP LOCKED))
                RETURNING id, envelope""", BATCH)
                .map((row, context) -> new Row(row.getLong("id"), Wire.read(row.getBytes("envelope"), Envelope.class)))
                .list());
        if (!rows.isEmpty()) {
            relay(rows.stream().sorted(Comparator.comparingLong(Row::id)).toList());
        }
        return rows.size() == BATCH;
    }

    /** Only what may yet get through stays. What a rejected event held is in the tables still, and catching up restates it. */
    private void relay(List<Row> rows) {
        List<Optional<RuntimeException>> failures =
                sender.sendEach(rows.stream().map(Row::envelope).toList());
        delete(IntStream.range(0, rows.size())
                .filter(i -> failures.get(i).isEmpty())
                .mapToObj(rows::get)
                .toList());
        for (int i = 0; i < rows.size(); i++) {
            if (failures.get(i).orElse(null) instanceof Rejected rejection) {
                deadLetters.keep(rows.get(i).envelope(), "outbox@" + rows.get(i).id(), rejection);
                delete(List.of(rows.get(i)));
            }
        }
        failures.stream()
                .flatMap(Optional::stream)
                .filter(Unavailable.class::isInstance)
                .findFirst()
                .ifPresent(outage -> {
                    throw outage;
                });
    }

    private void delete(List<Row> rows) {
        jdbi.useHandle(sql -> sql.createUpdate("DELETE FROM outbox WHERE id = ANY (:ids)")
                .bindArray("ids", Long.class, rows.stream().map(Row::id).toList())
                .execute());
    }

    @Override
    public void close() {
        relay.close();
    }
}
