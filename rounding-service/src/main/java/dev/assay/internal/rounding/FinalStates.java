package dev.assay.internal.rounding;

import dev.assay.internal.contract.events.Event;
import dev.assay.internal.contract.events.FinalStateReached;
import dev.assay.internal.contract.events.RoundingFailed;
import dev.assay.internal.contract.events.SolutionFound;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.highs.Highs;
import dev.assay.internal.messaging.Envelope;
import dev.assay.internal.messaging.Inbox;
import dev.assay.internal.messaging.Rejected;
import dev.assay.internal.messaging.Sender;
import dev.assay.internal.service.solves.Solves;
import io.micrometer.core.instrument.Metrics;
import io.micrometer.core.instrument.Timer;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Rounds each final state, and acknowledges it only once the broker has the solution. */
@ApplicationScoped
public class FinalStates {

    private static final Duration STOP_PATIENCE = Duration.ofMillis(500);

    private final Inbox inbox;
    private final Sender sender;
    private final PlannerClient planner;
    private final Solves solves;

    FinalStates(Inbox inbox, Sender sender, PlannerClient planner, Solves solves) {
        this.inbox = inbox;
        this.sender = sender;
        this.planner = planner;
        this.solves = solves;
    }

    void loadSolver(@Observes @Priority(3) StartupEvent event) {
        Highs.load();
    }

    @Incoming("final-states")
    @Blocking(value = "final-states", ordered = false)
    void receive(ConsumerRecord<String, byte[]> record) {
        inbox.receiveJob(record, (event, revoked) -> {
            FinalStateReached job = (FinalStateReached) event;
            if (job.settled() != null) {
                // With no solve there is no attempt to count, and the planner drops what is stale.
                answer(job, new SolutionFound(job.campaignId(), job.version(), job.settled()));
                return;
            }
            Cancellation cancellation = new Cancellation();
            planner.size(job)
                    .ifPresent(size -> solves.run(new Solves.Job(
                            size,
                            planner.attempts(job, () -> cancellation.hurryAfter(STOP_PATIENCE)),
                            revoked,
                            cancellation::request,
                            () -> answer(job, outcome(job, cancellation)),
                            reason -> answer(job, new RoundingFailed(job.campaignId(), job.version(), reason)))));
        });
    }

    private void answer(FinalStateReached job, Event outcome) {
        try {
            sender.send(List.of(Envelope.of(outcome, "rounding")));
        } catch (Rejected e) {
            sender.send(List.of(Envelope.of(
                    new RoundingFailed(job.campaignId(), job.version(), String.valueOf(e.getMessage())), "rounding")));
        }
    }

    private Event outcome(FinalStateReached event, Cancellation cancellation) {
        Timer.Sample clock = Timer.start();
        try {
            return new RoundingJob(planner, cancellation).answer(event);
        } finally {
            clock.stop(Metrics.timer("assay.solve", "stage", "rounding"));
        }
    }
}
