package dev.assay.internal.planner.flow;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.contract.report.StopReason;
import dev.assay.internal.messaging.Inbox;
import dev.assay.internal.messaging.Outbox;
import dev.assay.internal.messaging.Reminders;
import dev.assay.internal.contract.events.AnswersRecorded;
import dev.assay.internal.contract.events.AnswersRestated;
import dev.assay.internal.contract.events.CampaignErased;
import dev.assay.internal.contract.events.OrdersRefused;
import dev.assay.internal.contract.events.TallyCompared;
import dev.assay.internal.contract.events.TallyRequested;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.planner.store.Campaign;
import dev.assay.internal.planner.store.Campaigns;
import dev.assay.internal.planner.store.Journal;
import dev.assay.internal.planner.store.Queries;
import dev.assay.internal.planner.store.QueryRow;
import dev.assay.internal.planner.store.Standing;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Takes the oracle's answers into the log, and moves their campaigns on. */
@ApplicationScoped
public class AnswerIntake {
    private final Inbox inbox;
    private final Outbox outbox;

    AnswerIntake(Inbox inbox, Outbox outbox) {
        this.inbox = inbox;
        this.outbox = outbox;
    }

    @Incoming("query-results")
    @Blocking(value = "intake", ordered = false)
    void receive(ConsumerRecord<String, byte[]> record) {
        inbox.receive(record, event -> {
            if (event instanceof AnswersRecorded recorded) {
                takeAll(event.campaignId(), recorded.answers());
            } else if (event instanceof AnswersRestated restated) {
                outbox.run(transaction -> new Campaigns(transaction.sql())
                        .lock(event.campaignId())
                        .ifPresent(
                                campaign -> new TallyIntake(transaction).adoptAttempts(campaign, restated.orders())));
                takeAll(
                        event.campaignId(),
                        restated.orders().stream()
                                .flatMap(order -> order.answers().stream())
                                .toList());
            } else if (event instanceof OrdersRefused refusal) {
                outbox.run(transaction -> new Campaigns(transaction.sql())
                        .lock(event.campaignId())
                        .filter(campaign -> campaign.state() == Campaign.State.WAITING)
                        .ifPresent(campaign -> Transitions.fail(transaction, campaign, refusal.reason())));
            } else if (event instanceof TallyRequested request) {
                outbox.run(transaction -> new TallyIntake(transaction).requested(request));
            } else if (event instanceof TallyCompared reply) {
                outbox.run(transaction -> new TallyIntake(transaction).compared(reply));
            } else if (event instanceof CampaignErased) {
                outbox.run(transaction -> new TallyIntake(transaction).erased(event.campaignId()));
            }
        });
    }

    private void takeAll(String campaignId, List<AnswersRecorded.Answer> answers) {
        int refused = outbox.call(transaction -> new Campaigns(transaction.sql())
                .lock(campaignId)
                .map(campaign -> take(transaction, campaign, answers))
                .orElse(0));
        // The valid answers are committed by now; the record is kept as a dead letter for the sake of the others.
        if (refused > 0) {
            throw new IllegalArgumentException(refused + " answers are for unknown orders or out of range");
        }
    }

    /** Returns how many answers it had to refuse. */
    private static int take(Outbox.Transaction transaction, Campaign campaign, List<AnswersRecorded.Answer> answers) {
        Queries queries = new Queries(transaction.sql(), campaign.id());
        Map<String, QueryRow> before = queries.byOrder(
                answers.stream().map(AnswersRecorded.Answer::orderId).toList());
        Map<String, QueryRow> after = new LinkedHashMap<>();
        List<AnswersRecorded.Answer> valid = new ArrayList<>();
        for (AnswersRecorded.Answer answer : answers) {
            Optional.ofNullable(after.getOrDefault(answer.orderId(), before.get(answer.orderId())))
                    .flatMap(row -> apply(row, answer))
                    .ifPresent(row -> {
                        valid.add(answer);
                        after.put(row.orderId(), row);
                    });
        }
        new Journal(transaction.sql(), campaign.id()).log(valid);
        after.values().removeAll(Set.copyOf(before.values()));
        queries.update(after.values());
        if (!after.isEmpty()) {
            // After a restore, the topic may hold entries that the oracle no longer has.
            new Reminders(transaction.sql()).note(campaign.id());
        }
        follow(
                transaction,
                campaign,
                after.values().stream()
                        .map(row -> new Change(
                                requireNonNull(before.get(row.orderId())).standing(), row))
                        .filter(Change::matters)
                        .toList());
        return answers.size() - valid.size();
    }

    private record Change(Standing before, QueryRow row) {
        boolean matters() {
            return before.state() != row.state()
                    || !before.answer().equals(row.standing().answer())
                    || before.renewable() != row.standing().renewable();
        }

        boolean settlesDoubt() {
            return before.doubt() != null && row.state() == Ledger.State.ANSWERED;
        }

        /** Whether an aged pass is tested again is for planning to say. */
        boolean unanswerable() {
            return row.state() == Ledger.State.ABANDONED
                    && !row.standing().givenUp()
                    && !row.standing().aged();
        }
    }

    private static void follow(Outbox.Transaction transaction, Campaign campaign, List<Change> changes) {
        List<QueryRow> unanswerable =
                changes.stream().filter(Change::unanswerable).map(Change::row).toList();
        if (!unanswerable.isEmpty()) {
            new Ordering(transaction, campaign).applyPolicy(unanswerable);
        }
        if (changes.stream().anyMatch(change -> change.before().answer().isPresent())) {
            Transitions.revised(transaction, campaign);
        } else if (!changes.isEmpty() && !settled(campaign, changes)) {
            Transitions.progressed(transaction, campaign);
        }
    }

    /** A late answer leaves plan and bound true. So it does not disturb a plan that is good enough, or that a person took,
     * unless it gives back what a doubt took from that plan. */
    private static boolean settled(Campaign campaign, List<Change> changes) {
        boolean taken = campaign.stopRequested() && changes.stream().noneMatch(Change::settlesDoubt);
        return campaign.state() == Campaign.State.FINISHED
                && (taken || StopReason.CERTIFIED.label().equals(campaign.stopReason()));
    }

    private static Optional<QueryRow> apply(QueryRow row, AnswersRecorded.Answer answer) {
        if (answer.sequence() < 1
                || answer.attempt() < 1
                || answer.attempt() > row.standing().attempt()
                || answer.kind().hasValue() == (answer.value() == null)) {
            return Optional.empty();
        }
        try {
            OptionalLong value = answer.value() == null
                    ? OptionalLong.empty()
                    : OptionalLong.of(row.domain().parse(answer.value()));
            return Optional.of(
                    row.with(row.standing().after(answer.sequence(), answer.attempt(), value, answer.doubt())));
        } catch (InvalidInputException e) {
            return Optional.empty();
        }
    }
}
