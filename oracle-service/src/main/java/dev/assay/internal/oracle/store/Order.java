package dev.assay.internal.oracle.store;

import dev.assay.internal.formats.report.PendingQuery;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Domain;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A row of {@code orders}. {@code tries} counts how often sending this attempt has begun. */
public record Order(
        Reference reference,
        long serial,
        String campaignId,
        String lab,
        String itemId,
        int round,
        int position,
        Domain domain,
        double p,
        String reason,
        Map<String, String> identifiers,
        Map<String, String> sides,
        Instant placedAt,
        int tries,
        Progress progress) {
    /** Where an order stands. */
    public enum State {
        OPEN,
        ANSWERED,
        FAILED,
        RETRACTED,
        CANCELLED;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * What the answer log has made of an order.
     *
     * @param value the answer that stands or was last retracted, as {@link Domain#format} writes it
     * @param valueAttempt the attempt that gave it
     */
    public record Progress(State state, @Nullable String value, int valueAttempt, int sequence) {}

    public String id() {
        return reference.orderId();
    }

    public int attempt() {
        return reference.attempt();
    }

    public State state() {
        return progress.state();
    }

    /** Whom the test is about, the patient first. Empty for an item that has neither sides nor a patient. */
    public List<Party> parties() {
        return Party.of(campaignId, sides, identifiers);
    }

    /** The identifiers of its specimens, by kind. */
    public Map<String, String> specimens() {
        Map<String, String> specimens = new TreeMap<>(identifiers);
        specimens.keySet().removeIf(kind -> !kind.toLowerCase(Locale.ROOT).endsWith("specimen"));
        return specimens;
    }

    public PendingQuery pending(boolean withReason) {
        return new PendingQuery(
                itemId,
                campaignId,
                id(),
                attempt(),
                reference.toString(),
                round,
                Decimals.decimal(domain.low()),
                Decimals.decimal(domain.high()),
                domain.passOrFail(),
                withReason ? reason : "",
                identifiers);
    }

    /** After the next entry of its answer log. */
    public Order after(State state, @Nullable String value, int valueAttempt) {
        return with(new Progress(state, value, valueAttempt, progress.sequence() + 1));
    }

    public Order with(Progress changed) {
        return new Order(
                reference,
                serial,
                campaignId,
                lab,
                itemId,
                round,
                position,
                domain,
                p,
                reason,
                identifiers,
                sides,
                placedAt,
                tries,
                changed);
    }
}
