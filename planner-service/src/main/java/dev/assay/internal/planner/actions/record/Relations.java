package dev.assay.internal.planner.actions.record;

import dev.assay.internal.contract.events.OrdersPlaced;
import dev.assay.internal.messaging.Logs;
import dev.assay.internal.messaging.Unavailable;
import dev.assay.internal.model.ItemSides;
import dev.assay.internal.model.Participants;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Role;
import dev.assay.internal.planner.actions.campaign.LockedCampaign;
import dev.assay.internal.planner.actions.campaign.WarmPlanners;
import dev.assay.internal.planner.rules.Campaign;
import dev.assay.internal.planner.rules.CampaignEvent;
import dev.assay.internal.planner.rules.CampaignState;
import dev.assay.internal.planner.rules.Enrolments;
import dev.assay.internal.planner.rules.People;
import dev.assay.internal.planner.rules.Pseudonym;
import dev.assay.internal.planner.rules.QueryRow;
import dev.assay.internal.planner.rules.Ties;
import dev.assay.internal.planner.store.PlannerStore;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jboss.logging.Logger;

/** Ties a campaign to all that is known of its people: it enrols it at the oracle, and has it follow other runs' decisions. */
@ApplicationScoped
public class Relations {
    private static final Logger LOG = Logger.getLogger(Relations.class);

    private final PlannerStore store;
    private final WarmPlanners planners;
    private final OracleClient oracle;
    private final LogFollower log;

    Relations(PlannerStore store, WarmPlanners planners, OracleClient oracle, LogFollower log) {
        this.store = store;
        this.planners = planners;
        this.oracle = oracle;
        this.log = log;
    }

    /** Each may unsettle others once, by decisions that they have not heard of. */
    public void settleAll() {
        Set<String> broken = new HashSet<>();
        for (List<String> due = due(broken); !due.isEmpty(); due = due(broken)) {
            for (String id : due) {
                try {
                    settle(id);
                } catch (RuntimeException e) {
                    if (Unavailable.explains(e)) {
                        throw e;
                    }
                    broken.add(id);
                    LOG.errorf(Logs.redacted(e), "Campaign %s could not be enrolled", id);
                }
            }
        }
    }

    private List<String> due(Set<String> except) {
        return store.query(tables -> tables.ties().unsettled()).stream()
                .filter(id -> !except.contains(id))
                .toList();
    }

    /** For a request whose own work is done. What is left falls to catching up. */
    public void settleIfPossible() {
        try {
            settleAll();
        } catch (Unavailable e) {
            LOG.warnf("Campaigns wait to be enrolled, after: %s", Unavailable.describe(e));
        }
    }

    /** Does nothing if the campaign is settled, or gone. */
    public void settle(String id) {
        store.query(tables -> tables.campaigns().find(id))
                .filter(campaign -> campaign.ties().unsettled())
                .ifPresent(this::settle);
    }

    private void settle(Campaign campaign) {
        String id = campaign.id();
        Ties ties = campaign.ties();
        Problem problem = planners.problem(id);
        Ties.Enrolled needed = Enrolments.needed(problem, ties.related(), campaign.simulated());
        Optional<People> people = needed == Ties.Enrolled.PEOPLE
                ? Optional.of(new People(problem, ties.programme(), campaign.simulated()))
                : Optional.empty();
        if (needed != ties.enrolled()) {
            Set<String> expired = Set.copyOf(planners.expired(campaign));
            Map<String, Boolean> copied =
                    store.query(tables -> tables.documents(id).copiedAnswers());
            new Enrolments(id, ties.programme(), campaign.createdAt(), campaign.lab(), problem, ties.run())
                    .parts(people, item -> !expired.contains(item.id()) && !copied.getOrDefault(item.id(), false))
                    .forEach(part -> oracle.record().tell(api -> api.enrol(part)));
            log.catchUp(id);
        }
        store.run(tables -> {
            tables.decisions().lock();
            LockedCampaign.find(tables, id)
                    .filter(locked -> locked.campaign().ties().unsettled()
                            && locked.campaign().ties().related() == ties.related()
                            && locked.campaign().ties().edition() == ties.edition())
                    .ifPresent(locked -> {
                        people.map(all -> new SharedDecisions(locked, all)).ifPresent(decisions -> {
                            decisions.publish();
                            decisions.follow();
                        });
                        tables.ties()
                                .settle(
                                        id,
                                        needed,
                                        people.map(People::identifiers).orElse(Set.of()));
                        if (locked.campaign().state() == CampaignState.PLANNING) {
                            locked.queriesChanged(CampaignEvent.News.ACTION);
                        }
                    });
        });
    }

    /** Of these tests, those that could be ordered, as the oracle must know them to take a result that was not. */
    public List<OrdersPlaced> describe(String id, List<String> testIds) {
        Campaign campaign = store.query(tables -> tables.campaigns().get(id));
        Problem problem = planners.problem(id);
        ItemSides sides = new ItemSides(problem.constraints());
        List<QueryRow> rows = testIds.stream()
                .distinct()
                .filter(test -> campaign.ties().run() == null || !Pseudonym.isIn(test))
                .mapToInt(problem.tests()::find)
                .filter(test -> test >= 0 && problem.testable(test))
                .mapToObj(test -> QueryRow.unordered(id, problem, test, false))
                .toList();
        return QueryRow.placements(
                id,
                campaign.lab(),
                rows,
                rows.stream()
                        .map(row -> row.asOrder(sides.of(problem.tests(), row.index())))
                        .toList());
    }

    public List<OrdersPlaced> describeOffers(String id, String donor) {
        Problem problem = planners.problem(id);
        return describe(
                id,
                problem.ids(Arrays.stream(Participants.involving(problem.constraints(), Role.DONOR, donor))
                        .flatMap(arc -> Arrays.stream(problem.tests().of(arc)))
                        .filter(test -> !problem.tests().isOfPair(test))
                        .toArray()));
    }

    /** Does something that other runs must hear of, in one transaction with the decisions as they then are. */
    public void decide(String id, BiConsumer<LockedCampaign, SharedDecisions> work) {
        settle(id);
        Campaign campaign = store.query(tables -> tables.campaigns().get(id));
        People people = new People(planners.problem(id), campaign.ties().programme(), campaign.simulated());
        store.run(tables -> {
            tables.decisions().lock();
            LockedCampaign locked = LockedCampaign.of(tables, id);
            Ties ties = locked.campaign().ties();
            SharedDecisions decisions = new SharedDecisions(
                    locked,
                    ties.edition() == campaign.ties().edition()
                            ? people
                            : new People(planners.problem(tables, id), ties.programme(), campaign.simulated()));
            decisions.follow();
            work.accept(locked, decisions);
            if (ties.enrolled() == Ties.Enrolled.PEOPLE || ties.run() != null) {
                decisions.publish();
            }
            decisions.follow();
            Optional.ofNullable(ties.programmeName())
                    .ifPresent(programme -> new RegisterFollower(
                                    tables, planners, tables.programmes().get(programme))
                            .follow());
        });
        settleIfPossible();
    }
}
