package dev.assay.internal.oracle.rules;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.contract.events.OrdersPlaced;
import dev.assay.internal.contract.events.Suspension;
import dev.assay.internal.contract.http.PendingQuery;
import dev.assay.internal.model.Check;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Domain;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code orders}. At attempt 0 it has not been ordered, and only takes what is known from elsewhere.
 *
 * @param tries how often sending this attempt has begun
 * @param declinedTries those of them that the lab is sure not to have taken
 */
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
        int declinedTries,
        @Nullable Long passValidMillis,
        Basis basis,
        Progress progress) {

    /**
     * What the answer log has made of an order.
     *
     * @param value the answer that stands or was last retracted, as {@link Domain#format} writes it
     * @param valueAttempt the attempt that gave it, or 0 if none of this order's did
     */
    public record Progress(
            OrderState state,
            @Nullable String value,
            int valueAttempt,
            int sequence,
            @Nullable Suspension suspension) {}

    /**
     * What the rule needs beside the lab's findings.
     *
     * @param lostAttempt the last whose sample a person has reported lost
     * @param reviewAt when the rule is to be applied again, in milliseconds since 1970
     */
    public record Basis(
            @Nullable PersonsDecision decision,
            int lostAttempt,
            @Nullable Long reviewAt) {
        public Basis decided(PersonsDecision made) {
            return new Basis(made, lostAttempt, reviewAt);
        }

        public Basis lost(int attempt) {
            return new Basis(decision, attempt, reviewAt);
        }

        public Basis reviewedAt(OptionalLong time) {
            return new Basis(decision, lostAttempt, time.isPresent() ? time.getAsLong() : null);
        }
    }

    /** As it is before it is stored, which gives it its serial number. */
    public static Order of(OrdersPlaced event, OrdersPlaced.Order placed, Instant now) {
        return new Order(
                new Reference(placed.orderId(), placed.attempt()),
                0,
                event.campaignId(),
                event.lab().name(),
                placed.itemId(),
                placed.round(),
                placed.position(),
                new Domain(
                        Decimals.scaled(placed.low(), "low"),
                        Decimals.scaled(placed.high(), "high"),
                        placed.passOrFail(),
                        event.lab().ownUnits()),
                placed.p(),
                placed.reason(),
                requireNonNullElse(placed.identifiers(), Map.of()),
                requireNonNullElse(placed.sides(), Map.of()),
                now,
                0,
                0,
                event.lab().passValidMillis(),
                new Basis(null, 0, null),
                new Progress(placed.attempt() == 0 ? OrderState.UNASKED : OrderState.OPEN, null, 0, 0, null));
    }

    public String id() {
        return reference.orderId();
    }

    public int attempt() {
        return reference.attempt();
    }

    public OrderState state() {
        return progress.state();
    }

    /** Whether its result, or the loss of its sample, is a person's entry for the present attempt. */
    public boolean canBeTakenBack() {
        PersonsDecision decision = basis.decision();
        return attempt() > 0
                && (state() == OrderState.FAILED
                        ? basis.lostAttempt() == attempt()
                        : state() == OrderState.ANSWERED
                                && progress.valueAttempt() == attempt()
                                && decision != null
                                && decision.attempt() == attempt());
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

    public PendingQuery pending(
            boolean withReason, @Nullable String campaignName, @Nullable Instant deadline, @Nullable String check) {
        return new PendingQuery(
                Check.subjectOf(itemId, check),
                campaignId,
                id(),
                attempt(),
                reference.toString(),
                round,
                domain.smallest(),
                domain.largest(),
                domain.passOrFail(),
                withReason ? reason : "",
                identifiers,
                sides,
                campaignName,
                deadline == null ? null : deadline.toString(),
                check);
    }

    /** After the next entry of its answer log. */
    public Order after(OrderState state, @Nullable String value, int valueAttempt, @Nullable Suspension suspension) {
        return with(new Progress(state, value, valueAttempt, progress.sequence() + 1, suspension));
    }

    Order in(OrderState state) {
        return with(new Progress(
                state, progress.value(), progress.valueAttempt(), progress.sequence(), progress.suspension()));
    }

    /** Nothing of the attempt has been sent yet. */
    Order atAttempt(int attempt) {
        return new Order(
                new Reference(id(), attempt),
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
                0,
                0,
                passValidMillis,
                basis,
                progress);
    }

    public Order with(Progress changed) {
        return with(passValidMillis, basis, changed);
    }

    public Order with(Basis changed) {
        return with(passValidMillis, changed, progress);
    }

    Order validFor(@Nullable Long millis) {
        return with(millis, basis, progress);
    }

    private Order with(@Nullable Long validMillis, Basis newBasis, Progress newProgress) {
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
                declinedTries,
                validMillis,
                newBasis,
                newProgress);
    }
}
