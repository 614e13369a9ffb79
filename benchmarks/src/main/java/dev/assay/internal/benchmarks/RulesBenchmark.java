package dev.assay.internal.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.campaign.Outcome;
import dev.assay.internal.engine.simulation.Simulation;
import dev.assay.internal.formats.read.RuleOptions;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Otherwise;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.TruthSampler;
import dev.assay.internal.model.options.Settings;
import dev.assay.internal.model.options.StopReason;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** What rules and long chains cost in time, and how an ordinary optimum compares with the position-indexed formulation's. */
final class RulesBenchmark {
    private static final String UK = "kep-json/uk_ndd_250_0.json";
    private static final Options OPTIONS = Options.of(Map.of("epsilon", "0.05"));
    private static final int COPIES = 4;

    private RulesBenchmark() {}

    static void run() throws IOException {
        Tables.header(
                "Whole campaigns, at p 0.7", "pool", "with", "seconds", "tests", "without: seconds", "tests", "ratio");
        for (int chain : new int[] {6, 10}) {
            Problem pool = Instances.read(UK, Map.of("p", "0.7", "max-chain", Integer.toString(chain)));
            compare("uk_ndd_250_0, chains of " + chain, "a required recipient", requiring(pool), pool);
        }
        for (int number : new int[] {161, 191}) {
            Problem pool = Instances.pool(number, 0.7, KidneyPool.DEFAULT_LENGTH);
            compare("pool " + number, "a required recipient", requiring(pool), pool);
            compare("pool " + number, "`transplants,score`", ruled(pool, "objective", "transplants,score"), pool);
        }
        compare("1,000 pairs like the UK's", "chains of 6, not 3", likeTheUk(6), likeTheUk(3));
    }

    private static Problem ruled(Problem pool, String rule, String value) {
        return new RuleOptions(new Settings(Map.of(rule, value))).apply(pool, notice -> {});
    }

    /** The one who is hardest to match, of those with at least five offers. */
    private static Problem requiring(Problem problem) {
        KidneyPool pool = (KidneyPool) problem.constraints();
        int[] offers = new int[pool.recipients().size()];
        Arrays.stream(pool.recipientOf()).forEach(recipient -> offers[recipient]++);
        int hardest = IntStream.range(0, offers.length)
                .filter(recipient -> offers[recipient] >= 5)
                .boxed()
                .min(Comparator.comparingInt(recipient -> offers[recipient]))
                .orElseThrow();
        return ruled(problem, "require", pool.recipients().get(hardest));
    }

    /** Each runs twice, in turns, and the faster run counts. */
    private static void compare(String pool, String rule, Problem with, Problem without) {
        double[] seconds = {Double.MAX_VALUE, Double.MAX_VALUE};
        int[] tests = new int[2];
        for (int turn = 0; turn < 4; turn++) {
            Problem problem = turn % 2 == 0 ? with : without;
            long start = System.nanoTime();
            tests[turn % 2] = certified(problem, OPTIONS, TruthSampler.truth(problem, 1))
                    .ledger()
                    .queryCount();
            seconds[turn % 2] = Math.min(seconds[turn % 2], (System.nanoTime() - start) / 1e9);
        }
        Tables.row(
                pool,
                rule,
                Tables.fixed(seconds[0], 2),
                tests[0],
                Tables.fixed(seconds[1], 2),
                tests[1],
                Tables.fixed(seconds[0] / seconds[1], 1));
    }

    private static Outcome certified(Problem problem, Options options, long[] truth) {
        Outcome outcome = Simulation.run(problem, options, truth);
        if (outcome.stopReason() != StopReason.CERTIFIED) {
            throw new IllegalStateException(
                    "A campaign ended " + outcome.stopReason().label());
        }
        return outcome;
    }

    /** Copies of the UK's people. Each recipient accepts the same share of the donors of a fitting blood group as in the original. */
    private static Problem likeTheUk(int maxChain) throws IOException {
        JsonNode file = Json.MAPPER.readTree(Instances.DATA.resolve(UK).toFile());
        KidneyPool uk = (KidneyPool) Instances.read(UK, Map.of()).constraints();
        int donors = uk.donors().size();
        int recipients = uk.recipients().size();
        BiPredicate<Integer, Integer> fits = (donor, recipient) -> {
            String gives = file.path("data")
                    .path(uk.donors().get(donor % donors))
                    .path("bloodtype")
                    .asText();
            return gives.equals("O")
                    || file.path("recipients")
                            .path(uk.recipients().get(recipient % recipients))
                            .path("bloodtype")
                            .asText()
                            .contains(gives);
        };
        double[] accepted = new double[recipients];
        Arrays.stream(uk.recipientOf()).forEach(recipient -> accepted[recipient]++);
        Arrays.setAll(
                accepted,
                recipient -> accepted[recipient]
                        / IntStream.range(0, donors)
                                .filter(donor -> fits.test(donor, recipient))
                                .count());
        int[] pairedWith = IntStream.range(0, COPIES * donors)
                .map(donor -> uk.pairedWith()[donor % donors] == KidneyPool.ALTRUIST
                        ? KidneyPool.ALTRUIST
                        : donor / donors * recipients + uk.pairedWith()[donor % donors])
                .toArray();
        int heads = COPIES * recipients;
        Random random = new Random(1);
        int[] arcs = IntStream.range(0, pairedWith.length * heads)
                .filter(arc -> pairedWith[arc / heads] != arc % heads
                        && fits.test(arc / heads, arc % heads)
                        && random.nextDouble() < accepted[arc % recipients])
                .toArray();
        return new Problem(
                Arrays.stream(arcs)
                        .mapToObj(
                                arc -> new Item("a" + arc, 0, random.nextInt(1, 91) * Decimals.ONE, 0.7, Decimals.ONE))
                        .toList(),
                new KidneyPool(
                        IntStream.range(0, pairedWith.length)
                                .mapToObj(donor -> "D" + donor)
                                .toList(),
                        IntStream.range(0, heads)
                                .mapToObj(recipient -> "R" + recipient)
                                .toList(),
                        pairedWith,
                        Arrays.stream(arcs).map(arc -> arc / heads).toArray(),
                        Arrays.stream(arcs).map(arc -> arc % heads).toArray(),
                        KidneyPool.DEFAULT_LENGTH,
                        maxChain),
                Otherwise.LOW);
    }

    static void againstThePeer() {
        Tables.header(
                "Ordinary optima",
                "pool",
                "chains",
                "optimum",
                "Assay, with its proof",
                "position-indexed",
                "its best plan",
                "as fast");
        for (int number : new int[] {161, 242}) {
            for (int chain : new int[] {3, 6}) {
                Problem problem = Instances.pool(number, 1, chain);
                long start = System.nanoTime();
                long optimum = certified(problem, OPTIONS.with("epsilon", 0), problem.bestCase())
                        .merits()
                        .value();
                double own = (System.nanoTime() - start) / 1e9;
                start = System.nanoTime();
                OptionalDouble found =
                        new PositionIndexed((KidneyPool) problem.constraints(), problem.bestCase()).solve();
                double theirs = (System.nanoTime() - start) / 1e9;
                Tables.row(
                        number,
                        chain,
                        Decimals.text(optimum),
                        Tables.fixed(own, 1) + " s",
                        Tables.fixed(theirs, 1) + " s",
                        found.isPresent() ? Tables.fixed(found.getAsDouble(), 0) : "unfinished",
                        (found.isPresent() ? "" : "over ") + Tables.fixed(theirs / own, 0) + " ×");
            }
        }
    }
}
