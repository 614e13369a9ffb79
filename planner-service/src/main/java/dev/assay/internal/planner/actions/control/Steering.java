package dev.assay.internal.planner.actions.control;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.contract.http.Totals;
import dev.assay.internal.contract.report.History;
import dev.assay.internal.contract.report.Wording;
import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.campaign.Query;
import dev.assay.internal.engine.campaign.QueryState;
import dev.assay.internal.model.Bill;
import dev.assay.internal.model.Check;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Departure;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.StopReason;
import dev.assay.internal.planner.actions.campaign.LockedCampaign;
import dev.assay.internal.planner.actions.campaign.WarmPlanners;
import dev.assay.internal.planner.actions.record.OracleClient;
import dev.assay.internal.planner.rules.Campaign;
import dev.assay.internal.planner.rules.CampaignEvent;
import dev.assay.internal.planner.rules.CampaignProgress;
import dev.assay.internal.planner.rules.CampaignState;
import dev.assay.internal.planner.store.PlannerStore;
import dev.assay.internal.service.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A coordinator's say in which tests are done, and how many. {@code by} is who has it, for the history. */
@ApplicationScoped
public class Steering {
    private final PlannerStore store;
    private final WarmPlanners planners;
    private final OracleClient oracle;

    Steering(PlannerStore store, WarmPlanners planners, OracleClient oracle) {
        this.oracle = oracle;
        this.store = store;
        this.planners = planners;
    }

    /** Sends out the round that was proposed at this version, without some of its tests. The same again does nothing. */
    public void approve(String id, long version, List<String> without, String by) {
        Problem problem = planners.problem(id);
        store.run(tables -> {
            LockedCampaign campaign = LockedCampaign.of(tables, id);
            if (!campaign.journal()
                    .claim("approval " + version + (without.isEmpty() ? "" : " without " + new TreeSet<>(without)))) {
                return;
            }
            CampaignProgress now = campaign.campaign().progress();
            if (!now.awaitingApproval() || now.version() != version) {
                throw Refusal.conflict(
                        "That round is no longer proposed, since the campaign has moved on. Look at it again.");
            }
            Decision.Ask round = tables.documents(id).proposal().orElseThrow();
            Set<String> struck = new LinkedHashSet<>(without);
            List<Query> kept = round.queries().stream()
                    .filter(query -> !struck.remove(problem.item(query.item()).id()))
                    .toList();
            if (!struck.isEmpty()) {
                throw new InvalidInputException("'" + struck.iterator().next() + "' is not among the proposed tests.");
            }
            campaign.journal().noteItems(History.Event.DECLINED, new LinkedHashSet<>(without), by);
            if (kept.isEmpty()) {
                campaign.queriesChanged(CampaignEvent.News.ACTION);
            } else {
                campaign.apply(new CampaignEvent.Approved(
                        version, new CampaignEvent.ChosenRound(problem, round.with(kept)), by));
            }
        });
    }

    /** Orders tests of a person's own choosing, or adds them to a round that waits for approval. The same key a second time does nothing. */
    public void order(String id, List<String> itemIds, String idempotencyKey, String by) {
        Problem problem = planners.problem(id)
                .forgetting(planners.expired(
                        store.query(tables -> tables.campaigns().get(id))));
        List<String> wanted = Departure.knownTests(problem, itemIds);
        store.run(tables -> {
            LockedCampaign campaign = LockedCampaign.of(tables, id);
            if (!campaign.journal().claim("order " + idempotencyKey)) {
                return;
            }
            requireOrderable(campaign, problem, wanted);
            CampaignProgress now = campaign.campaign().progress();
            Decision.Ask round = now.awaitingApproval()
                    ? tables.documents(id).proposal().orElseThrow()
                    : new Decision.Ask(
                            List.of(),
                            now.figures().value(),
                            requireNonNullElse(now.figures().upperBound(), 0L),
                            0,
                            "",
                            now.figures().standing());
            Set<Integer> proposed = round.queries().stream().map(Query::item).collect(Collectors.toSet());
            Decision.Ask grown = round.with(Stream.concat(
                            wanted.stream()
                                    .map(problem.tests()::find)
                                    .filter(test -> !proposed.contains(test))
                                    .map(test -> new Query(test, "Chosen by " + by + ".")),
                            round.queries().stream())
                    .toList());
            Bill bill = new Bill(problem);
            if (!now.awaitingApproval()) {
                bill.add(campaign.queries().testsOfRound(now.spending().rounds()));
            }
            CampaignEvent.ChosenRound tests = new CampaignEvent.ChosenRound(problem, grown, bill.of(grown.tests()));
            long left = campaign.ordering().budgetLeft();
            if (tests.cost() > left) {
                throw Refusal.conflict("The budget has " + Decimals.text(left) + " left, which does not pay for that"
                        + (now.awaitingApproval()
                                ? " and the proposed round. Approve that with some tests struck out, or continue"
                                : ". Continue")
                        + " with a larger budget.");
            }
            campaign.journal().noteItems(History.Event.CHOSEN, wanted, by);
            campaign.apply(
                    now.awaitingApproval()
                            ? new CampaignEvent.ProposalChanged(tests)
                            : new CampaignEvent.OwnTestsOrdered(tests));
        });
    }

    private static void requireOrderable(LockedCampaign campaign, Problem problem, List<String> itemIds) {
        CampaignProgress now = campaign.campaign().progress();
        Set<String> gone = campaign.journal().now(History.Event.WITHDRAWN);
        Set<String> withdrawn = itemIds.stream()
                .filter(id -> gone.contains(Check.subjectOf(
                        id, problem.tests().checkName(problem.tests().find(id)))))
                .collect(Collectors.toSet());
        if (itemIds.isEmpty()) {
            throw new InvalidInputException("Name one or more items to test.");
        }
        if (!now.mayOrder() || campaign.campaign().options().rounds() == 0) {
            throw Refusal.conflict(
                    "The campaign has been stopped, has failed or has no rounds, and orders nothing. Continue it first.");
        }
        if (now.spending().rounds() == 0 && now.figures().upperBound() == null) {
            throw Refusal.conflict("The first round is still being planned. Try again shortly.");
        }
        campaign.queries().byItem(itemIds).stream()
                .filter(row -> row.isOrdered() || row.state() == QueryState.ANSWERED)
                .findFirst()
                .ifPresent(row -> {
                    throw Refusal.conflict("'" + row.item().id()
                            + (row.isOrdered()
                                    ? "' has been ordered already. If it has no answer, retry it instead."
                                    : "' is known already, and is not tested."));
                });
        itemIds.stream()
                .filter(item -> withdrawn.contains(item)
                        || !problem.testable(problem.tests().find(item)))
                .findFirst()
                .ifPresent(item -> {
                    throw Refusal.conflict("'" + item + "' is "
                            + (withdrawn.contains(item) ? "withdrawn" : "known already, or can never fit")
                            + ", and is not tested.");
                });
    }

    /** Goes on with new totals, and keeps every answer. With the totals that it has, only a stopped campaign changes. */
    public void goOn(String id, Totals totals, String by) {
        store.run(tables -> {
            LockedCampaign campaign = LockedCampaign.of(tables, id);
            Campaign before = campaign.campaign();
            Options options = withTotals(before, totals);
            Map<String, String> changed = new TreeMap<>(options.given());
            changed.entrySet().removeAll(before.options().given().entrySet());
            if (changed.isEmpty() && !before.progress().stopRequested()) {
                requireSomething(before, totals);
                return;
            }
            campaign.change(options);
            boolean reopens = before.progress().stopRequested()
                    || couldHelp(before.progress().stopReason(), changed.keySet());
            if (reopens) {
                campaign.ordering().reorderCancelled(by);
            }
            campaign.apply(new CampaignEvent.Continued(by, reopens, campaign.outstanding()));
            // Answers that came after a stop count from now on.
            tables.campaigns().requestAppraisal(id, 0);
            changed.forEach((name, value) -> campaign.journal()
                    .noteInFull(
                            History.Event.OPTION,
                            List.of(name),
                            value,
                            before.options().given().getOrDefault(name, ""),
                            "",
                            by));
        });
    }

    /** Stretches every range to hold this value. The oracle hears of it last, so that it takes no reading that the bound does not allow for. */
    public void widen(String id, BigDecimal value, String by) {
        long score = store.call(tables -> {
            LockedCampaign before = LockedCampaign.of(tables, id);
            Problem old = planners.problem(tables, id);
            long held = before.campaign().units().score(value, "the value");
            Problem wider = old.widenedTo(held);
            if (!wider.items().equals(old.items())) {
                tables.editions(id).widen(wider, held, tables.now().toEpochMilli());
                LockedCampaign campaign = LockedCampaign.of(tables, id);
                campaign.journal().noteInFull(History.Event.WIDENED, List.of(""), value.toPlainString(), "", "", by);
                campaign.queriesChanged(CampaignEvent.News.REVISION);
            }
            return held;
        });
        oracle.widen(id, score);
    }

    private static void requireSomething(Campaign campaign, Totals totals) {
        if (totals.given().isEmpty() && campaign.state() == CampaignState.FINISHED) {
            throw new InvalidInputException("Give a larger budget, more rounds or a closer target to continue with.");
        }
    }

    private static boolean couldHelp(@Nullable StopReason ended, Set<String> changed) {
        return changed.contains(Catalogue.EPSILON.name())
                || (ended != null
                        && switch (ended) {
                            case CERTIFIED, LIKELY -> false;
                            case BUDGET -> changed.contains(Catalogue.BUDGET.name());
                            case ROUNDS -> changed.contains(Catalogue.ROUNDS.name());
                            default -> true;
                        });
    }

    /** Refuses totals below what is spent. */
    public static Options withTotals(Campaign campaign, Totals totals) {
        if (campaign.state() == CampaignState.FAILED) {
            throw Refusal.conflict("The campaign has failed. Resume it first.");
        }
        Map<String, String> given = new TreeMap<>(campaign.options().given());
        given.putAll(totals.given());
        Options options = Options.of(given);
        CampaignProgress.Spending spent = campaign.progress().spending();
        if (options.budget() < spent.cost() || options.rounds() < spent.rounds()) {
            throw new InvalidInputException(
                    "The totals count what has been done: a cost of " + Decimals.text(spent.cost()) + ", in "
                            + Wording.count(spent.rounds(), "round") + ". Give at least that.");
        }
        return options;
    }
}
