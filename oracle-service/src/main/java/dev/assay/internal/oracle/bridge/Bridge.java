package dev.assay.internal.oracle.bridge;

import dev.assay.internal.oracle.answers.ResultDesk;
import dev.assay.internal.oracle.store.Order;
import dev.assay.internal.oracle.store.Reference;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The way to one lab. Whatever comes back from it goes to the lab's {@link ResultDesk}. */
public interface Bridge extends AutoCloseable {
    /**
     * Hands over orders of one campaign. After a crash the same orders come again, so this must be idempotent.
     *
     * @throws Refused if the lab will never take them. After any other exception they come again later
     */
    void send(List<Order> orders);

    /** Whether a lab is at the other end. It then gets one order at a time, within its limits. */
    default boolean remote() {
        return true;
    }

    /** Asks the lab not to do an attempt. It may never have had it. */
    default void cancel(String reference) {}

    /** Whether a cancellation must be kept after it has gone out, since it may have to go again. */
    default boolean mayLoseWhatItTook() {
        return false;
    }

    /** Looks for the results of an attempt that is being watched, and says when to look again, if at all. */
    default Optional<Duration> poll(Order order, Reference attempt, Duration age) {
        return Optional.empty();
    }

    @Override
    default void close() {}
}
