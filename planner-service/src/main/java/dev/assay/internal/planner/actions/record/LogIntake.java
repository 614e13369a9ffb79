package dev.assay.internal.planner.actions.record;

import dev.assay.internal.contract.events.AnswersRecorded;
import dev.assay.internal.contract.report.History;
import dev.assay.internal.engine.campaign.QueryState;
import dev.assay.internal.model.Problem;
import dev.assay.internal.planner.actions.campaign.LockedCampaign;
import dev.assay.internal.planner.actions.campaign.WarmPlanners;
import dev.assay.internal.planner.rules.CampaignEvent;
import dev.assay.internal.planner.rules.CampaignState;
import dev.assay.internal.planner.rules.QueryProgress;
import dev.assay.internal.planner.rules.QueryRow;
import dev.assay.internal.planner.store.Journal;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;

/** Moves a locked campaign on by the next entries of its log. Only where they leave each item counts. */
record LogIntake(LockedCampaign campaign, WarmPlanners planners) {
    private record Change(QueryProgress before, QueryRow row, AnswersRecorded.Kind kind) {
        boolean matters() {
            return before.state() != row.state()
                    || !before.answer().equals(row.progress().answer())
                    || before.renewable() != row.progress().renewable();
        }

        boolean answersOpenQuery() {
            return before.state() == QueryState.OUT && row.state() == QueryState.ANSWERED;
        }

        boolean reopens() {
            return before.state() == QueryState.ABANDONED && row.out();
        }

        boolean endsSuspension() {
            return before.suspension() != null && row.state() == QueryState.ANSWERED;
        }

        /** Whether an aged pass is tested again is for planning to say. */
        boolean unanswerable() {
            return row.isOrdered()
                    && row.state() == QueryState.ABANDONED
                    && !row.progress().givenUp()
                    && !row.progress().aged();
        }
    }

    /**
     * @param stored the entries' rows, for those that have one
     * @throws IllegalArgumentException for an entry that the oracle cannot have written
     */
    void take(Map<String, QueryRow> stored, List<AnswersRecorded.Answer> entries, long place) {
        Map<String, QueryRow> before = new HashMap<>(stored);
        List<QueryRow> added = unordered(entries.stream()
                .filter(entry -> !stored.containsKey(entry.orderId()))
                .toList());
        added.forEach(row -> before.put(row.orderId(), row));
        Map<String, Change> changes = new LinkedHashMap<>();
        for (AnswersRecorded.Answer entry : entries) {
            QueryRow first = before.get(entry.orderId());
            if (first == null || entry.kind().hasValue() == (entry.value() == null)) {
                throw new IllegalArgumentException("An entry is for no item of its campaign, or is malformed");
            }
            QueryRow row = campaign.ordering()
                    .adoptAttempts(
                            changes.containsKey(entry.orderId())
                                    ? changes.get(entry.orderId()).row()
                                    : first,
                            entry.attempt());
            OptionalLong value = entry.value() == null
                    ? OptionalLong.empty()
                    : OptionalLong.of(row.domain().parse(entry.value()));
            changes.put(
                    entry.orderId(),
                    new Change(first.progress(), row.with(row.progress().after(entry, value)), entry.kind()));
        }
        campaign.ordering().refer(added);
        campaign.queries().update(changes.values().stream().map(Change::row).toList());
        campaign.tables().ties().savePlace(campaign.id(), place);
        Set<String> done =
                changes.values().stream().anyMatch(change -> change.row().withdrawn())
                        ? campaign.journal().done()
                        : Set.of();
        follow(changes.values().stream()
                .filter(change ->
                        change.matters() && !done.contains(change.row().item().id()))
                .toList());
    }

    private List<QueryRow> unordered(List<AnswersRecorded.Answer> entries) {
        if (entries.isEmpty()) {
            return List.of();
        }
        Problem problem = planners.problem(campaign.tables(), campaign.id());
        Set<String> expired = campaign.journal().ever(History.Event.EXPIRED);
        return entries.stream()
                .map(entry -> String.valueOf(entry.itemId()))
                .distinct()
                .filter(id -> problem.tests().find(id) >= 0)
                .map(id -> QueryRow.unordered(
                        campaign.id(), problem, problem.tests().find(id), expired.contains(id)))
                .toList();
    }

    private void follow(List<Change> changes) {
        List<QueryRow> unanswerable =
                changes.stream().filter(Change::unanswerable).map(Change::row).toList();
        if (!unanswerable.isEmpty()) {
            campaign.ordering().applyPolicy(unanswerable);
            List<String> lost = changes.stream()
                    .filter(change -> change.unanswerable() && change.kind() == AnswersRecorded.Kind.FAILURE)
                    .map(change -> change.row().item().id())
                    .toList();
            if (!lost.isEmpty()) {
                campaign.queries().markLosses(lost, true);
            }
        }
        List<Change> revised = changes.stream()
                .filter(change -> change.before().answer().isPresent())
                .toList();
        if (!revised.isEmpty()) {
            noteRevised(revised);
            campaign.queriesChanged(CampaignEvent.News.REVISION);
        } else if (!changes.isEmpty()) {
            hearFirstAnswers(changes);
        }
    }

    /** A known result that is not as the problem has it any more is forgotten, and its row speaks for it from then on. */
    private void noteRevised(List<Change> revised) {
        Journal journal = campaign.journal();
        Set<History.Event> marks = EnumSet.noneOf(History.Event.class);
        Set<String> expired = new LinkedHashSet<>();
        if (revised.stream().anyMatch(change -> !change.row().isOrdered())) {
            Problem problem = planners.problem(campaign.tables(), campaign.id());
            revised.stream()
                    .map(change -> problem.item(change.row().index()))
                    .filter(item -> item.known().isPresent())
                    .forEach(item -> expired.add(item.id()));
            expired.removeAll(journal.ever(History.Event.EXPIRED));
            journal.noteItems(History.Event.EXPIRED, expired, "policy");
        }
        revised.stream()
                .filter(change -> !expired.contains(change.row().item().id()))
                .forEach(change ->
                        marks.add(change.kind().hasValue() ? History.Event.CORRECTION : History.Event.RETRACTION));
        marks.forEach(mark -> journal.note(mark, 0, ""));
    }

    private void hearFirstAnswers(List<Change> changes) {
        boolean finished = campaign.campaign().state() == CampaignState.FINISHED;
        if (!finished && changes.stream().anyMatch(change -> !change.row().isOrdered())) {
            // The round that is being chosen may have those very tests.
            campaign.queriesChanged(CampaignEvent.News.ACTION);
        } else if (changes.stream().anyMatch(Change::endsSuspension)) {
            campaign.queriesChanged(CampaignEvent.News.SUSPENSION_ENDED);
        } else if (changes.stream().allMatch(Change::answersOpenQuery)) {
            campaign.queriesAnswered(changes.size());
        } else {
            campaign.queriesChanged(CampaignEvent.News.ANSWERS);
        }
        if (campaign.campaign().state() == CampaignState.FINISHED) {
            // Nobody waits for a test that has been reopened in a campaign that stays finished.
            campaign.ordering()
                    .giveUp(
                            changes.stream()
                                    .filter(Change::reopens)
                                    .map(Change::row)
                                    .toList(),
                            History.Event.ABANDONED,
                            "policy");
            campaign.tables().campaigns().requestAppraisal(campaign.id(), (int) changes.stream()
                    .filter(change -> change.row().state() == QueryState.ANSWERED)
                    .count());
        }
    }
}
