package dev.assay.internal.oracle.answers;


import dev.assay.internal.messaging.Outbox;
import dev.assay.internal.messaging.Reminders;
import dev.assay.internal.contract.json.Wire;
import dev.assay.internal.contract.events.AnswersRecorded;
import dev.assay.internal.oracle.store.Order;
import dev.assay.internal.oracle.store.Orders;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An order as a ruling leaves it.
 *
 * @param kind that of the entry that its log gains, if the ruling changes what the planner knows
 * @param attempt the one that the entry speaks of
 */
public record Revision(Order order, AnswersRecorded.@Nullable Kind kind, int attempt) {
    static Revision of(Order ruled, Ruling ruling) {
        Order order = ruled.with(ruled.basis().reviewedAt(ruling.expires()));
        Order.Progress now = order.progress();
        boolean answered = now.state() == Order.State.ANSWERED;
        if (ruling.value().isPresent()) {
            String value = order.domain().format(ruling.value().getAsLong());
            return answered && value.equals(now.value())
                    ? new Revision(order, null, 0)
                    : new Revision(
                            order.after(Order.State.ANSWERED, value, ruling.attempt(), null),
                            answered || now.state() == Order.State.RETRACTED
                                    ? AnswersRecorded.Kind.CORRECTION
                                    : AnswersRecorded.Kind.RESULT,
                            ruling.attempt());
        }
        boolean open = now.state() == Order.State.OPEN;
        Function<Order.State, Order> next =
                state -> order.after(state, now.value(), now.valueAttempt(), ruling.doubt());
        if (open && ruling.failed()) {
            return new Revision(next.apply(Order.State.FAILED), AnswersRecorded.Kind.FAILURE, order.attempt());
        }
        if (!answered && Objects.equals(ruling.doubt(), now.doubt())) {
            return new Revision(order, null, 0);
        }
        // News of an earlier attempt does not end the one that is out.
        return open && ruling.attempt() < order.attempt() && order.attempt() > 1
                ? new Revision(next.apply(Order.State.OPEN), AnswersRecorded.Kind.RETRACTION, order.attempt() - 1)
                : new Revision(next.apply(Order.State.RETRACTED), AnswersRecorded.Kind.RETRACTION, order.attempt());
    }

    /** Stores these revisions of orders whose campaigns are locked, and tells the planner. */
    static void store(Outbox.Transaction transaction, List<Revision> revisions, String by) {
        String now = Instant.now().toString();
        revisions.stream()
                .collect(Collectors.groupingBy(
                        revision -> revision.order.campaignId(), TreeMap::new, Collectors.toList()))
                .forEach((campaignId, ofCampaign) -> {
                    List<AnswersRecorded.Answer> entries = ofCampaign.stream()
                            .flatMap(revision -> revision.entry(by, now).stream())
                            .toList();
                    Map<String, Order> changed = ofCampaign.stream()
                            .map(Revision::order)
                            .collect(Collectors.toMap(Order::id, order -> order, (first, last) -> last));
                    new Orders(transaction.sql()).record(campaignId, entries, changed.values());
                    Wire.batches(entries).forEach(batch -> transaction.emit(new AnswersRecorded(campaignId, batch)));
                    if (!entries.isEmpty()) {
                        new Reminders(transaction.sql()).note(campaignId);
                    }
                });
    }

    private Optional<AnswersRecorded.Answer> entry(String by, String now) {
        Order.Progress progress = order.progress();
        return Optional.ofNullable(kind)
                .map(present -> new AnswersRecorded.Answer(
                        order.id(),
                        attempt,
                        progress.sequence(),
                        present,
                        present.hasValue() ? progress.value() : null,
                        by,
                        now,
                        progress.doubt()));
    }
}
