package dev.assay.internal.oracle.actions;

import dev.assay.internal.contract.events.OrdersPlaced;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.oracle.rules.Finding;
import dev.assay.internal.oracle.rules.Order;
import dev.assay.internal.oracle.rules.Reference;
import dev.assay.internal.oracle.store.OracleTables;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The way to one lab. It only translates, and hands whatever comes back to the lab's {@link ResultRecorder}. */
public interface Bridge extends AutoCloseable {
    /**
     * Hands over orders of one campaign. After a crash the same orders come again, so this must be idempotent. It returns only
     * if the lab has said, of this very request, that it takes them or has them already.
     *
     * @throws Refused if the lab will never take them. After any other exception they come again later
     */
    void send(List<Order> orders);

    /** For a lab that can answer within the transaction that stores the orders. Returns how many were new, or nothing if they are to go the usual way. */
    default OptionalInt answerAtOnce(OracleTables tables, OrdersPlaced placed) {
        return OptionalInt.empty();
    }

    /** Whether a lab is at the other end. It then gets one order at a time, within its limits. */
    default boolean remote() {
        return true;
    }

    /**
     * Asks the lab not to do an attempt. It may never have had it, which is no refusal.
     *
     * @throws Refused if the lab goes on with the test, which a person is then told
     */
    default void cancel(String reference) {}

    /** Whether a cancellation must be kept after it has gone out, since it may have to go again. */
    default boolean mayLoseWhatItTook() {
        return false;
    }

    /** Finds out whether that has happened. It is called every second, from one thread. */
    default void resendIfLost() {}

    /** Looks for the results of an attempt that is being watched, and says when to look again, if at all. */
    default Optional<Duration> poll(Order order, Reference attempt, Duration age) {
        return Optional.empty();
    }

    /**
     * Reaches the lab and signs in, as far as the protocol allows without ordering anything. Says in a sentence what worked.
     *
     * @throws Postponed or {@link Refused}, saying what did not
     */
    default String check() {
        return "It is inside Assay, so there is nothing to reach.";
    }

    /**
     * Translates a sample of what the lab sends, and stores nothing.
     *
     * @throws InvalidInputException if it is no such message
     */
    default List<Finding> translate(byte[] sample) {
        throw new InvalidInputException("This lab sends no messages, so there is no sample to read.");
    }

    @Override
    default void close() {}
}
