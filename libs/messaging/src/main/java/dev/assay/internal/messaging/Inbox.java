package dev.assay.internal.messaging;

import dev.assay.internal.contract.events.Event;
import dev.assay.internal.contract.events.EventType;
import io.micrometer.core.instrument.Metrics;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jboss.logging.Logger;

/**
 * Hands records to handlers, which must be idempotent. While the database or broker is down it waits and tries again,
 * for as long as it takes. A record that can never be handled goes to the dead-letter topic, and blocks nothing.
 */
@ApplicationScoped
public class Inbox {
    private static final Logger LOG = Logger.getLogger(Inbox.class);
    private static final long LONGEST_PAUSE_MILLIS = 3000;

    private final Sender sender;
    private final io.micrometer.core.instrument.Counter deadLetters = Metrics.counter("assay.dead.letters");
    private final CountDownLatch stopping = new CountDownLatch(1);
    /** A job comes again while its solve is long, and must not run beside itself. */
    private final Set<String> jobsAtHand = ConcurrentHashMap.newKeySet();

    Inbox(Sender sender) {
        this.sender = sender;
    }

    void stop(@Observes @Priority(1) ShutdownEvent event) {
        stopping.countDown();
    }

    /** Returns when the record may be acknowledged. It throws only on shutdown, which leaves the record for the next owner. */
    public void receive(ConsumerRecord<String, byte[]> record, Consumer<Event> handler) {
        receiveRaw(record, envelope -> {
            Event event = envelope.event();
            String id = envelope.headers().get("ce_id");
            if (id == null || !EventType.of(event).isJob()) {
                handler.accept(event);
            } else if (jobsAtHand.add(id)) {
                try {
                    handler.accept(event);
                } finally {
                    jobsAtHand.remove(id);
                }
            }
        });
    }

    /** The same, for a topic that carries something other than the services' own events. */
    public void receiveRaw(ConsumerRecord<String, byte[]> record, Consumer<Envelope> handler) {
        Envelope envelope = Envelope.of(record);
        try {
            persist(() -> Traces.within(envelope, () -> handler.accept(envelope)));
        } catch (RuntimeException e) {
            if (stopping.getCount() == 0) {
                throw e;
            }
            String place = record.topic() + "-" + record.partition() + "@" + record.offset();
            Logs.about(
                    envelope.key(),
                    () -> LOG.warnf(Logs.redacted(e), "The record %s goes to the dead-letter topic", place));
            persist(() -> sender.send(List.of(DeadLetters.wrap(envelope, place, e))));
            deadLetters.increment();
        }
    }

    private void persist(Runnable work) {
        for (long pause = 100; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS)) {
            try {
                work.run();
                return;
            } catch (RuntimeException e) {
                if (!Unavailable.explains(e) || stopsWithin(pause)) {
                    throw e;
                }
                LOG.warnf("Trying again after: %s", Unavailable.describe(e));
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
