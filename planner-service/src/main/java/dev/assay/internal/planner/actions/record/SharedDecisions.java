package dev.assay.internal.planner.actions.record;

import static dev.assay.internal.model.Weights.ABSENT;
import static java.util.Objects.requireNonNull;

import dev.assay.internal.contract.report.History;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Role;
import dev.assay.internal.planner.actions.campaign.LockedCampaign;
import dev.assay.internal.planner.rules.Campaign;
import dev.assay.internal.planner.rules.CampaignEvent;
import dev.assay.internal.planner.rules.CampaignState;
import dev.assay.internal.planner.rules.Exclusions;
import dev.assay.internal.planner.rules.People;
import dev.assay.internal.planner.rules.RunDecision;
import dev.assay.internal.planner.rules.Transplant;
import dev.assay.internal.planner.store.Journal;
import dev.assay.internal.planner.store.PlannerTables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Between a locked campaign and the decisions of all runs, whose lock is held too. */
public record SharedDecisions(LockedCampaign campaign, People people) {
    private String programme() {
        return campaign.campaign().ties().programme();
    }

    /** Lets other runs know of its withdrawals, declines and locks. */
    void publish() {
        PlannerTables tables = campaign.tables();
        Set<String> concerned = tables.decisions()
                .replace(
                        campaign.id(),
                        programme(),
                        RunDecision.of(
                                campaign.id(),
                                people,
                                campaign.journal().ownDecisions(),
                                tables.transplants().ofCampaign(campaign.id())));
        if (!concerned.isEmpty()) {
            tables.ties().unsettleOthers(campaign.id(), programme(), concerned);
        }
    }

    private List<RunDecision> others() {
        return campaign.tables().decisions().ofOthers(campaign.id(), programme(), people.identifiers());
    }

    /** Its own transplants keep their people out too, once their exchange is no longer locked. A chain's last donor is still its end. */
    public static Exclusions exclusions(PlannerTables tables, Campaign run, People people) {
        List<RunDecision> decisions = new ArrayList<>(
                run.ties().related() || !people.identifiers().isEmpty()
                        ? tables.decisions().ofOthers(run.id(), run.ties().programme(), people.identifiers())
                        : List.of());
        tables.transplants().ofCampaign(run.id()).stream()
                .filter(done -> done.itemId() != null || done.partner() == null)
                .forEach(done -> decisions.add(RunDecision.of(people, done)));
        return Exclusions.of(people, decisions, tables.journal(run.id()).now(History.Event.LOCKED))
                .and(tables.editions(run.id()).lapses());
    }

    private Exclusions exclusions() {
        return exclusions(campaign.tables(), campaign.campaign(), people);
    }

    /** Takes out what theirs exclude, and gives back what they exclude no longer. */
    void follow() {
        Exclusions wanted = exclusions();
        Set<RunDecision> news = new LinkedHashSet<>();
        Set<String> items = match(History.Event.WITHDRAWN, wanted.items(), "", news);
        Set<String> donors = match(History.Event.DEPARTED, wanted.donors(), Role.DONOR.label(), news);
        news.forEach(decision -> campaign.journal()
                .noteFrom(
                        decision,
                        History.Event.DECIDED,
                        wanted.people().getOrDefault(decision, Set.of()),
                        decision.kind().label()));
        if (!items.isEmpty() || !donors.isEmpty()) {
            campaign.ordering()
                    .cancelWithdrawn(
                            items.stream().filter(wanted.items()::containsKey).toList(), "another run");
            if (!leavesThePlanAlone(items, donors, wanted)) {
                campaign.queriesChanged(CampaignEvent.News.REVISION);
            }
        }
    }

    /** A finished kidney plan and its bound stay true if all that goes is arcs that have not passed, and donors who end no chain. */
    private boolean leavesThePlanAlone(Set<String> items, Set<String> donors, Exclusions wanted) {
        Problem problem = people.problem();
        if (campaign.campaign().state() != CampaignState.FINISHED
                || !problem.constraints().passOrFail()
                || !wanted.items().keySet().containsAll(items)
                || !wanted.donors().keySet().containsAll(donors)) {
            return false;
        }
        Set<String> done = campaign.journal().done();
        Ledger ledger = campaign.queries().ledger(problem);
        return items.stream()
                        .filter(id -> !done.contains(id))
                        .mapToInt(problem::indexOf)
                        .noneMatch(arc ->
                                problem.knownToPass(arc) || ledger.answerOf(arc).orElse(ABSENT) != ABSENT)
                && campaign.tables()
                        .documents(campaign.id())
                        .lastReport()
                        .map(Report::programme)
                        .filter(plan -> plan.chainEnds().stream().noneMatch(end -> donors.contains(end.donor())))
                        .isPresent();
    }

    /** Returns those that have changed. */
    private Set<String> match(
            History.Event state, Map<String, RunDecision> wanted, String kind, Set<RunDecision> news) {
        Journal journal = campaign.journal();
        Set<String> now = journal.now(state);
        Set<String> changed = journal.keptOut(state);
        changed.removeAll(wanted.keySet());
        journal.noteInFull(History.Event.REINSTATED, changed, kind, "", "", "");
        wanted.keySet().stream()
                .filter(name -> !now.contains(name))
                .collect(Collectors.groupingBy(
                        name -> requireNonNull(wanted.get(name)), LinkedHashMap::new, Collectors.toList()))
                .forEach((decision, names) -> {
                    journal.noteFrom(decision, state, names, state == History.Event.WITHDRAWN ? decision.name() : "");
                    changed.addAll(names);
                    news.add(decision);
                });
        return changed;
    }

    /** Whether another run has on record that one of these people has received or given. */
    public boolean hasDoneElsewhere(Transplant done) {
        RunDecision own = RunDecision.of(people, done);
        return others().stream()
                .anyMatch(other -> other.kind() == RunDecision.Kind.TRANSPLANTED
                        && !(Collections.disjoint(other.first(), own.first())
                                && Collections.disjoint(other.second(), own.second())));
    }

    /** The decisions of other runs about this person or item. */
    public List<RunDecision> about(String name) {
        Exclusions all = exclusions();
        return all.people().keySet().stream()
                .filter(decision -> requireNonNull(all.people().get(decision)).contains(name))
                .toList();
    }

    /** It holds only in the run that made it from now on. */
    public void lift(RunDecision decision) {
        Set<String> concerned = others().stream()
                .filter(other -> other.campaignId().equals(decision.campaignId())
                        && other.exchange().equals(decision.exchange()))
                .flatMap(other -> Stream.concat(other.first().stream(), other.second().stream()))
                .collect(Collectors.toSet());
        PlannerTables tables = campaign.tables();
        tables.ties().unsettleOthers(campaign.id(), tables.decisions().lift(decision), concerned);
        tables.ties().unsettleOthers(campaign.id(), programme(), concerned);
    }
}
