package dev.assay.internal.messaging;

import dev.assay.internal.contract.events.Event;
import dev.assay.internal.contract.events.EventType;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;

/**
 * Hands records to handlers, which must be idempotent. While the database or broker is down it waits and tries again,
 * for as long as it takes. A record that can never be handled goes to the dead-letter topic, and blocks nothing.
 */
@ApplicationScoped
public class Inbox {
    private static final Logger LOG = Logger.getLogger(Inbox.class);
    private static final long LONGEST_PAUSE_MILLIS = 3000;

    private static final int MOST_ERRORS = 3;

    private final DeadLetters deadLetters;
    private final Partitions partitions;
    private final CountDownLatch stopping = new CountDownLatch(1);
    /** A job comes again while its solve is long, and must not run beside itself. */
    private final Set<String> jobsAtHand = ConcurrentHashMap.newKeySet();

    Inbox(DeadLetters deadLetters, Partitions partitions) {
        this.deadLetters = deadLetters;
        this.partitions = partitions;
    }

    void stop(@Observes @Priority(1) ShutdownEvent event) {
        stopping.countDown();
    }

    /** Returns when the record may be acknowledged. It throws only on shutdown, which leaves the record for the next owner. */
    public void receive(ConsumerRecord<String, byte[]> record, Consumer<Event> handler) {
        receiveRaw(record, envelope -> {
            if (!EventType.isRetired(envelope.headers().getOrDefault("ce_type", ""))) {
                handler.accept(envelope.event());
            }
        });
    }

    /** The same for a request to solve. Once its partition has gone to another replica, it is left to that one. */
    public void receiveJob(
            ConsumerRecord<String, byte[]> record, BiConsumer<Event, BooleanSupplier> handlerAndWhetherRevoked) {
        BooleanSupplier revoked = () -> partitions.revoked(new TopicPartition(record.topic(), record.partition()));
        String id = Envelope.of(record)
                .headers()
                .getOrDefault("ce_id", UUID.randomUUID().toString());
        if (jobsAtHand.add(id)) {
            try {
                receive(record, event -> {
                    if (!revoked.getAsBoolean()) {
                        handlerAndWhetherRevoked.accept(event, revoked);
                    }
                });
            } finally {
                jobsAtHand.remove(id);
            }
        }
    }

    /** The same, for a topic that carries something other than the services' own events. */
    public void receiveRaw(ConsumerRecord<String, byte[]> record, Consumer<Envelope> handler) {
        Envelope envelope = Envelope.of(record);
        try {
            persist(() -> Traces.within(envelope, () -> handler.accept(envelope)));
        } catch (RuntimeException | Error e) {
            if (stopping.getCount() == 0) {
                throw e;
            }
            String place = record.topic() + "-" + record.partition() + "@" + record.offset();
            persist(() -> deadLetters.keep(envelope, place, e));
        }
    }

    /** An error may be due to other work, as when memory is short, and so gets a few more tries. */
    private void persist(Runnable work) {
        int errors = 0;
        for (long pause = 100; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS)) {
            try {
                work.run();
                return;
            } catch (RuntimeException | Error e) {
                boolean passing = Unavailable.explains(e) || (e instanceof Error && ++errors < MOST_ERRORS);
                if (!passing || stopsWithin(pause)) {
                    throw e;
                }
                if (pause == LONGEST_PAUSE_MILLIS) {
                    LOG.warnf("Trying again after: %s", Unavailable.describe(e));
                }
            }
        }
    }

    private boolean stopsWithin(long millis) {
        try {
            return stopping.await(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            stopping.countDown();
            return true;
        }
    }
}
