package dev.assay.internal.engine.belief;

import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Distribution;
import dev.assay.internal.model.Domain;
import dev.assay.internal.model.Facet;
import dev.assay.internal.model.Hypergraph;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.ItemSides;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Seeds;
import dev.assay.internal.model.Spread;
import dev.assay.internal.model.Units;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Beliefs of measurements whose odds are not stated, from a Gaussian process over the items' facets ({@link Kernel}). It is fitted afresh to the
 * readings. Beyond {@value #MOST_READINGS} of them, main effects are taken from all, and the process explains the rest from the best and a sample.
 */
public final class MeasuredBeliefs implements Beliefs {
    /** A value as a score, in the mean and its standard deviation. */
    public record Expected(double mean, double sd) {
        /** With -1 and 1, the ends of the range that holds it nine times in ten. */
        public double end(int side) {
            return mean + side * 1.645 * sd;
        }
    }

    private static final int MOST_READINGS = 1500;
    /** Items times readings times the tests of a round. */
    private static final double MOST_LOOKING_AHEAD = 2e8;
    /** A guess strays by this share of the doubt, so that a round's tests differ. */
    private static final double BOLDNESS = 0.5;
    /** For how many readings a level's effect is first taken to be 0, and its scatter to be the usual. */
    private static final double CONVICTION = 4;
    /** With a lookahead, a guess strays only so far as to break ties. */
    private static final double TIE = 0.05;

    private final Ledger ledger;
    private final Problem problem;
    private final long seed;
    private final Kernel kernel;
    private final Posterior posterior;
    private final double centre;
    private final double spread;
    private final double[] trend;
    private final double[] scatter;
    /** For each item its place among the readings that the process has, or -1. */
    private final int[] places;

    public MeasuredBeliefs(Ledger ledger, long seed) {
        this(ledger, IntStream.range(0, ledger.problem().size()).toArray(), seed);
    }

    private MeasuredBeliefs(Ledger ledger, int[] wanted, long seed) {
        this.ledger = ledger;
        this.seed = seed;
        problem = ledger.problem();
        int[] read = IntStream.range(0, problem.size())
                .filter(item -> hasReading(ledger, item))
                .toArray();
        double[] values = Arrays.stream(read)
                .mapToDouble(item -> (double) ledger.resultOf(item).orElseThrow())
                .toArray();
        Item usual = problem.item(read.length == 0 ? 0 : read[0]);
        double observed = Math.max(
                read.length == 0 ? 0 : Math.sqrt(StatUtils.variance(values)),
                problem.screen().noise());
        spread = observed > 0 ? observed : usualSpread(usual);
        centre = read.length == 0 ? Math.max(usual.low(), problem.units().step()) + 2 * spread : StatUtils.mean(values);
        kernel = new Kernel(Stream.concat(
                        Facet.kinds(problem).stream(),
                        Stream.of(Facet.ITEM).filter(problem.screen().descriptors()::containsKey))
                .distinct()
                .map(kind -> new Likeness(
                        Facet.of(problem, kind), problem.screen().descriptors().get(kind)))
                .filter(Likeness::tells)
                .toList());
        trend = new double[problem.size()];
        int[] used = read.length <= MOST_READINGS ? read : thinned(read);
        double[] scores = Arrays.stream(used).mapToDouble(this::score).toArray();
        double[] noises = Arrays.stream(used).mapToDouble(this::noise).toArray();
        if (used.length > 1) {
            kernel.fit(used, scores, noises, seed);
        }
        posterior = new Posterior(kernel, problem.size(), wanted, used, scores, noises);
        places = new int[problem.size()];
        Arrays.fill(places, -1);
        IntStream.range(0, used.length).forEach(place -> places[used[place]] = place);
        scatter = scatter(used);
    }

    /** Whether these are measurements, of items whose sides have a meaning, and there are no stated odds to start from. */
    static boolean suit(Ledger ledger) {
        Problem problem = ledger.problem();
        return !problem.statesOdds()
                && (hasReadings(ledger) || (problem.screen().measured() && isAllAlike(problem)))
                && (problem.constraints() instanceof Hypergraph graph
                        ? graph.leftSide().isPresent()
                        : new ItemSides(problem.constraints()).of(0).isEmpty());
    }

    /** Before any reading, ranges that differ are all that there is to go by. */
    private static boolean isAllAlike(Problem problem) {
        return problem.items().stream()
                        .map(item -> List.of(item.low(), item.high()))
                        .distinct()
                        .limit(2)
                        .count()
                == 1;
    }

    /** Whether it has results that are measurements, and no mere passes and fails. */
    public static boolean hasReadings(Ledger ledger) {
        Problem problem = ledger.problem();
        return !problem.constraints().passOrFail()
                && IntStream.range(0, problem.size())
                        .anyMatch(item -> hasReading(ledger, item)
                                && (problem.screen().measured()
                                        || (ledger.resultOf(item).orElseThrow()
                                                        > problem.item(item).low()
                                                && ledger.resultOf(item).orElseThrow()
                                                        < problem.item(item).high())));
    }

    private static boolean hasReading(Ledger ledger, int item) {
        return ledger.resultOf(item).isPresent()
                && ledger.problem().item(item).low()
                        < ledger.problem().item(item).high();
    }

    /** While all readings are the same. */
    private double usualSpread(Item item) {
        Units units = problem.units();
        return units.isKnown(item.low()) && units.isKnown(item.high())
                ? (item.high() - item.low()) / 4.0
                : units.difference(1);
    }

    private double score(int item) {
        return (ledger.resultOf(item).orElseThrow() - centre) / spread - trend[item];
    }

    /** The variance of an item's result so far, as far as it is known. */
    private double noise(int item) {
        return readingNoise()
                / problem.screen().replicates().getOrDefault(problem.item(item).id(), 1);
    }

    private double readingNoise() {
        return problem.screen().noise() * problem.screen().noise() / (spread * spread);
    }

    /** Fits the trend by backfitting. Returns the best third of the readings that can be used, and a sample of the others. */
    private int[] thinned(int[] read) {
        int[] ranked = Arrays.stream(read)
                .boxed()
                .sorted(Comparator.comparingDouble(item -> -score(item)))
                .mapToInt(Integer::intValue)
                .toArray();
        List<double[]> effects = kernel.facets.stream()
                .map(of -> new double[of.facet.levels().size() + 1])
                .toList();
        for (int sweep = 0; sweep < 10 * effects.size(); sweep++) {
            int[] of = kernel.facets.get(sweep % effects.size()).facet.of();
            double[] effect = effects.get(sweep % effects.size());
            double[] changes = byLevel(of, effect.length, read, this::score, level -> -CONVICTION * effect[level]);
            Arrays.setAll(effect, level -> effect[level] + changes[level]);
            Arrays.setAll(trend, item -> trend[item] + changes[of[item] + 1]);
        }
        IntArrays.mergeSort(
                ranked,
                MOST_READINGS / 3,
                ranked.length,
                (a, b) -> Long.compare(Seeds.derive(seed, a), Seeds.derive(seed, b)));
        return Arrays.copyOf(ranked, MOST_READINGS);
    }

    /** For each level, after one for no level, a mean of its items' figures that starts from this sum. */
    private static double[] byLevel(
            int[] of, int levels, int[] items, IntToDoubleFunction figure, IntToDoubleFunction start) {
        double[] sums = IntStream.range(0, levels).mapToDouble(start).toArray();
        int[] counts = new int[levels];
        for (int item : items) {
            sums[of[item] + 1] += figure.applyAsDouble(item);
            counts[of[item] + 1]++;
        }
        Arrays.setAll(sums, level -> sums[level] / (CONVICTION + counts[level]));
        return sums;
    }

    /** Some levels surprise more than others, and so repay more tests. Each reading is set against what the others would have predicted. */
    private double[] scatter(int[] used) {
        double[] factors = new double[problem.size()];
        Arrays.fill(factors, 1);
        for (Likeness each : kernel.facets) {
            int[] of = each.facet.of();
            double[] own = byLevel(
                    of,
                    each.facet.levels().size() + 1,
                    used,
                    item -> posterior.alpha[places[item]]
                            * posterior.alpha[places[item]]
                            / posterior.precisions[places[item]]
                            / factors[item],
                    level -> CONVICTION);
            Arrays.setAll(factors, item -> factors[item] * own[of[item] + 1]);
        }
        return factors;
    }

    private double mean(int item) {
        return trend[item] + posterior.means[item];
    }

    /** Of one more reading. */
    private double variance(int item) {
        return (posterior.variances[item] + kernel.own() + readingNoise()) * scatter[item];
    }

    private Scale scale(int item) {
        Domain domain = problem.domain(item);
        Units units = problem.units();
        return new Scale.Line(
                new Distribution.Normal(centre / Decimals.ONE, spread / Decimals.ONE),
                units.plain()
                        ? domain
                        : new Domain(
                                Math.max(domain.low(), units.step()),
                                Math.min(domain.high(), units.step() + units.room()),
                                false));
    }

    @Override
    public boolean isTwoPoint() {
        return false;
    }

    @Override
    public double chance(int item) {
        return Scale.chance(outlook(item), problem.domain(item));
    }

    @Override
    public Outlook outlook(int item) {
        return scale(item).outlook(mean(item), Math.sqrt(variance(item)));
    }

    @Override
    public Outlook guess(int item, long roundSeed) {
        return scale(item)
                .outlook(
                        mean(item)
                                + BOLDNESS
                                        * Math.sqrt(posterior.variances[item])
                                        * Gaussian.score(Seeds.uniform(Seeds.derive(roundSeed, item))),
                        Math.sqrt(variance(item)));
    }

    /** Each chosen test is taken to come out as expected, which leaves less doubt of its like (Ginsbourger and others' kriging believer, 2010). */
    @Override
    public Optional<Lookahead> lookahead(long tests) {
        if ((double) problem.size() * (posterior.alpha.length + tests) * tests > MOST_LOOKING_AHEAD) {
            return Optional.empty();
        }
        IntFunction<double[]> covariances = posterior.covariances();
        double[] doubts = posterior.variances.clone();
        List<double[]> shown = new ArrayList<>();
        return Optional.of(new Lookahead() {
            @Override
            public void choose(int item) {
                double[] own = covariances.apply(item);
                shown.forEach(earlier -> Arrays.setAll(own, other -> own[other] - earlier[item] * earlier[other]));
                double sd = Math.sqrt(doubts[item] + kernel.own() + readingNoise());
                Arrays.setAll(own, other -> own[other] / sd);
                Arrays.setAll(doubts, other -> Math.max(0, doubts[other] - own[other] * own[other]));
                shown.add(own);
            }

            @Override
            public Outlook guess(int item, long roundSeed) {
                double luck =
                        TIE * Math.sqrt(doubts[item]) * Gaussian.score(Seeds.uniform(Seeds.derive(roundSeed, item)));
                return scale(item)
                        .outlook(
                                mean(item) + luck,
                                Math.sqrt((doubts[item] + kernel.own() + readingNoise()) * scatter[item]));
            }
        });
    }

    /** Each item is drawn by itself. */
    @Override
    public IntToLongFunction world(long worldSeed) {
        return item -> scale(item)
                .value(mean(item)
                        + Math.sqrt(variance(item)) * Gaussian.score(Seeds.uniform(Seeds.derive(worldSeed, item))));
    }

    /** Those of the simpler model, which can say how sure it is of each. They are differences of values, so other units have none. */
    @Override
    public List<LearnedBeliefs.Effect> effects() {
        return problem.units().plain() ? LearnedBeliefs.fit(ledger, seed).effects() : List.of();
    }

    /** An item's true value. Where the noise is not known, a reading is taken at its word. */
    public Expected expected(int item) {
        Expected own = total(new int[] {item}, 0);
        return new Expected(scale(item).value((own.mean - centre) / spread), own.sd);
    }

    /**
     * The true value of a plan, as a score. It allows for the luck of whatever was chosen for its high reading. Where the noise is not known, anything
     * from none to all of what is an item's own may be noise, and the range covers both.
     */
    public static Spread trueValue(Ledger ledger, int[] plan, long seed) {
        MeasuredBeliefs beliefs = new MeasuredBeliefs(ledger, plan, seed);
        double[] shares = ledger.problem().screen().noise() > 0 ? new double[] {0} : new double[] {0.5, 0, 1};
        List<Expected> cases = Arrays.stream(shares)
                .mapToObj(share -> beliefs.total(plan, share))
                .toList();
        return new Spread(
                cases.get(0).mean,
                cases.stream().mapToDouble(each -> each.end(-1)).min().orElseThrow(),
                cases.stream().mapToDouble(each -> each.end(1)).max().orElseThrow());
    }

    /** If this share of what is an item's own is noise too. A reading less its likely error is the estimate. */
    private Expected total(int[] items, double share) {
        double[] errors = new double[items.length == 1 ? 0 : posterior.alpha.length];
        double mean = 0;
        double variance = 0;
        for (int item : items) {
            double error = noise(item) + share * kernel.own();
            double rest = posterior.variances[item] + (1 - share) * kernel.own();
            int place = places[item];
            if (place >= 0) {
                mean += trend[item] + score(item) - error * posterior.alpha[place];
                variance += error - (errors.length == 0 ? error * error * posterior.precisions[place] : 0);
                Arrays.fill(errors, Math.min(place, errors.length), Math.min(place + 1, errors.length), error);
            } else {
                double trust = ledger.resultOf(item).isPresent() ? rest / (rest + error) : 0;
                mean += mean(item) + (trust == 0 ? 0 : trust * (score(item) - posterior.means[item]));
                variance += (1 - trust) * rest * scatter[item];
            }
        }
        variance -= errors.length == 0 ? 0 : StatUtils.sumSq(posterior.whitened(errors).data);
        return new Expected(items.length * centre + mean * spread, Math.sqrt(Math.max(0, variance)) * spread);
    }
}
