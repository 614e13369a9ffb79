package dev.assay.internal.contract.report;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.assay.internal.model.Check;
import dev.assay.internal.model.Domain;
import dev.assay.internal.model.Hypergraph;
import dev.assay.internal.model.ItemSides;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Role;
import dev.assay.internal.model.Spread;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The result of a campaign, as JSON. Scripts rely on these names: add to them, but change none.
 *
 * @param upperBound absent only with a {@code goal}, while there is no bound
 * @param trueValue of measurements: an estimate of what the plan's items are really worth, since its value is that of their readings
 * @param simulated whether its answers are a simulation's, so that nothing was really tested
 * @param target the share of the bound that certifies
 * @param carried the answers taken over from an earlier campaign, by item
 * @param pairs of a matching: whom each selected item is between. {@code sides} are what an assignment's file calls the two
 * @param suspended the items whose answers are suspended now. Only the revision that stands lists any
 * @param expired the items whose known passes were too old to count
 * @param boundRestsOnSolver true only in a report that an earlier release stored, whose bound has an integer solver's word
 * @param provenBound the upper bound, or in such a report what is proven; null in a report from before bounds had proofs
 * @param likelyBound with {@code confidence}: under the stated distributions, the omniscient optimum is no higher with that probability
 * @param levels of a ranked objective, in rank order. Value and bound are then the first one's
 * @param learned what a fitted model estimates of groups; null unless one was fitted
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Report(
        String family,
        String strategy,
        String stopReason,
        BigDecimal value,
        @Nullable BigDecimal upperBound,
        @Nullable Goal goal,
        @Nullable Spread trueValue,
        BigDecimal certifiedRatio,
        int rounds,
        int queryCount,
        BigDecimal queryCost,
        int possibleQueries,
        int revision,
        boolean superseded,
        boolean simulated,
        @Nullable Origin campaign,
        @Nullable Scenario scenario,
        @Nullable BigDecimal target,
        List<String> withdrawn,
        List<String> suspended,
        List<String> expired,
        @Nullable Map<String, String> carried,
        String method,
        boolean boundRestsOnSolver,
        @Nullable BigDecimal provenBound,
        @Nullable BigDecimal likelyBound,
        @Nullable BigDecimal confidence,
        @Nullable Forecast forecast,
        @Nullable List<GroupEffect> learned,
        List<String> selected,
        List<BigDecimal> selectedValues,
        @Nullable List<List<Transplant>> cycles,
        @Nullable List<List<Transplant>> chains,
        @Nullable ExchangeNumbers exchangeNumbers,
        @Nullable List<String> sides,
        @Nullable List<List<String>> pairs,
        @Nullable List<LevelResult> levels,
        @Nullable ProgrammeReport programme,
        @Nullable RelaxedPlan relaxedPlan,
        List<Round> progress,
        List<Asked> queries) {
    /** Reports that an earlier release stored lack some fields. */
    public Report {
        suspended = requireNonNullElse(suspended, List.of());
        expired = requireNonNullElse(expired, List.of());
    }

    /** One arc of a kidney exchange. */
    public record Transplant(String id, String donor, String recipient) {
        static Transplant of(Problem problem, KidneyPool pool, int arc) {
            return new Transplant(
                    problem.item(arc).id(),
                    pool.donors().get(pool.donorOf()[arc]),
                    pool.recipients().get(pool.recipientOf()[arc]));
        }
    }

    /** A round, with the sure plan's figures and the bound as they stood when it went out. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Round(
            int round,
            int queries,
            BigDecimal value,
            @Nullable BigDecimal upperBound,
            String note,
            @Nullable Integer transplants,
            @Nullable List<LevelResult> levels,
            @Nullable Goal goal) {
        public static Round of(int round, int queries, Worth sure, @Nullable BigDecimal upperBound, String note) {
            return new Round(
                    round, queries, sure.value(), upperBound, note, sure.transplants(), sure.levels(), sure.goal());
        }

        public Worth worth() {
            return new Worth(value, transplants, levels, goal);
        }
    }

    /** A query. Its value is null without an answer. A kidney arc also has the outcome pass or fail, and where it has several checks, the name of this one. */
    public record Asked(
            String id,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String check,

            int round,
            @Nullable BigDecimal value,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String outcome,

            String reason,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String well) {
        public Asked in(@Nullable String place) {
            return new Asked(id, check, round, value, outcome, reason, place);
        }

        public String testId() {
            return Check.testId(id, check);
        }

        public static Asked of(
                String testId, @Nullable String check, int round, Domain domain, OptionalLong answer, String reason) {
            String id = Check.subjectOf(testId, check);
            if (answer.isEmpty()) {
                return new Asked(id, check, round, null, null, reason, null);
            }
            return new Asked(
                    id,
                    check,
                    round,
                    domain.units().value(Math.max(0, answer.getAsLong())),
                    domain.passOrFail() ? domain.format(answer.getAsLong()) : null,
                    reason,
                    null);
        }
    }

    /** Of a feasible plan; null unless the problem is a kidney pool. */
    public static @Nullable List<List<Transplant>> exchanges(Problem problem, int[] selected, boolean chains) {
        if (!(problem.constraints() instanceof KidneyPool pool)) {
            return null;
        }
        return pool.parts(selected).stream()
                .filter(part -> pool.fromAltruist(part[0]) == chains)
                .map(part -> Arrays.stream(part)
                        .mapToObj(arc -> Transplant.of(problem, pool, arc))
                        .toList())
                .toList();
    }

    /** Null unless it is an assignment. */
    public static @Nullable List<String> sides(Problem problem) {
        return problem.constraints() instanceof Hypergraph graph
                        && graph.leftSide().isPresent()
                ? graph.sides().isEmpty() ? List.of(Role.LEFT.label(), Role.RIGHT.label()) : graph.sides()
                : null;
    }

    /** Null unless it is a matching. */
    public static @Nullable List<List<String>> pairs(Problem problem, int[] selected) {
        if (!(problem.constraints() instanceof Hypergraph)) {
            return null;
        }
        ItemSides sides = new ItemSides(problem.constraints());
        return Arrays.stream(selected)
                .mapToObj(item -> List.copyOf(sides.of(item).values()))
                .toList();
    }

    /** Its cycles or chains, by what they are called. Empty unless it is a kidney plan. */
    public SortedMap<Integer, List<Transplant>> numbered(boolean ofChains) {
        List<List<Transplant>> exchanges = requireNonNullElse(ofChains ? chains : cycles, List.of());
        List<Integer> numbers =
                exchangeNumbers == null ? List.of() : ofChains ? exchangeNumbers.chains() : exchangeNumbers.cycles();
        SortedMap<Integer, List<Transplant>> numbered = new TreeMap<>();
        IntStream.range(0, exchanges.size())
                .forEach(i -> numbered.put(numbers.isEmpty() ? i + 1 : numbers.get(i), exchanges.get(i)));
        return numbered;
    }

    /** The groups of items that stand or fall together, each with its name. */
    public Map<Set<String>, String> parts() {
        Map<Set<String>, String> parts = new LinkedHashMap<>();
        if (cycles == null) {
            selected.forEach(id -> parts.put(Set.of(id), id));
        }
        for (boolean ofChains : List.of(false, true)) {
            numbered(ofChains)
                    .forEach((number, exchange) -> parts.put(
                            new LinkedHashSet<>(
                                    exchange.stream().map(Transplant::id).toList()),
                            (ofChains ? "Chain " : "Cycle ") + number + " (" + Wording.exchange(exchange) + ")"));
        }
        return parts;
    }
}
