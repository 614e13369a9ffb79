package dev.assay.internal.oracle.answers;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.assay.internal.messaging.Outbox;
import dev.assay.internal.messaging.Reminders;
import dev.assay.internal.messaging.Wire;
import dev.assay.internal.messaging.events.AnswersRecorded;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.oracle.store.Errands;
import dev.assay.internal.oracle.store.KnownCampaigns;
import dev.assay.internal.oracle.store.Order;
import dev.assay.internal.oracle.store.Orders;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The one way in for answers: checks each against its order, stores it, and only then lets it be acknowledged. */
@ApplicationScoped
public class AnswerBook {
    /** How many statements were new, and how many only repeated what was known. */
    public record Receipt(int recorded, int repeated) {}

    /** What a statement does to its order: nothing if it is a repeat, or if it has a fault. */
    public record Step(
            Statement statement,
            @Nullable Order before,
            @Nullable Order after,
            @Nullable String fault) {}

    private static final int MOST_FAULTS = 50;
    private final Outbox outbox;

    AnswerBook(Outbox outbox) {
        this.outbox = outbox;
    }

    /**
     * Records all of the statements or none.
     *
     * @throws InvalidInputException with a line for each that cannot be taken
     */
    public Receipt record(List<Statement> statements, String by) {
        return outbox.call(transaction -> {
            List<Step> steps = steps(transaction.sql(), statements);
            String faults = steps.stream()
                    .filter(step -> step.fault() != null)
                    .limit(MOST_FAULTS)
                    .map(step -> (step.statement().line() > 0
                                    ? "line " + step.statement().line() + ", '"
                                    : "'") + step.statement().itemId() + "': " + step.fault())
                    .collect(joining("\n"));
            if (!faults.isEmpty()) {
                throw new InvalidInputException(faults + "\nNothing was recorded.");
            }
            int recorded = store(transaction, steps, by);
            return new Receipt(recorded, statements.size() - recorded);
        });
    }

    /** Leaves out what cannot be taken, as when a person has answered first. */
    public void recordWhatFits(List<Statement> statements, String by) {
        outbox.run(transaction -> store(transaction, steps(transaction.sql(), statements), by));
    }

    /** What recording would do. */
    public List<Step> rehearse(List<Statement> statements) {
        return outbox.call(transaction -> steps(transaction.sql(), statements));
    }

    /** Locks the statements' campaigns, always in the same order. */
    static List<Step> steps(Handle sql, List<Statement> statements) {
        Map<String, Map<String, Order>> current = new HashMap<>();
        statements.stream()
                .collect(Collectors.groupingBy(
                        Statement::campaignId,
                        TreeMap::new,
                        Collectors.mapping(Statement::itemId, Collectors.toList())))
                .forEach((campaignId, items) -> {
                    new KnownCampaigns(sql).lock(campaignId);
                    current.put(campaignId, new HashMap<>(new Orders(sql).byItem(campaignId, items)));
                });
        return statements.stream()
                .map(statement -> step(requireNonNull(current.get(statement.campaignId())), statement))
                .toList();
    }

    private static Step step(Map<String, Order> orders, Statement statement) {
        Order before = orders.get(statement.itemId());
        if (before == null) {
            return new Step(statement, null, null, "this test has not been ordered. Answer only what is pending.");
        }
        try {
            Optional<Order> after = statement.applyTo(before);
            after.ifPresent(order -> orders.put(order.itemId(), order));
            return new Step(statement, before, after.orElse(null), null);
        } catch (InvalidInputException e) {
            return new Step(statement, before, null, e.getMessage());
        }
    }

    /** Returns how many entries the log has gained. */
    static int store(Outbox.Transaction transaction, List<Step> steps, String by) {
        List<Step> news = steps.stream().filter(step -> step.after() != null).toList();
        String now = Instant.now().toString();
        news.stream()
                .collect(
                        Collectors.groupingBy(step -> step.statement().campaignId(), TreeMap::new, Collectors.toList()))
                .forEach((campaignId, ofCampaign) -> {
                    List<AnswersRecorded.Answer> entries = ofCampaign.stream()
                            .map(step -> entry(step, by, now))
                            .toList();
                    Map<String, Order> changed = ofCampaign.stream()
                            .map(step -> requireNonNull(step.after()))
                            .collect(Collectors.toMap(Order::id, order -> order, (first, last) -> last));
                    new Orders(transaction.sql()).record(campaignId, entries, changed.values());
                    Wire.batches(entries).forEach(batch -> transaction.emit(new AnswersRecorded(campaignId, batch)));
                    new Reminders(transaction.sql()).note(campaignId);
                });
        // An earlier attempt that answers after all makes the present one needless.
        new Errands(transaction.sql())
                .recall(news.stream()
                        .filter(step -> step.statement().attempt() != Statement.BY_HAND
                                && step.statement().attempt()
                                        < requireNonNull(step.before()).attempt())
                        .map(step -> requireNonNull(step.before()))
                        .toList());
        return news.size();
    }

    private static AnswersRecorded.Answer entry(Step step, String by, String now) {
        Order order = requireNonNull(step.after());
        Order.Progress progress = order.progress();
        return step.statement().kind().hasValue()
                ? new AnswersRecorded.Answer(
                        order.id(),
                        progress.valueAttempt(),
                        progress.sequence(),
                        step.statement().kind(),
                        progress.value(),
                        by,
                        now)
                : new AnswersRecorded.Answer(
                        order.id(),
                        order.attempt(),
                        progress.sequence(),
                        step.statement().kind(),
                        null,
                        by,
                        now);
    }
}
