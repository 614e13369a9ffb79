package dev.assay.internal.messaging;

import dev.assay.internal.contract.events.Topics;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Runs a service's catching up in the background, and has it doubt everything at its start and after a lost topic. */
public final class CatchUpLoop implements AutoCloseable {
    private static final Duration LONGEST_REST = Duration.ofSeconds(1);

    private final Worker worker;
    private List<Optional<String>> topicIds = List.of();

    /** A restore from a backup leaves no trace but a start. */
    public CatchUpLoop(TopicSetup topics, Duration wait, Runnable doubtEverything, Runnable doWhatIsDue) {
        worker = new Worker("catch-up", Collections.min(List.of(wait, LONGEST_REST)), () -> {
            List<Optional<String>> now = Topics.ALL.stream().map(topics::id).toList();
            if (!now.equals(topicIds)) {
                doubtEverything.run();
                topicIds = now;
            }
            doWhatIsDue.run();
            return false;
        });
    }

    public void start() {
        worker.start();
    }

    public void wake() {
        worker.wake();
    }

    @Override
    public void close() {
        worker.close();
    }
}
