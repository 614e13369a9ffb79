package dev.assay.internal.engine.families.kidney;

import static dev.assay.internal.model.Weights.ABSENT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.internal.audit.LevelChecker;
import dev.assay.internal.audit.Proof;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.campaign.Outcome;
import dev.assay.internal.engine.families.Families;
import dev.assay.internal.engine.family.Prospects;
import dev.assay.internal.engine.family.Solver;
import dev.assay.internal.engine.generate.Generator;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.highs.Highs;
import dev.assay.internal.engine.highs.SparseVectors;
import dev.assay.internal.engine.simulation.Simulation;
import dev.assay.internal.engine.testing.SmallProgramme;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Merits;
import dev.assay.internal.model.Otherwise;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Programme;
import dev.assay.internal.model.Seeds;
import dev.assay.internal.model.TruthSampler;
import dev.assay.internal.model.exchange.Exchanges;
import dev.assay.internal.model.exchange.Objective;
import dev.assay.internal.model.options.StopReason;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Pools that are too large to try every plan, beside an integer program over a list of all exchanges that is made here. */
class PricedLevelsTest {
    private static final int POOLS = Integer.getInteger("assay.pools", 20);
    private static final int PAIRS = 22;
    private static final int ALTRUISTS = 3;
    private static final List<List<String>> OBJECTIVES = List.of(
            List.of(),
            List.of("transplants", "score"),
            List.of("score", "transplants"),
            List.of("transplants", "three-ways", "score"));

    /** Donor {@code n} is paired with recipient {@code n}. Even members are of the north, and the first two are required. */
    private record Pool(
            Problem problem, KidneyPool pool, List<String> levels, long[] endValues, Programme.Limits north) {
        static Pool of(long seed) {
            Random random = new Random(Seeds.derive(seed, "pool"));
            int[] pairs = IntStream.range(0, (PAIRS + ALTRUISTS) * PAIRS)
                    .filter(pair -> pair / PAIRS != pair % PAIRS && random.nextInt(100) < 14)
                    .toArray();
            long[] ends =
                    random.longs(PAIRS + ALTRUISTS, 0, seed % 3 == 0 ? 12 : 1).toArray();
            Programme.Limits north = seed % 5 < 2
                    ? new Programme.Limits(random.nextInt(2, 4), random.nextInt(2, 5), random.nextInt(4, 9))
                    : Programme.Limits.NONE;
            Map<String, Programme.Donor> donors = new HashMap<>();
            Map<String, Programme.Recipient> recipients = new HashMap<>();
            for (int member = 0; member < PAIRS + ALTRUISTS; member++) {
                String centre = member % 2 == 0 ? "north" : "south";
                donors.put("d" + member, new Programme.Donor(null, centre, ends[member] * Decimals.ONE));
                if (member < PAIRS) {
                    recipients.put("r" + member, new Programme.Recipient(member < 2, 0, centre));
                }
            }
            List<String> objective = OBJECTIVES.get((int) (seed % OBJECTIVES.size()));
            KidneyPool pool = new KidneyPool(
                    IntStream.range(0, PAIRS + ALTRUISTS)
                            .mapToObj(donor -> "d" + donor)
                            .toList(),
                    IntStream.range(0, PAIRS)
                            .mapToObj(recipient -> "r" + recipient)
                            .toList(),
                    IntStream.range(0, PAIRS + ALTRUISTS)
                            .map(donor -> donor < PAIRS ? donor : KidneyPool.ALTRUIST)
                            .toArray(),
                    Arrays.stream(pairs).map(pair -> pair / PAIRS).toArray(),
                    Arrays.stream(pairs).map(pair -> pair % PAIRS).toArray(),
                    random.nextInt(3, 5),
                    random.nextInt(3, 7),
                    new Programme(objective, donors, recipients, false, Map.of("north", north)));
            List<Item> arcs = Arrays.stream(pairs)
                    .mapToObj(pair -> new Item("a" + pair, 0, random.nextInt(1, 10) * Decimals.ONE, 0.8, Decimals.ONE))
                    .toList();
            return new Pool(
                    new Problem(arcs, pool, Otherwise.LOW),
                    pool,
                    Stream.concat(Stream.of("required"), objective.isEmpty() ? Stream.of("score") : objective.stream())
                            .toList(),
                    ends,
                    north);
        }

        List<int[]> exchanges(long[] weights) {
            List<int[]> found = new ArrayList<>();
            IntStream.range(0, weights.length)
                    .filter(arc -> weights[arc] != ABSENT)
                    .forEach(arc -> extend(new int[] {arc}, weights, found));
            return found;
        }

        private void extend(int[] path, long[] weights, List<int[]> found) {
            int start = pool.donorOf()[path[0]];
            int end = pool.recipientOf()[path[path.length - 1]];
            boolean chain = start >= PAIRS;
            boolean northern = start % 2 == 0 || Arrays.stream(path).anyMatch(arc -> pool.recipientOf()[arc] % 2 == 0);
            int longest = Math.min(
                    chain ? pool.maxChain() : pool.maxCycle(),
                    !northern ? Integer.MAX_VALUE : chain ? north.chain() : north.cycle());
            if (path.length > longest || (!chain && end < start)) {
                return;
            }
            if (chain || end == start) {
                found.add(path);
            }
            IntStream.range(0, end == start ? 0 : weights.length)
                    .filter(arc -> weights[arc] != ABSENT && pool.donorOf()[arc] == end)
                    .filter(arc ->
                            Arrays.stream(path).noneMatch(own -> pool.recipientOf()[own] == pool.recipientOf()[arc]))
                    .forEach(arc -> extend(
                            IntStream.concat(Arrays.stream(path), IntStream.of(arc))
                                    .toArray(),
                            weights,
                            found));
        }

        /** In whole units, beyond what idle altruists give. */
        long worth(String level, int[] exchange, long[] weights) {
            int start = pool.donorOf()[exchange[0]];
            return switch (level) {
                case "required" ->
                    Arrays.stream(exchange)
                            .filter(arc -> pool.recipientOf()[arc] < 2)
                            .count();
                case "transplants" -> exchange.length;
                case "three-ways" -> exchange.length == (start >= PAIRS ? 2 : 3) ? -1 : 0;
                default ->
                    Arrays.stream(exchange)
                                    .mapToLong(arc -> weights[arc] / Decimals.ONE)
                                    .sum()
                            + (start < PAIRS
                                    ? 0
                                    : endValues[pool.recipientOf()[exchange[exchange.length - 1]]] - endValues[start]);
            };
        }

        private long idle(String level) {
            return level.equals("score")
                    ? Arrays.stream(endValues, PAIRS, endValues.length).sum() * Decimals.ONE
                    : 0;
        }

        /** Each level's best among the plans that reach the floors above it. Without floors, those are the bests themselves. */
        Merits best(long[] weights, Optional<Merits> floors) {
            List<int[]> exchanges = exchanges(weights);
            long[] best = new long[levels.size()];
            for (int rank = 0; rank < best.length; rank++) {
                best[rank] = idle(levels.get(rank))
                        + Decimals.ONE
                                * solve(
                                        exchanges,
                                        weights,
                                        rank,
                                        floors.map(Merits::toArray).orElse(best));
            }
            return Merits.of(best);
        }

        private long solve(List<int[]> exchanges, long[] weights, int rank, long[] floors) {
            int quota = PAIRS + ALTRUISTS;
            SparseVectors rows = new SparseVectors();
            IntStream.range(0, quota).forEach(member -> rows.begin(1));
            rows.begin(Math.min(PAIRS, north.transplants()));
            IntStream.range(0, rank)
                    .forEach(above -> rows.begin((double) (idle(levels.get(above)) - floors[above]) / Decimals.ONE));
            SparseVectors columns = new SparseVectors();
            for (int[] exchange : exchanges) {
                columns.begin(worth(levels.get(rank), exchange, weights));
                IntStream.concat(
                                IntStream.of(pool.donorOf()[exchange[0]]),
                                Arrays.stream(exchange).map(arc -> pool.recipientOf()[arc]))
                        .distinct()
                        .forEach(member -> columns.put(member, 1));
                columns.put(
                        quota,
                        Arrays.stream(exchange)
                                .filter(arc -> pool.recipientOf()[arc] % 2 == 0)
                                .count());
                IntStream.range(0, rank)
                        .forEach(above -> columns.put(quota + 1 + above, -worth(levels.get(above), exchange, weights)));
            }
            try (Highs highs = new Highs(new Cancellation())) {
                highs.addRows(rows);
                highs.addColumns(columns, 1);
                highs.requireIntegers(new double[exchanges.size()]);
                highs.set("mip_rel_gap", 0.0);
                assertThat(highs.run()).isEqualTo(Highs.Status.OPTIMAL);
                double[] shares = highs.solution().values();
                return IntStream.range(0, shares.length)
                        .filter(column -> shares[column] > 0.5)
                        .mapToLong(column -> worth(levels.get(rank), exchanges.get(column), weights))
                        .sum();
            }
        }
    }

    @Test
    void byDefaultACampaignEndsCertifiedAtTheOmniscientLevels() {
        LongStream.range(0, POOLS).parallel().forEach(seed -> {
            Pool pool = Pool.of(seed);
            long[] truth = TruthSampler.truth(pool.problem(), seed);
            Outcome outcome =
                    Simulation.run(pool.problem(), Options.of(Map.of()).withDefaultsFor(pool.problem()), truth);

            assertThat(outcome.merits()).as("seed %d", seed).isEqualTo(pool.best(truth, Optional.empty()));
            assertThat(outcome.stopReason()).as("seed %d", seed).isEqualTo(StopReason.CERTIFIED);
        });
    }

    @Test
    void withinLimitsThePlanIsTheBestThatHasPassedAndEveryBoundHolds() {
        LongStream.range(0, POOLS).parallel().forEach(seed -> {
            Pool pool = Pool.of(seed);
            Options options = Options.of(Map.of("budget", "" + (15 + seed % 20), "rounds", "" + (1 + seed % 3)));
            Outcome outcome = Simulation.run(pool.problem(), options, TruthSampler.truth(pool.problem(), seed));

            assertThat(outcome.merits())
                    .as("seed %d", seed)
                    .isEqualTo(pool.best(outcome.ledger().pessimistic(), Optional.empty()));
            assertThat(outcome.bound().merits())
                    .as("seed %d", seed)
                    .matches(bounds ->
                            bounds.covers(pool.best(outcome.ledger().optimistic(), Optional.of(outcome.merits()))));
        });
    }

    @Test
    void aPoolWithFarTooManyChainsToListTakesAnyRuleThatAddsUp() {
        Problem generated = Generator.generate("kidney", 60, 1);
        KidneyPool pool = ((KidneyPool) generated.constraints()).withLimits(3, 10);
        long[] truth = TruthSampler.truth(generated, 1);
        String reachable = pool.recipients()
                .get(pool.recipientOf()[
                        IntStream.range(0, truth.length)
                                .filter(arc -> pool.fromAltruist(arc) && truth[arc] != ABSENT)
                                .max()
                                .orElseThrow()]);
        Map<String, Programme.Recipient> required = Map.of(reachable, new Programme.Recipient(true, 0, null));
        Problem problem = generated.with(
                pool.with(new Programme(List.of("transplants", "score"), Map.of(), required, false, Map.of())));
        Outcome outcome = Simulation.run(problem, Options.of(Map.of("epsilon", "0")), truth);

        assertThat(Exchanges.upTo(100_000, outcome.ledger().bestSituation(), List.of()))
                .isEmpty();
        assertThat(outcome.stopReason()).isEqualTo(StopReason.CERTIFIED);
        assertThat(problem.ids(outcome.solution().items())).anyMatch(id -> id.endsWith(">" + reachable));
    }

    @Test
    void inALargePoolWithLongChainsAndAQuotaTheRoughPlanIsFeasibleAndNearTheCheckedBound() {
        Problem generated = Generator.generate("kidney", 500, 1);
        KidneyPool pool = ((KidneyPool) generated.constraints()).withLimits(3, 6);
        Map<String, Programme.Recipient> northern = pool.recipients().stream()
                .limit(100)
                .collect(Collectors.toMap(name -> name, name -> new Programme.Recipient(false, 0, "north")));
        Problem problem = generated.with(pool.with(
                new Programme(List.of(), Map.of(), northern, false, Map.of("north", new Programme.Limits(3, 4, 40)))));
        long[] weights = problem.bestCase();
        double[] trust = new double[weights.length];
        Arrays.fill(trust, 1);
        try (Solver solver = Families.of(problem).open(new Cancellation())) {
            long value = problem.checkedValue(solver.choose(new Prospects(weights, trust)), weights);
            Proof proof = solver.relax(weights).bound().proof().get();
            long bound = LevelChecker.bound(new Objective(new Ledger(problem).bestSituation()), Merits.of(0), proof)
                    .value();

            assertThat(value).isBetween((long) (0.97 * bound), bound);
        }
    }

    @Test
    void aLikelyStopIsWrongOnAnyLevelNoMoreOftenThanItSays() {
        List<Boolean> wrong = LongStream.range(0, POOLS)
                .parallel()
                .mapToObj(seed -> {
                    SmallProgramme small = SmallProgramme.of(seed);
                    Problem problem = small.problem()
                            .with(small.problem().items().stream()
                                    .map(item -> item.withP(0.15))
                                    .toList());
                    long[] truth = TruthSampler.truth(problem, seed);
                    Outcome outcome =
                            Simulation.run(problem, Options.of(Map.of("epsilon", "0", "confidence", "0.6")), truth);
                    return outcome.stopReason() == StopReason.LIKELY
                            ? Optional.of(
                                    Merits.of(small.best(truth, plan -> true)).beats(outcome.merits()))
                            : Optional.<Boolean>empty();
                })
                .flatMap(Optional::stream)
                .toList();

        assertThat(wrong).hasSizeGreaterThan(POOLS / 4);
        assertThat(wrong.stream().filter(miss -> miss).count()).isLessThanOrEqualTo((long) (0.4 * POOLS));
    }
}
