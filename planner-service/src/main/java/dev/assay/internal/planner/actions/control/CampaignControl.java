package dev.assay.internal.planner.actions.control;

import dev.assay.internal.contract.events.CampaignDeleted;
import dev.assay.internal.contract.http.Reasons;
import dev.assay.internal.contract.http.Selection;
import dev.assay.internal.contract.report.History;
import dev.assay.internal.engine.campaign.QueryState;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Participants;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.exchange.Situation;
import dev.assay.internal.planner.actions.campaign.LockedCampaign;
import dev.assay.internal.planner.actions.campaign.WarmPlanners;
import dev.assay.internal.planner.actions.record.CatchingUp;
import dev.assay.internal.planner.rules.CampaignEvent;
import dev.assay.internal.planner.rules.CampaignState;
import dev.assay.internal.planner.rules.Departure;
import dev.assay.internal.planner.rules.QueryRow;
import dev.assay.internal.planner.store.Campaigns;
import dev.assay.internal.planner.store.Journal;
import dev.assay.internal.planner.store.PlannerStore;
import dev.assay.internal.service.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** What a coordinator can do to a campaign. {@code by} is who does it, for the history. */
@ApplicationScoped
public class CampaignControl {
    private final PlannerStore store;
    private final WarmPlanners planners;
    private final CatchingUp catchingUp;

    CampaignControl(PlannerStore store, WarmPlanners planners, CatchingUp catchingUp) {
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

    /** Orders tests once more, in place of an attempt that is still out. The same key a second time does nothing. */
    public void retry(String id, List<String> itemIds, String idempotencyKey, String by) {
        locked(id, campaign -> {
            if (!campaign.journal().claim("retry " + idempotencyKey)) {
                return;
            }
            List<QueryRow> rows = unanswered(campaign, itemIds);
            if (!campaign.campaign().progress().mayOrder()) {
                throw Refusal.conflict("The campaign has been stopped or has failed, and orders nothing more.");
            }
            if (!Collections.disjoint(campaign.journal().withdrawn(), itemIds)) {
                throw Refusal.conflict("A withdrawn item is not tested again.");
            }
            campaign.ordering().retry(rows, by);
            campaign.queriesChanged(CampaignEvent.News.ACTION);
        });
    }

    /** Goes on without these answers. */
    public void abandon(String id, List<String> itemIds, String by) {
        locked(id, campaign -> {
            List<QueryRow> out =
                    unanswered(campaign, itemIds).stream().filter(QueryRow::out).toList();
            if (!out.isEmpty()) {
                campaign.ordering().giveUp(out, History.Event.ABANDONED, by);
                campaign.queriesChanged(CampaignEvent.News.ACTION);
            }
        });
    }

    private static List<QueryRow> unanswered(LockedCampaign campaign, List<String> itemIds) {
        List<QueryRow> rows = campaign.queries().byItem(itemIds);
        Set<String> unasked = new LinkedHashSet<>(itemIds);
        for (QueryRow row : rows) {
            unasked.remove(row.item().id());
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

    /** Takes items out of the problem for good, with all that involve these participants. */
    public void withdraw(String id, Selection selection, String by) {
        String reason = Reasons.checked(selection.reason());
        List<Departure> departures = Departure.of(planners.problem(id), selection);
        locked(id, campaign -> {
            Journal journal = campaign.journal();
            Set<String> gone = new HashSet<>(journal.withdrawn());
            Set<String> donorsGone = new HashSet<>(journal.departed());
            List<String> leaving = new ArrayList<>();
            boolean news = false;
            for (Departure departure : departures) {
                List<String> items =
                        departure.itemIds().stream().filter(gone::add).toList();
                List<String> donors =
                        departure.donors().stream().filter(donorsGone::add).toList();
                if (!items.isEmpty() || !donors.isEmpty()) {
                    news = true;
                    departure
                            .role()
                            .ifPresent(role -> journal.noteInFull(
                                    History.Event.LEFT, List.of(departure.name()), role.label(), "", reason, by));
                    journal.noteItems(History.Event.DEPARTED, donors, by);
                    journal.withdraw(items, departure.role().isPresent() ? departure.name() : "", reason, by);
                    leaving.addAll(items);
                }
            }
            if (news) {
                campaign.ordering()
                        .giveUp(
                                campaign.queries().byItem(leaving).stream()
                                        .filter(row -> !row.progress().givenUp())
                                        .toList(),
                                History.Event.CANCELLED,
                                by);
                campaign.queriesChanged(CampaignEvent.News.REVISION);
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
            if (campaign.tables().campaigns().acknowledge(id, revision)) {
                campaign.journal().note(History.Event.ACKNOWLEDGED, 0, by);
            }
        });
    }

    /** Keeps these exchanges of the last plan in every later one. Each goes by one of its transplants or people. */
    public void lock(String id, List<String> names, String by) {
        Problem problem = planners.problem(id);
        locked(id, campaign -> {
            Set<String> arcs =
                    exchanges(problem, campaign.tables().documents(id).lastPlan(), names, "of the last plan");
            campaign.journal().locked().forEach(arcs::remove);
            Situation sure = campaign.queries().ledger(problem).sureSituation();
            arcs.stream()
                    .filter(arc -> !sure.usable(problem.indexOf(arc)))
                    .findFirst()
                    .ifPresent(arc -> {
                        throw Refusal.conflict("'" + arc + "' no longer counts as passed. Wait for the next plan.");
                    });
            change(campaign, History.Event.LOCKED, arcs, by);
        });
    }

    public void unlock(String id, List<String> names, String by) {
        Problem problem = planners.problem(id);
        locked(
                id,
                campaign -> change(
                        campaign,
                        History.Event.UNLOCKED,
                        exchanges(problem, campaign.journal().locked(), names, "that is locked"),
                        by));
    }

    private static Set<String> exchanges(Problem problem, List<String> among, List<String> names, String where) {
        if (names.isEmpty()) {
            throw new InvalidInputException("Name a transplant, donor or recipient of the exchange.");
        }
        int[] arcs = among.stream().mapToInt(problem::indexOf).toArray();
        return names.stream()
                .flatMap(name -> problem.ids(Participants.exchange(problem, arcs, name, where)).stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static void change(LockedCampaign campaign, History.Event event, Set<String> arcs, String by) {
        if (!arcs.isEmpty()) {
            campaign.journal().noteItems(event, arcs, by);
            campaign.queriesChanged(CampaignEvent.News.REVISION);
        }
    }

    /** Erases the campaign here, and has the oracle do the same. It may also be one that only the oracle still has. */
    public void delete(String id) {
        store.run(tables -> {
            Campaigns campaigns = tables.campaigns();
            if (!tables.deletions().isStray(id)) {
                LockedCampaign.of(tables, id);
            }
            campaigns.delete(id);
            tables.emit(new CampaignDeleted(id));
            tables.reminders().note(id);
        });
        planners.forget(id);
    }

    private void locked(String id, Consumer<LockedCampaign> work) {
        store.run(tables -> work.accept(LockedCampaign.of(tables, id)));
    }
}
