package dev.assay.internal.rounding;

import dev.assay.internal.contract.events.Event;
import dev.assay.internal.contract.events.FinalStateReached;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.messaging.Envelope;
import dev.assay.internal.messaging.Inbox;
import dev.assay.internal.messaging.Sender;
import io.micrometer.core.instrument.Metrics;
import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Rounds each final state, and acknowledges it only once the broker has the solution. */
@ApplicationScoped
public class FinalStates {

    private final Inbox inbox;
    private final Sender sender;
    private final RoundingJob job;
    private final Cancellation shutdown = new Cancellation();

    FinalStates(Inbox inbox, Sender sender, PlannerPayloads payloads) {
        this.inbox = inbox;
        this.sender = sender;
        job = new RoundingJob(payloads, shutdown);
    }

    @Incoming("final-states")
    @Blocking(value = "solves", ordered = false)
    void receive(ConsumerRecord<String, byte[]> record) {
        inbox.receive(
                record, event -> sender.send(List.of(Envelope.of(outcome((FinalStateReached) event), "rounding"))));
    }

    void stop(@Observes @Priority(2) ShutdownEvent event) {
        shutdown.request();
    }

    private Event outcome(FinalStateReached event) {
        io.micrometer.core.instrument.Timer.Sample clock = io.micrometer.core.instrument.Timer.start();
        try {
            return job.answer(event);
        } finally {
            clock.stop(Metrics.timer("assay.solve", "stage", "rounding"));
        }
    }
}
