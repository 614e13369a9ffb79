package dev.assay.internal.rounding;

import dev.assay.internal.contract.events.Event;
import dev.assay.internal.contract.events.FinalStateReached;
import dev.assay.internal.contract.events.Payload;
import dev.assay.internal.contract.events.RoundingFailed;
import dev.assay.internal.contract.events.RoundingInput;
import dev.assay.internal.contract.events.SolutionFound;
import dev.assay.internal.contract.json.Wire;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.campaign.Rounding;
import dev.assay.internal.engine.families.Families;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.formats.ProblemFile;
import dev.assay.internal.messaging.Envelope;
import dev.assay.internal.messaging.Inbox;
import dev.assay.internal.messaging.Logs;
import dev.assay.internal.messaging.Sender;
import dev.assay.internal.messaging.Unavailable;
import dev.assay.internal.model.Problem;
import io.micrometer.core.instrument.Metrics;
import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;

/** Rounds each final state, and acknowledges it only once the broker has the solution. */
@ApplicationScoped
public class FinalStates {
    private static final Logger LOG = Logger.getLogger(FinalStates.class);

    private final Inbox inbox;
    private final Sender sender;
    private final PlannerPayloads payloads;
    private final Cancellation shutdown = new Cancellation();

    FinalStates(Inbox inbox, Sender sender, PlannerPayloads payloads) {
        this.inbox = inbox;
        this.sender = sender;
        this.payloads = payloads;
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
            RoundingInput state = Wire.read(
                    event.state().open(digest -> payloads.fetch(event.campaignId(), digest)), RoundingInput.class);
            Problem problem = ProblemFile.stored(state.problem());
            byte[] solution = Wire.write(Rounding.run(
                    problem,
                    Families.of(problem),
                    Options.of(state.options()),
                    state.weights(),
                    state.plan(),
                    state.upperBound(),
                    shutdown));
            return new SolutionFound(
                    event.campaignId(),
                    event.version(),
                    Payload.of(solution, digest -> payloads.store(event.campaignId(), digest, solution)));
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError | LinkageError e) {
            if (shutdown.requested() || Unavailable.explains(e)) {
                throw new Unavailable("Rounding", e);
            }
            LOG.errorf(Logs.redacted(e), "Rounding failed for campaign %s", event.campaignId());
            return new RoundingFailed(event.campaignId(), event.version(), e.toString());
        } finally {
            clock.stop(Metrics.timer("assay.solve", "stage", "rounding"));
        }
    }
}
