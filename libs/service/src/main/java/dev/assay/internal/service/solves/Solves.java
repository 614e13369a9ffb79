package dev.assay.internal.service.solves;

import dev.assay.internal.messaging.Unavailable;
import dev.assay.internal.messaging.Worker;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.Map;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * Runs every solve of a replica. HiGHS allocates outside the heap, so a solve can kill the process, and its record then comes
 * again. Each attempt is therefore counted before it starts, and the work is given up after a few that never ended.
 */
@ApplicationScoped
public class Solves {
    /**
     * A piece of work.
     *
     * @param size in items
     * @param cancel ends {@code solve} from another thread
     * @param giveUp takes the reason, in place of {@code solve}
     */
    public record Job(
            long size,
            Attempts attempts,
            BooleanSupplier revoked,
            Runnable cancel,
            Runnable solve,
            Consumer<String> giveUp) {}

    private static final int MOST_ATTEMPTS = 3;
    private static final Logger LOG = Logger.getLogger(Solves.class);

    private final Admission admission;
    private final Map<String, Job> running = new ConcurrentHashMap<>();
    /** Work that was running when a process died goes one at a time, so that the guilty one takes no other down twice. */
    private final Semaphore suspects = new Semaphore(1);

    private final Queue<Runnable> unnoted = new ConcurrentLinkedQueue<>();
    private final Worker watch = new Worker("solves", Duration.ofMillis(500), this::cancelWhatIsUnwanted);
    private volatile boolean stopping;

    public Solves(@ConfigProperty(name = "assay.limits.solve-items") long capacity) {
        admission = new Admission(capacity);
        watch.start();
    }

    void stop(@Observes @Priority(2) ShutdownEvent event) {
        stopping = true;
        running.values().forEach(job -> job.cancel().run());
        watch.close();
    }

    /** Throws {@link Unavailable} if it is to be tried again, which finds out whether it is still wanted. */
    public void run(Job job) {
        admitted(job.size(), () -> stopping || job.revoked().getAsBoolean(), () -> {
            attempt(job);
            return true;
        });
    }

    /** For a solve that is not tried again by itself, and so needs no count. */
    public <T> T admitted(long size, BooleanSupplier givenUp, Supplier<T> solve) {
        try {
            if (!admission.enter(size, givenUp)) {
                throw new Unavailable("Room for the solve", null);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Unavailable("Room for the solve", e);
        }
        try {
            return solve.get();
        } finally {
            admission.leave(size);
        }
    }

    private void attempt(Job job) {
        String holder = ProcessHandle.current().pid() + "-" + UUID.randomUUID();
        int attempt = job.attempts().begin(holder);
        if (attempt == Attempts.STALE) {
            return;
        }
        if (attempt == Attempts.TAKEN) {
            // The holder may be a solve here that this one replaces.
            watch.wake();
            throw new Unavailable("The lease on the solve", null);
        }
        boolean suspect = attempt > 1 && attempt <= MOST_ATTEMPTS;
        if (stopping || (suspect && !suspects.tryAcquire())) {
            end(job, holder, false);
            throw new Unavailable("Room for the solve", null);
        }
        boolean complete = false;
        running.put(holder, job);
        try {
            if (attempt > MOST_ATTEMPTS) {
                job.giveUp()
                        .accept(
                                "its process died " + MOST_ATTEMPTS
                                        + " times while solving it, most likely for lack of memory. Give the service more, or make the problem smaller.");
            } else {
                job.solve().run();
            }
            complete = true;
        } finally {
            running.remove(holder);
            suspects.release(suspect ? 1 : 0);
            end(job, holder, complete);
        }
    }

    /** An end that could not be noted would count as a death, so it is tried again in the background. */
    private void end(Job job, String holder, boolean complete) {
        try {
            job.attempts().end(holder, complete);
        } catch (RuntimeException e) {
            unnoted.add(() -> job.attempts().end(holder, complete));
        }
    }

    private boolean cancelWhatIsUnwanted() {
        running.forEach((holder, job) -> {
            try {
                if (job.revoked().getAsBoolean() || !job.attempts().renew(holder)) {
                    job.cancel().run();
                }
            } catch (RuntimeException e) {
                // While nobody can renew a lease, nobody can take it either.
                LOG.debugf("A lease was not renewed, after: %s", Unavailable.describe(e));
            }
        });
        for (Runnable end = unnoted.peek(); end != null; end = unnoted.peek()) {
            end.run();
            unnoted.remove();
        }
        return false;
    }
}
