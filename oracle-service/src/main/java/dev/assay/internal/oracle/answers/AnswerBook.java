package dev.assay.internal.oracle.answers;

import dev.assay.internal.contract.http.Receipt;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.assay.internal.messaging.Outbox;
import dev.assay.internal.contract.events.AnswersRecorded;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.oracle.store.Decision;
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

/** The way in for what people say: checks each against its order, stores it, and only then lets it be acknowledged. */
@ApplicationScoped
public class AnswerBook {

    /** What a statement does to its order: nothing if it is a repeat, or if it has a fault. */
    public record Step(
            Statement statement,
            @Nullable Order before,
            @Nullable Revision after,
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
    private static List<Step> steps(Handle sql, List<Statement> statements) {
        Map<String, Map<String, Findings.Digest>> heard = new HashMap<>();
        Map<String, Map<String, Order>> current = new HashMap<>();
        statements.stream()
                .collect(Collectors.groupingBy(
                        Statement::campaignId,
                        TreeMap::new,
                        Collectors.mapping(Statement::itemId, Collectors.toList())))
                .forEach((campaignId, items) -> {
                    new KnownCampaigns(sql).lock(campaignId);
                    Map<String, Order> orders = new HashMap<>(new Orders(sql).byItem(campaignId, items));
                    current.put(campaignId, orders);
                    heard.put(campaignId, new Findings(sql).digests(campaignId, orders));
                });
        return statements.stream()
                .map(statement -> step(
                        requireNonNull(current.get(statement.campaignId())),
                        statement,
                        requireNonNull(heard.get(statement.campaignId()))
                                .getOrDefault(statement.itemId(), Findings.Digest.NOTHING)))
                .toList();
    }

    private static Step step(Map<String, Order> orders, Statement statement, Findings.Digest lab) {
        Order before = orders.get(statement.itemId());
        if (before == null) {
            return new Step(statement, null, null, "this test has not been ordered. Answer only what is pending.");
        }
        try {
            Optional<Revision> after =
                    statement.applyTo(before, lab, Instant.now().toEpochMilli());
            after.ifPresent(revision -> orders.put(statement.itemId(), revision.order()));
            return new Step(statement, before, after.orElse(null), null);
        } catch (InvalidInputException e) {
            return new Step(statement, before, null, e.getMessage());
        }
    }

    /** Returns how many entries the log has gained. */
    private static int store(Outbox.Transaction transaction, List<Step> steps, String by) {
        List<Step> news = steps.stream().filter(step -> step.after() != null).toList();
        List<Revision> revisions =
                news.stream().map(step -> requireNonNull(step.after())).toList();
        Revision.store(transaction, revisions, by);
        for (Step step : news) {
            Order before = requireNonNull(step.before());
            Decision decision = requireNonNull(step.after()).order().basis().decision();
            if (step.statement().kind() != AnswersRecorded.Kind.FAILURE && decision != null && decision.covers() > 0) {
                new Findings(transaction.sql()).hold(before, Map.of());
            }
            // A retry is needless once its doubt is settled, or an earlier attempt has answered after all.
            if (step.statement().kind().hasValue()
                    && (before.progress().doubt() != null
                            || requireNonNull(decision).attempt() < before.attempt())) {
                new Errands(transaction.sql()).recall(List.of(before));
            }
        }
        return news.size();
    }
}
