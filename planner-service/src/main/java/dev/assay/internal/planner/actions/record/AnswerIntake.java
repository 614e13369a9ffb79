package dev.assay.internal.planner.actions.record;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.contract.events.AnswersRecorded;
import dev.assay.internal.contract.events.AnswersRestated;
import dev.assay.internal.contract.events.CampaignErased;
import dev.assay.internal.contract.events.Event;
import dev.assay.internal.contract.events.OrdersRefused;
import dev.assay.internal.contract.events.TallyCompared;
import dev.assay.internal.contract.events.TallyRequested;
import dev.assay.internal.engine.campaign.QueryState;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.planner.actions.campaign.LockedCampaign;
import dev.assay.internal.planner.rules.CampaignEvent;
import dev.assay.internal.planner.rules.CampaignState;
import dev.assay.internal.planner.rules.QueryProgress;
import dev.assay.internal.planner.rules.QueryRow;
import dev.assay.internal.planner.store.PlannerStore;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;

/** Takes the oracle's answers into the log, and moves their campaigns on. */
@ApplicationScoped
public class AnswerIntake {

    private final PlannerStore store;

    AnswerIntake(PlannerStore store) {

        this.store = store;
    }

    public void take(Event event) {
        if (event instanceof AnswersRecorded recorded) {
            takeAll(event.campaignId(), recorded.answers());
        } else if (event instanceof AnswersRestated restated) {
            store.run(tables -> LockedCampaign.find(tables, event.campaignId())
                    .ifPresent(campaign -> new TallyIntake(tables).adoptAttempts(campaign, restated.orders())));
            takeAll(
                    event.campaignId(),
                    restated.orders().stream()
                            .flatMap(order -> order.answers().stream())
                            .toList());
        } else if (event instanceof OrdersRefused refusal) {
            store.run(tables -> LockedCampaign.find(tables, event.campaignId())
                    .ifPresent(campaign -> campaign.apply(new CampaignEvent.OracleRefused(refusal.reason()))));
        } else if (event instanceof TallyRequested request) {
            store.run(tables -> new TallyIntake(tables).requested(request));
        } else if (event instanceof TallyCompared reply) {
            store.run(tables -> new TallyIntake(tables).compared(reply));
        } else if (event instanceof CampaignErased) {
            store.run(tables -> new TallyIntake(tables).erased(event.campaignId()));
        }
    }

    private void takeAll(String campaignId, List<AnswersRecorded.Answer> answers) {
        int refused = store.call(tables -> {
            Supplier<Optional<LockedCampaign>> locked = LockedCampaign.soon(tables, campaignId);
            Map<String, QueryRow> before = tables.queries(campaignId)
                    .byOrder(answers.stream()
                            .map(AnswersRecorded.Answer::orderId)
                            .toList());
            return locked.get().map(campaign -> take(campaign, before, answers)).orElse(0);
        });
        // The valid answers are committed by now; the record is kept as a dead letter for the sake of the others.
        if (refused > 0) {
            throw new IllegalArgumentException(refused + " answers are for unknown orders or out of range");
        }
    }

    /** Returns how many answers it had to refuse. */
    private static int take(
            LockedCampaign campaign, Map<String, QueryRow> before, List<AnswersRecorded.Answer> answers) {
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
        campaign.journal().log(valid);
        after.values().removeIf(row -> row.equals(before.get(row.orderId())));
        campaign.queries().update(after.values());
        if (!after.isEmpty()) {
            // After a restore, the topic may hold entries that the oracle no longer has.
            campaign.tables().reminders().note(campaign.id());
        }
        follow(
                campaign,
                after.values().stream()
                        .map(row -> new Change(
                                requireNonNull(before.get(row.orderId())).progress(), row))
                        .filter(Change::matters)
                        .toList());
        return answers.size() - valid.size();
    }

    private record Change(QueryProgress before, QueryRow row) {
        boolean matters() {
            return before.state() != row.state()
                    || !before.answer().equals(row.progress().answer())
                    || before.renewable() != row.progress().renewable();
        }

        boolean answersOpenQuery() {
            return before.state() == QueryState.OUT && row.state() == QueryState.ANSWERED;
        }

        boolean settlesDoubt() {
            return before.doubt() != null && row.state() == QueryState.ANSWERED;
        }

        /** Whether an aged pass is tested again is for planning to say. */
        boolean unanswerable() {
            return row.state() == QueryState.ABANDONED
                    && !row.progress().givenUp()
                    && !row.progress().aged();
        }
    }

    private static void follow(LockedCampaign campaign, List<Change> changes) {
        List<QueryRow> unanswerable =
                changes.stream().filter(Change::unanswerable).map(Change::row).toList();
        if (!unanswerable.isEmpty()) {
            campaign.ordering().applyPolicy(unanswerable);
        }
        List<String> revised = changes.stream()
                .filter(change -> change.before().answer().isPresent())
                .map(change -> change.row().orderId())
                .toList();
        if (!revised.isEmpty()) {
            campaign.tables().knownPasses(campaign.id()).recall(revised);
            campaign.queriesChanged(CampaignEvent.News.REVISION);
        } else if (!changes.isEmpty()) {
            if (changes.stream().anyMatch(Change::settlesDoubt)) {
                campaign.queriesChanged(CampaignEvent.News.DOUBT_SETTLED);
            } else if (changes.stream().allMatch(Change::answersOpenQuery)) {
                campaign.queriesAnswered(changes.size());
            } else {
                campaign.queriesChanged(CampaignEvent.News.ANSWERS);
            }
            if (campaign.campaign().state() == CampaignState.FINISHED) {
                campaign.tables().campaigns().requestAppraisal(campaign.id(), (int) changes.stream()
                        .filter(change -> change.row().state() == QueryState.ANSWERED)
                        .count());
            }
        }
    }

    private static Optional<QueryRow> apply(QueryRow row, AnswersRecorded.Answer answer) {
        if (answer.sequence() < 1
                || answer.attempt() < 1
                || answer.attempt() > row.progress().attempt()
                || answer.kind().hasValue() == (answer.value() == null)) {
            return Optional.empty();
        }
        try {
            OptionalLong value = answer.value() == null
                    ? OptionalLong.empty()
                    : OptionalLong.of(row.domain().parse(answer.value()));
            return Optional.of(
                    row.with(row.progress().after(answer.sequence(), answer.attempt(), value, answer.doubt())));
        } catch (InvalidInputException e) {
            return Optional.empty();
        }
    }
}
