package dev.assay.internal.planner.flow;

import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.contract.report.History;
import dev.assay.internal.messaging.Outbox;
import dev.assay.internal.messaging.Reminders;
import dev.assay.internal.contract.events.CampaignDeleted;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Participants;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Role;
import dev.assay.internal.planner.store.Campaign;
import dev.assay.internal.planner.store.Campaigns;
import dev.assay.internal.planner.store.Deletions;
import dev.assay.internal.planner.store.Documents;
import dev.assay.internal.planner.store.QueryRow;
import dev.assay.internal.service.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/** What a coordinator can do to a campaign. {@code by} is who does it, for the history. */
@ApplicationScoped
public class Control {
    private final Outbox outbox;
    private final Workbenches workbenches;
    private final CatchingUp catchingUp;

    Control(Outbox outbox, Workbenches workbenches, CatchingUp catchingUp) {
        this.catchingUp = catchingUp;
        this.outbox = outbox;
        this.workbenches = workbenches;
    }

    /** Asks nothing more, and finishes with the best plan so far. A campaign that is past asking keeps its plan. */
    public void stop(String id, String by) {
        locked(id, (ordering, campaign) -> {
            if (campaign.stopRequested()) {
                return;
            }
            new Campaigns(ordering.transaction().sql()).requestStop(id);
            ordering.journal().note(History.Event.STOPPED, 0, by);
            if (campaign.state() == Campaign.State.PLANNING || campaign.state() == Campaign.State.WAITING) {
                ordering.cancelAll(by);
                Transitions.progressed(ordering.transaction(), campaign);
            }
        });
    }

    /**
     * Catches up with the oracle, which may reopen a finished campaign, and gets a failed or stuck one going. Its open
     * orders are sent again under the same references, so no test is ordered twice.
     */
    public void resume(String id, String by) {
        catchingUp.now(id);
        locked(id, (ordering, campaign) -> {
            if (campaign.state() == Campaign.State.FINISHED) {
                return;
            }
            Campaigns campaigns = new Campaigns(ordering.transaction().sql());
            ordering.journal().note(History.Event.RESUMED, 0, by);
            ordering.repeatOpenOrders();
            campaigns.forgetFailure(id);
            Transitions.progressed(ordering.transaction(), campaigns.getLocked(id));
        });
    }

    /** Sends out the round that was proposed at this version. Approving it again does nothing. */
    public void approve(String id, long version, String by) {
        Problem problem = workbenches.problem(id);
        locked(id, (ordering, campaign) -> {
            if (campaign.isAt(Campaign.State.WAITING, version) && campaign.awaitingApproval()) {
                ordering.journal().claim("approval " + version);
                ordering.journal().note(History.Event.APPROVED, campaign.rounds() + 1, by);
                ordering.ask(problem, new Documents(ordering.transaction().sql(), id).proposal());
            } else if (ordering.journal().claim("approval " + version)) {
                throw Refusal.conflict(
                        "That round is no longer proposed, since the campaign has moved on. Look at it again.");
            }
        });
    }

    /** Orders tests once more, in place of an attempt that is still out. The same key a second time does nothing. */
    public void retry(String id, List<String> itemIds, String idempotencyKey, String by) {
        locked(id, (ordering, campaign) -> {
            if (!ordering.journal().claim("retry " + idempotencyKey)) {
                return;
            }
            List<QueryRow> rows = unanswered(ordering, itemIds);
            if (!ordering.mayOrder()) {
                throw Refusal.conflict("The campaign has been stopped or has failed, and orders nothing more.");
            }
            if (!Collections.disjoint(ordering.journal().withdrawn(), itemIds)) {
                throw Refusal.conflict("A withdrawn item is not tested again.");
            }
            ordering.retry(rows, by);
            Transitions.progressed(ordering.transaction(), campaign);
        });
    }

    /** Goes on without these answers. */
    public void abandon(String id, List<String> itemIds, String by) {
        locked(id, (ordering, campaign) -> {
            List<QueryRow> out =
                    unanswered(ordering, itemIds).stream().filter(QueryRow::out).toList();
            if (!out.isEmpty()) {
                ordering.giveUp(out, History.Event.ABANDONED, by);
                Transitions.progressed(ordering.transaction(), campaign);
            }
        });
    }

    private static List<QueryRow> unanswered(Ordering ordering, List<String> itemIds) {
        List<QueryRow> rows = ordering.queries().byItem(itemIds);
        Set<String> unasked = new LinkedHashSet<>(itemIds);
        for (QueryRow row : rows) {
            unasked.remove(row.item().id());
            if (row.state() == Ledger.State.ANSWERED) {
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
    public void withdraw(String id, List<String> itemIds, Map<Role, List<String>> participants, String by) {
        Set<String> leaving = leaving(workbenches.problem(id), itemIds, participants);
        locked(id, (ordering, campaign) -> {
            leaving.removeAll(ordering.journal().withdrawn());
            if (!leaving.isEmpty()) {
                ordering.journal().withdraw(leaving, by);
                ordering.giveUp(
                        ordering.queries().byItem(List.copyOf(leaving)).stream()
                                .filter(row -> !row.standing().givenUp())
                                .toList(),
                        History.Event.CANCELLED,
                        by);
                Transitions.revised(ordering.transaction(), campaign);
            }
        });
    }

    private static Set<String> leaving(Problem problem, List<String> itemIds, Map<Role, List<String>> participants) {
        if (itemIds.isEmpty() && participants.values().stream().allMatch(List::isEmpty)) {
            throw new InvalidInputException("Name an item or a participant to withdraw.");
        }
        itemIds.stream().filter(item -> problem.indexOf(item) < 0).findFirst().ifPresent(item -> {
            throw new InvalidInputException("The problem has no item '" + item + "'. Use its own ids.");
        });
        Set<String> leaving = new LinkedHashSet<>(itemIds);
        for (Role role : Role.values()) {
            for (String name : participants.getOrDefault(role, List.of())) {
                leaving.addAll(problem.ids(Participants.involving(problem.constraints(), role, name)));
            }
        }
        return leaving;
    }

    /** Erases the campaign here, and has the oracle do the same. It may also be one that only the oracle still has. */
    public void delete(String id) {
        outbox.run(transaction -> {
            Campaigns campaigns = new Campaigns(transaction.sql());
            if (!new Deletions(transaction.sql()).isStray(id)) {
                campaigns.getLocked(id);
            }
            campaigns.delete(id);
            transaction.emit(new CampaignDeleted(id));
            new Reminders(transaction.sql()).note(id);
        });
        workbenches.forget(id);
    }

    private void locked(String id, BiConsumer<Ordering, Campaign> work) {
        outbox.run(transaction -> {
            Campaign campaign = new Campaigns(transaction.sql()).getLocked(id);
            work.accept(new Ordering(transaction, campaign), campaign);
        });
    }
}
