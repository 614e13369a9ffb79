package dev.assay.internal.messaging;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jboss.logging.Logger;

/** A background thread that does a piece of work whenever it is woken, and every so often besides. */
public final class Worker implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Worker.class);

    private final Semaphore calls = new Semaphore(0);
    private final Thread thread;
    private volatile boolean closed;

    /** {@code work} says whether there may be more to do at once. If it throws, it is tried again after the interval. */
    public Worker(String name, Duration interval, BooleanSupplier work) {
        thread = new Thread(() -> loop(interval, work), name);
        thread.setDaemon(true);
    }

    public void start() {
        thread.start();
    }

    public void wake() {
        calls.release();
    }

    /** Nothing but closing ends it: a relay that had died would leave a service healthy and useless. */
    private void loop(Duration interval, BooleanSupplier work) {
        while (!closed) {
            calls.drainPermits();
            try {
                step(interval, work);
            } catch (InterruptedException e) {
                LOG.debugf("%s was interrupted, and goes on", thread.getName());
            } catch (RuntimeException | Error e) {
                // Even the log has failed, as when memory is short.
                LockSupport.parkNanos(interval.toNanos());
            }
        }
    }

    private void step(Duration interval, BooleanSupplier work) throws InterruptedException {
        try {
            if (!work.getAsBoolean()) {
                calls.tryAcquire(interval.toMillis(), TimeUnit.MILLISECONDS);
            }
        } catch (RuntimeException | Error e) {
            LOG.warnf(
                    Unavailable.explains(e) ? null : Logs.redacted(e),
                    "%s will try again after: %s",
                    thread.getName(),
                    Unavailable.describe(e));
            Thread.sleep(Math.max(interval.toMillis(), 500));
        }
    }

    /** Lets the piece of work at hand finish, if it does so soon. */
    @Override
    public void close() {
        closed = true;
        wake();
        try {
            thread.join(3000);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
