package dev.assay.internal.messaging;

import dev.assay.internal.contract.json.Wire;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jdbi.v3.core.Jdbi;

/**
 * Sends what is in the outbox. It claims rows for a while instead of locking them, so a replica that dies or freezes holds nothing
 * up for long; the price is that events may come twice or out of order, which every consumer allows for.
 */
final class Relay implements AutoCloseable {
    record Row(long id, Envelope envelope, long claimedAt) {}

    private static final int CLAIM_SECONDS = 5;
    static final String CLAIM = "clock_timestamp() + interval '" + CLAIM_SECONDS + " seconds'";
    private static final Duration LOOK = Duration.ofMillis(500);
    private static final int MOST_HANDED = 500;

    private final Jdbi jdbi;
    private final Sender sender;
    private final DeadLetters deadLetters;
    private final Worker worker = new Worker("outbox", LOOK, this::work);
    private final BlockingQueue<Row> handed = new LinkedBlockingQueue<>(MOST_HANDED);
    private final BlockingQueue<Long> sent = new LinkedBlockingQueue<>();
    private final AtomicBoolean lookNow = new AtomicBoolean(true);

    private long lookedAt = System.nanoTime();

    Relay(Jdbi jdbi, Sender sender, DeadLetters deadLetters) {
        this.jdbi = jdbi;
        this.sender = sender;
        this.deadLetters = deadLetters;
    }

    void start() {
        worker.start();
    }

    /** Takes committed rows that are claimed for it. Any that it has no room for are found in the table once their claim has run out. */
    void take(List<Row> claimed, boolean moreInTable) {
        claimed.forEach(handed::offer);
        lookNow.compareAndSet(false, moreInTable);
        if (moreInTable || !claimed.isEmpty()) {
            worker.wake();
        }
    }

    private boolean work() {

        List<Row> rows = new ArrayList<>();
        handed.drainTo(rows);
        long now = System.nanoTime();
        rows.removeIf(row -> now - row.claimedAt() > TimeUnit.SECONDS.toNanos(CLAIM_SECONDS));
        if (lookNow.getAndSet(false) || now - lookedAt >= LOOK.toNanos()) {
            lookedAt = now;
            deleteSent();
            List<Row> waiting = claim();
            lookNow.compareAndSet(false, !waiting.isEmpty());
            rows.addAll(waiting);
        }

        send(rows);
        return lookNow.get();
    }

    /** A few of each campaign. */
    private List<Row> claim() {
        return jdbi.withHandle(sql -> sql
                .select("""
                UPDATE outbox SET claimed_until = %s WHERE id = ANY (ARRAY(
                    SELECT id FROM outbox WHERE claimed_until < now() AND id = ANY (ARRAY(
                        SELECT id FROM (
                            SELECT id, row_number() OVER (PARTITION BY campaign_id ORDER BY id) AS turn
                            FROM (SELECT id, campaign_id FROM outbox WHERE claimed_until < now() ORDER BY id LIMIT 5000) oldest) turns
                        WHERE turn <= 4 ORDER BY turn, id LIMIT 100))
                    FOR UPDATE SKIP LOCKED))
                RETURNING id, envelope""".formatted(CLAIM))
                .map((row, context) -> new Row(
                        row.getLong("id"), Wire.read(row.getBytes("envelope"), Envelope.class), System.nanoTime()))
                .list()
                .stream()
                .sorted(Comparator.comparingLong(Row::id))
                .toList());
    }

    /** Only what may yet get through stays. What a rejected event held is in the tables still, where catching up finds it. */
    private void send(List<Row> rows) {
        List<Optional<RuntimeException>> failures =
                sender.sendEach(rows.stream().map(Row::envelope).toList());
        for (int i = 0; i < rows.size(); i++) {
            RuntimeException failure = failures.get(i).orElse(null);
            if (failure instanceof Rejected rejection) {
                deadLetters.keep(rows.get(i).envelope(), "outbox@" + rows.get(i).id(), rejection);
            }
            if (!(failure instanceof Unavailable)) {
                sent.add(rows.get(i).id());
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

    /** If this is lost, they are only sent once more, so it does not wait for the disk. */
    private void deleteSent() {
        List<Long> ids = new ArrayList<>();
        if (sent.drainTo(ids) > 0) {
            jdbi.useHandle(sql -> Batch.write(
                    sql,
                    "WITH sent AS (DELETE FROM outbox WHERE id = ANY (?)) SELECT set_config('synchronous_commit', 'off', true)",
                    (Object) ids.toArray(Long[]::new)));
        }
    }

    @Override
    public void close() {
        worker.close();
    }
}
