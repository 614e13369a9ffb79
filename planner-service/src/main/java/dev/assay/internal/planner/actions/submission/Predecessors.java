package dev.assay.internal.planner.actions.submission;

import dev.assay.internal.contract.events.OrdersPlaced;
import dev.assay.internal.contract.options.Catalogue;
import dev.assay.internal.contract.options.Settings;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Problem;
import dev.assay.internal.planner.actions.campaign.WarmPlanners;
import dev.assay.internal.planner.actions.report.CampaignReports;
import dev.assay.internal.planner.rules.Ageing;
import dev.assay.internal.planner.rules.Campaign;
import dev.assay.internal.planner.store.PlannerStore;
import dev.assay.internal.planner.store.PlannerTables;
import dev.assay.internal.reporting.Carry;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Takes an earlier campaign's answers into the next run's problem. */
@ApplicationScoped
public class Predecessors {
    /** {@code orders} are those that gave the carried answers, by item. */
    record Inheritance(Carry carry, Map<String, String> orders) {
        void save(PlannerTables tables, String id) {
            Problem problem = carry.problem();
            Map<String, String> answers = new LinkedHashMap<>();
            carry.sources().keySet().stream()
                    .mapToInt(problem::indexOf)
                    .forEach(item -> answers.put(
                            problem.item(item).id(),
                            problem.domain(item)
                                    .format(problem.item(item).known().orElseThrow())));
            tables.knownPasses(id).carry(answers, orders);
            tables.knownPasses(id).recallWhatHasChanged();
            tables.documents(id).saveSuccession(carry.succession());
        }
    }

    private final PlannerStore store;
    private final WarmPlanners planners;
    private final CampaignReports reports;

    Predecessors(PlannerStore store, WarmPlanners planners, CampaignReports reports) {
        this.store = store;
        this.planners = planners;
        this.reports = reports;
    }

    /** Passes age as in the run before, unless the settings say otherwise. */
    Ageing ageing(Settings settings) {
        Ageing own = Ageing.from(settings);
        return own.applies()
                ? own
                : earlier(settings)
                        .map(campaign -> new Ageing(campaign.setup().lab().passValidMillis()))
                        .orElse(own);
    }

    /** A simulation's answers must never count for a real lab. */
    void requireFitFor(Settings settings, String lab) {
        if (!lab.equals(OrdersPlaced.Lab.SIMULATED)
                && earlier(settings).filter(Campaign::simulated).isPresent()) {
            throw new InvalidInputException(
                    "The earlier campaign was simulated, so its answers cannot carry over to a real lab. Leave out after.");
        }
    }

    /** The default lab is the simulated one, which is easy to overlook after a real run. */
    List<String> notices(Settings settings) {
        return settings.given(Catalogue.ORACLE).isPresent()
                ? List.of()
                : earlier(settings)
                        .filter(campaign -> !campaign.simulated())
                        .map(campaign ->
                                "No lab was named, so this run is simulated, unlike the one before. For real tests, submit it again with the oracle '"
                                        + campaign.setup().lab().name() + "'.")
                        .stream()
                        .toList();
    }

    private Optional<Campaign> earlier(Settings settings) {
        return settings.given(Catalogue.AFTER)
                .map(id -> store.query(tables -> tables.campaigns().get(id)));
    }

    /** Empty unless the settings name an earlier campaign. */
    public Optional<Carry> carry(Settings settings, Problem next) {
        return settings.given(Catalogue.AFTER).map(id -> {
            Long valid = ageing(settings).validMillis();
            Map<String, Boolean> doubted = new HashMap<>();
            store.update(tables -> {
                tables.knownPasses(id).expired().forEach(item -> doubted.put(item, true));
                tables.queries(id)
                        .inDoubt()
                        .forEach(row ->
                                doubted.put(row.item().id(), row.progress().aged()));
            });
            return Carry.of(
                    new Carry.Earlier(
                            id,
                            planners.problem(id),
                            reports.history(id),
                            doubted,
                            valid == null ? Instant.MIN : store.now().minusMillis(valid)),
                    next);
        });
    }

    Optional<Inheritance> inherit(Settings settings, Problem next) {
        return carry(settings, next)
                .map(carry -> store.query(tables -> {
                    String id = carry.succession().after();
                    Map<String, String> earlier =
                            new HashMap<>(tables.knownPasses(id).sourceOrders());
                    tables.queries(id)
                            .inState("")
                            .forEach(row -> earlier.put(row.item().id(), row.orderId()));
                    Map<String, String> orders = new HashMap<>();
                    carry.sources()
                            .forEach((item, was) ->
                                    Optional.ofNullable(earlier.get(was)).ifPresent(order -> orders.put(item, order)));
                    return new Inheritance(carry, orders);
                }));
    }
}
