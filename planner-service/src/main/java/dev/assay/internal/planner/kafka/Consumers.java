package dev.assay.internal.planner.kafka;

import dev.assay.internal.messaging.Inbox;
import dev.assay.internal.messaging.Lanes;
import dev.assay.internal.planner.actions.planning.Planning;
import dev.assay.internal.planner.actions.planning.SolutionIntake;
import dev.assay.internal.planner.actions.record.LogFollower;
import dev.assay.internal.planner.actions.submission.Previewing;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;

/** Takes answers, solutions and requests to solve. Previews have a topic of their own, so that they hold up no campaign. */
@ApplicationScoped
public class Consumers {
    private final Lanes answerLanes = new Lanes("answers", 4);
    private final Lanes solutionLanes = new Lanes("solutions", 4);
    private final Lanes previewLanes = new Lanes("previews", 2);

    /** Most of them only wait for room, which {@link Solves} gives by size. */
    private final Lanes planningLanes = new Lanes("planning", 64);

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
    CompletionStage<Void> answers(Message<byte[]> message) {
        return answerLanes.inTurn(message, record -> inbox.receive(record, answers::take));
    }

    @Incoming("solutions")
    CompletionStage<Void> solution(Message<byte[]> message) {
        return solutionLanes.inTurn(message, record -> inbox.receive(record, solutions::take));
    }

    @Incoming("planning")
    CompletionStage<Void> planning(Message<byte[]> message) {
        return planningLanes.apart(message, record -> inbox.receiveJob(record, planning::take));
    }

    @Incoming("previews")
    CompletionStage<Void> preview(Message<byte[]> message) {
        return previewLanes.apart(message, record -> inbox.receiveJob(record, previewing::take));
    }
}
