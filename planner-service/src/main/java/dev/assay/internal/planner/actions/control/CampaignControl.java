package dev.assay.internal.planner.actions.control;

import dev.assay.internal.contract.events.CampaignDeleted;
import dev.assay.internal.contract.http.Reasons;
import dev.assay.internal.contract.http.Selection;
import dev.assay.internal.contract.report.History;
import dev.assay.internal.engine.campaign.QueryState;
import dev.assay.internal.model.Departure;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Role;
import dev.assay.internal.planner.actions.campaign.LockedCampaign;
import dev.assay.internal.planner.actions.campaign.WarmPlanners;
import dev.assay.internal.planner.actions.record.CatchingUp;
import dev.assay.internal.planner.actions.record.Relations;
import dev.assay.internal.planner.rules.CampaignEvent;
import dev.assay.internal.planner.rules.CampaignState;
import dev.assay.internal.planner.rules.QueryRow;
import dev.assay.internal.planner.rules.RunDecision;
import dev.assay.internal.planner.store.Journal;
import dev.assay.internal.planner.store.PlannerStore;
import dev.assay.internal.planner.store.PlannerTables;
import dev.assay.internal.service.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a coordinator can do to a campaign. {@code by} is who does it, for the history. */
@ApplicationScoped
public class CampaignControl {
    private final PlannerStore store;
    private final WarmPlanners planners;
    private final CatchingUp catchingUp;
    private final Relations relations;
    private final Steering steering;

    CampaignControl(
            PlannerStore store, WarmPlanners planners, CatchingUp catchingUp, Relations relations, Steering steering) {
        this.relations = relations;
        this.steering = steering;
        this.catchingUp = catchingUp;
        this.store = store;
        this.planners = planners;
    }

    /** Asks nothing more, and finishes with the best plan so far. A campaign that is past asking keeps its plan. */
    public void stop(String id, String by) {
        locked(id, campaign -> campaign.apply(new CampaignEvent.StopRequested(by)));
    }

    /**
     * Catches up with the oracle, which may reopen a finished campaign, and gets a failed or stuck one going. Its open
     * orders are sent again under the same references, so no test is ordered twice.
     */
    public void resume(String id, String by) {
        catchingUp.now(id);
        locked(id, campaign -> campaign.apply(new CampaignEvent.Resumed(by, campaign.outstanding())));
    }

    /**
     * Orders tests once more, in place of an attempt that is still out. The same key a second time does nothing.
     *
     * @param seen if given, the attempt that the person had before them
     */
    public void retry(String id, List<String> itemIds, @Nullable Integer seen, String idempotencyKey, String by) {
        List<String> unordered = store.query(tables -> tables.queries(id).byItem(itemIds)).stream()
                .filter(row -> !row.isOrdered())
                .map(row -> row.item().id())
                .toList();
        if (!unordered.isEmpty() && unordered.containsAll(itemIds)) {
            steering.order(id, itemIds, idempotencyKey, by);
            return;
        }
        locked(id, campaign -> {
            // The first use of the key may have ordered the tests instead.
            if (!campaign.journal().claim("retry " + idempotencyKey)
                    || !campaign.journal().claim("order " + idempotencyKey)) {
                return;
            }
            List<QueryRow> rows = unanswered(campaign, itemIds, seen);
            if (!campaign.campaign().progress().mayOrder()) {
                throw Refusal.conflict("The campaign has been stopped or has failed, and orders nothing more.");
            }
            if (rows.stream().anyMatch(QueryRow::withdrawn)) {
                throw Refusal.conflict("A withdrawn item is not tested again.");
            }
            campaign.ordering().retry(rows, by);
            campaign.queriesChanged(CampaignEvent.News.ACTION);
        });
    }

    /** Goes on without these answers. */
    public void abandon(String id, List<String> itemIds, @Nullable Integer seen, String by) {
        locked(id, campaign -> {
            List<QueryRow> out = unanswered(campaign, itemIds, seen).stream()
                    .filter(QueryRow::out)
                    .toList();
            campaign.queries().markLosses(itemIds, false);
            if (!out.isEmpty()) {
                campaign.ordering().giveUp(out, History.Event.ABANDONED, by);
                campaign.queriesChanged(CampaignEvent.News.ACTION);
            }
        });
    }

    private static List<QueryRow> unanswered(LockedCampaign campaign, List<String> itemIds, @Nullable Integer seen) {
        List<QueryRow> rows = campaign.queries().byItem(itemIds).stream()
                .filter(QueryRow::isOrdered)
                .toList();
        Set<String> unasked = new LinkedHashSet<>(itemIds);
        for (QueryRow row : rows) {
            unasked.remove(row.item().id());
            if (seen != null && seen != row.progress().attempt()) {
                throw Refusal.conflict(
                        "'" + row.item().id() + "' has been ordered again since you looked. Look at it again.");
            }
            if (row.state() == QueryState.ANSWERED) {
                throw Refusal.conflict(
                        "'" + row.item().id() + "' has been answered. Correct or retract the answer instead.");
            }
        }
        if (itemIds.isEmpty() || !unasked.isEmpty()) {
            throw new InvalidInputException(
                    unasked.stream()
                                    .findFirst()
                                    .map(id -> "'" + id + "' has not been asked for. ")
                                    .orElse("") + "Name one or more of the campaign's queries.");
        }
        return rows;
    }

    /** Takes items out of the problem, with all that involve these participants. That holds in every run that has them. */
    public void withdraw(String id, Selection selection, String by) {
        String reason = Reasons.checked(selection.reason());
        List<Departure> departures = Departure.of(planners.problem(id), selection.people(), selection.itemIds());
        relations.decide(id, (campaign, others) -> {
            Journal journal = campaign.journal();
            Set<String> gone = decidedHere(journal, History.Event.WITHDRAWN);
            Set<String> donorsGone = decidedHere(journal, History.Event.DEPARTED);
            List<History.Entry> earlier = journal.ownDecisions();
            List<String> leaving = new ArrayList<>();
            boolean news = false;
            for (Departure departure : departures) {
                List<String> items =
                        departure.itemIds().stream().filter(gone::add).toList();
                List<String> donors =
                        departure.donors().stream().filter(donorsGone::add).toList();
                // One who has no items left here may have some in a later run.
                departure
                        .role()
                        .map(Role::label)
                        .filter(role -> earlier.stream()
                                .noneMatch(entry -> entry.id().equals(departure.name())
                                        && entry.value().equals(role)))
                        .ifPresent(role -> journal.noteInFull(
                                History.Event.LEFT, List.of(departure.name()), role, "", reason, by));
                journal.noteItems(History.Event.DEPARTED, donors, by);
                journal.noteInFull(
                        History.Event.WITHDRAWN,
                        items,
                        departure.role().isPresent() ? departure.name() : "",
                        "",
                        reason,
                        by);
                leaving.addAll(items);
                news |= !items.isEmpty() || !donors.isEmpty();
            }
            if (news) {
                campaign.ordering().cancelWithdrawn(leaving, by);
                campaign.queriesChanged(CampaignEvent.News.REVISION);
            }
        });
    }

    /** Turns offers down, for later runs too. */
    public void decline(String id, Selection offers, String by) {
        if (offers.itemIds().isEmpty() || offers.people().values().stream().anyMatch(names -> !names.isEmpty())) {
            throw new InvalidInputException(
                    "Name the offers that are declined by their items. People leave by a withdrawal.");
        }
        withdraw(id, offers, by);
    }

    private static Set<String> decidedHere(Journal journal, History.Event state) {
        Set<String> own = journal.now(state);
        own.removeAll(journal.keptOut(state));
        return own;
    }

    /** Lets people or items take part, here and from now on, whom another run has withdrawn, declined or scheduled. */
    public void reinstate(String id, List<String> names, String by) {
        relations.decide(id, (campaign, others) -> {
            for (String name : requireSome(names)) {
                List<RunDecision> decisions = others.about(name);
                if (decisions.isEmpty()) {
                    throw new InvalidInputException("No other run's decision keeps '" + name
                            + "' out. What was withdrawn in this run stays so here.");
                }
                for (RunDecision decision : decisions) {
                    if (decision.kind() == RunDecision.Kind.TRANSPLANTED) {
                        throw Refusal.conflict("'" + name + "' has received or given, in campaign "
                                + decision.campaignId() + ". If that was recorded by mistake, undo it there.");
                    }
                    if (decision.kind() == RunDecision.Kind.SCHEDULED
                            && campaign.tables()
                                    .campaigns()
                                    .find(decision.campaignId())
                                    .isPresent()) {
                        throw Refusal.conflict("'" + name + "' is in a locked exchange of campaign "
                                + decision.campaignId() + ". Unlock it there.");
                    }
                    others.lift(decision);
                }
                campaign.journal()
                        .noteInFull(History.Event.DECIDED, List.of(name), History.Event.REINSTATED.label(), "", "", by);
            }
        });
    }

    /** Makes a new revision with the answers that have come since the last. It orders nothing. */
    public void revise(String id) {
        locked(id, campaign -> {
            if (campaign.campaign().state() == CampaignState.FINISHED
                    && campaign.campaign().late().answers() > 0) {
                campaign.queriesChanged(CampaignEvent.News.ACTION);
            }
        });
    }

    /** Notes that a person knows that this revision, and all before it, are superseded. */
    public void acknowledge(String id, int revision, String by) {
        locked(id, campaign -> {
            campaign.queries().markLosses(List.of(), false);
            if (campaign.tables().campaigns().acknowledge(id, revision)) {
                campaign.journal().note(History.Event.ACKNOWLEDGED, 0, by);
            }
        });
    }

    static List<String> requireSome(List<String> names) {
        if (names.isEmpty()) {
            throw new InvalidInputException("Name a transplant, donor or recipient.");
        }
        return names;
    }

    /** Erases the campaign here, and has the oracle do the same. What other runs use of it stays. It may also be one that only the oracle still has. */
    public void delete(String id) {
        // Until a run is enrolled, nobody knows what it uses.
        relations.settleAll();
        store.run(tables -> {
            tables.decisions().lock();

            if (!tables.deletions().isStray(id)) {
                Optional.ofNullable(
                                LockedCampaign.of(tables, id).campaign().ties().programmeName())
                        .ifPresent(programme -> {
                            throw Refusal.conflict(
                                    "This run is part of the record of the programme '" + programme
                                            + "', and goes only with it. Stop the run, erase a person, or delete the programme.");
                        });
            }
            erase(tables, id);
        });
    }

    /** Within a transaction that holds the lock of all decisions. */
    public void erase(PlannerTables tables, String id) {
        tables.campaigns().delete(id);
        tables.emit(new CampaignDeleted(id));
        tables.reminders().note(id);
        planners.forget(id);
    }

    private void locked(String id, Consumer<LockedCampaign> work) {
        store.run(tables -> work.accept(LockedCampaign.of(tables, id)));
    }
}
