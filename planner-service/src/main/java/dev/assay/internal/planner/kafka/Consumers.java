package dev.assay.internal.planner.kafka;

import dev.assay.internal.messaging.Inbox;
import dev.assay.internal.planner.actions.planning.Planning;
import dev.assay.internal.planner.actions.planning.SolutionIntake;
import dev.assay.internal.planner.actions.record.LogFollower;
import dev.assay.internal.planner.actions.submission.Previewing;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.context.ApplicationScoped;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Takes answers, solutions and requests to solve. Previews have a topic of their own, so that they hold up no campaign. */
@ApplicationScoped
public class Consumers {
    private final Inbox inbox;
    private final LogFollower answers;
    private final SolutionIntake solutions;
    private final Planning planning;
    private final Previewing previewing;

    Consumers(Inbox inbox, LogFollower answers, SolutionIntake solutions, Planning planning, Previewing previewing) {
        this.inbox = inbox;
        this.answers = answers;
        this.solutions = solutions;
        this.planning = planning;
        this.previewing = previewing;
    }

    @Incoming("query-results")
    @Blocking(value = "query-results", ordered = false)
    void answers(ConsumerRecord<String, byte[]> record) {
        inbox.receive(record, answers::take);
    }

    @Incoming("solutions")
    @Blocking(value = "solutions", ordered = false)
    void solution(ConsumerRecord<String, byte[]> record) {
        inbox.receive(record, solutions::take);
    }

    @Incoming("planning")
    @Blocking(value = "planning", ordered = false)
    void planning(ConsumerRecord<String, byte[]> record) {
        inbox.receiveJob(record, planning::take);
    }

    @Incoming("previews")
    @Blocking(value = "previews", ordered = false)
    void preview(ConsumerRecord<String, byte[]> record) {
        inbox.receiveJob(record, previewing::take);
    }
}
