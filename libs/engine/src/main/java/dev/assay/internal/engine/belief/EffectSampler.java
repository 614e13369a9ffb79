package dev.assay.internal.engine.belief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Fits score = level + the effects of the item's groups + noise, all normal, with a spread for each kind of group that is
 * learned too. It is a Gibbs sampler, in which an answer that only bounds its score, as a pass does, has that score drawn (Albert
 * and Chib, 1993). A sweep costs O(answers × kinds), and the sweeps are limited by work. Its draws are approximate.
 */
final class EffectSampler {
    /** An item's answer, as the range that its score lies in. */
    record Observation(int item, double least, double most) {}

    /** One draw of the model. Effects are by group, and spreads are standard deviations. */
    record Draw(double level, float[] effects, double[] spreads, double noise) {}

    /** The mean of the level and of each effect over all sweeps, some of the draws, each group's number of answers, and by what factor it scatters more than others. */
    record Fit(double level, double[] effects, List<Draw> draws, int[] answers, double[] scatter) {}

    private static final int WORK = 3_000_000;
    private static final int FEWEST_SWEEPS = 36;
    private static final int MOST_SWEEPS = 600;
    private static final int DRAWS = 24;

    /** The share of the scores' variance that all groups together are thought to explain, where no odds are stated, and where some are. */
    private static final double EXPLAINED = 0.3;

    private static final double EXPLAINED_BEYOND_ODDS = 0.2;

    /** How many groups, or answers, these first thoughts count for. */
    private static final double CONVICTION = 2;

    private static final double CONVICTION_OF_ODDS = 10;
    private static final double CONVICTION_OF_SCATTER = 4;

    /** The variance of how far all stated odds together may be off. */
    private static final double LEVEL_BEYOND_ODDS = 0.15;

    private final Groups groups;
    private final List<Observation> observations;
    private final RandomGenerator random;
    private final int[] answers;
    private final int[] seen;

    /** For each group, its observations. */
    private final int[][] members;

    /** For each kind, how many of its groups each observation is in; 0 unless that is the same for all. */
    private final int[] coverage;

    private final double[] scores;
    private final double[] residuals;
    private final double[] effects;
    private final double[] variances;

    private final double usualVariance;
    private final double usualNoise;
    private final boolean measured;
    private final double levelVariance;
    private final double noiseConviction;
    private double level;
    private double noise;

    EffectSampler(Groups groups, List<Observation> observations, boolean stated, long seed) {
        this.groups = groups;
        this.observations = observations;
        random = new Well19937c(seed);
        answers = new int[groups.count()];
        members = members();
        coverage = IntStream.range(0, groups.kinds.size()).map(this::coverage).toArray();
        seen = IntStream.range(0, answers.length)
                .filter(group -> answers[group] > 0)
                .toArray();
        scores = observations.stream()
                .mapToDouble(each -> Gaussian.between(each.least(), each.most(), 0.5))
                .toArray();
        residuals = scores.clone();
        effects = new double[groups.count()];

        measured = observations.stream().anyMatch(each -> each.least() == each.most());
        double total = measured && !stated
                ? (CONVICTION + scores.length * StatUtils.populationVariance(scores)) / (CONVICTION + scores.length)
                : 1;
        double explained = groups.columns.isEmpty() ? 0 : stated ? EXPLAINED_BEYOND_ODDS : EXPLAINED;
        usualVariance = total * explained / Math.max(1, groups.columns.size());
        usualNoise = total * (1 - explained);
        variances = new double[groups.kinds.size()];
        Arrays.fill(variances, usualVariance);
        noise = usualNoise;
        levelVariance = stated ? LEVEL_BEYOND_ODDS : 1;
        noiseConviction = stated ? CONVICTION_OF_ODDS : CONVICTION;
    }

    private int[][] members() {
        groups.columns.forEach(column -> observations.stream()
                .mapToInt(each -> column[each.item()])
                .filter(group -> group >= 0)
                .forEach(group -> answers[group]++));
        int[][] all = Arrays.stream(answers).mapToObj(int[]::new).toArray(int[][]::new);
        int[] filled = new int[answers.length];
        for (int[] column : groups.columns) {
            for (int i = 0; i < observations.size(); i++) {
                int group = column[observations.get(i).item()];
                if (group >= 0) {
                    all[group][filled[group]++] = i;
                }
            }
        }
        return all;
    }

    private int coverage(int kind) {
        int[] counts = new int[observations.size()];
        IntStream.range(0, members.length)
                .filter(group -> groups.kindOf.getInt(group) == kind)
                .flatMap(group -> Arrays.stream(members[group]))
                .forEach(i -> counts[i]++);
        return Arrays.stream(counts).distinct().count() == 1 ? counts[0] : 0;
    }

    /** With one part in so many of the usual work. */
    Fit run(int haste) {
        int sweeps = (int) Math.max(
                FEWEST_SWEEPS,
                Math.min(MOST_SWEEPS, WORK / (1 + (long) scores.length * (groups.columns.size() + 2))) / haste);
        int stride = Math.max(1, sweeps * 2 / 3 / DRAWS);
        int counted = stride * DRAWS;
        double meanLevel = 0;
        double[] means = new double[effects.length];
        List<Draw> draws = new ArrayList<>();
        double[] squares = new double[scores.length];
        for (int left = sweeps - 1; left >= 0; left--) {
            sweep();
            if (left < counted) {
                meanLevel += level / counted;
                for (int group : seen) {
                    means[group] += effects[group] / counted;
                }
                if (left % stride == 0) {
                    draws.add(snapshot());
                    Arrays.setAll(squares, i -> squares[i] + residuals[i] * residuals[i] / noise / DRAWS);
                }
            }
        }
        return new Fit(scores.length == 0 ? 0 : meanLevel, means, draws, answers, scatter(squares));
    }

    /** Some groups vary more, and so repay more tests. Each factor is what is left after the earlier ones, drawn toward 1. */
    private double[] scatter(double[] squares) {
        double[] factors = new double[answers.length];
        Arrays.fill(factors, 1);
        for (int group : measured ? seen : new int[0]) {
            factors[group] = (CONVICTION_OF_SCATTER
                            + Arrays.stream(members[group])
                                    .mapToDouble(i -> squares[i])
                                    .sum())
                    / (CONVICTION_OF_SCATTER + answers[group]);
            Arrays.stream(members[group]).forEach(i -> squares[i] /= factors[group]);
        }
        return factors;
    }

    private Draw snapshot() {
        float[] kept = new float[effects.length];
        for (int group : seen) {
            kept[group] = (float) effects[group];
        }
        return new Draw(level, kept, Arrays.stream(variances).map(Math::sqrt).toArray(), Math.sqrt(noise));
    }

    private void sweep() {
        drawScores();
        double precision = scores.length / noise + 1 / levelVariance;
        double shift = (StatUtils.sum(residuals) + scores.length * level) / noise / precision
                + random.nextGaussian() / Math.sqrt(precision)
                - level;
        level += shift;
        for (int i = 0; i < residuals.length; i++) {
            residuals[i] -= shift;
        }
        Arrays.stream(seen).forEach(this::drawEffect);
        drawKinds();
        // Passes and fails say nothing of the scores' unit, so then the noise sets it.
        if (measured) {
            noise = variance(usualNoise, noiseConviction, StatUtils.sumSq(residuals), residuals.length);
        }
    }

    private void drawScores() {
        double sd = Math.sqrt(noise);
        for (int i = 0; i < scores.length; i++) {
            Observation observation = observations.get(i);
            if (observation.least() < observation.most()) {
                double mean = scores[i] - residuals[i];
                residuals[i] = sd
                        * Gaussian.between(
                                (observation.least() - mean) / sd,
                                (observation.most() - mean) / sd,
                                random.nextDouble());
                scores[i] = mean + residuals[i];
            }
        }
    }

    private void drawEffect(int group) {
        double sum = answers[group] * effects[group];
        for (int i : members[group]) {
            sum += residuals[i];
        }
        double precision = answers[group] / noise + 1 / variances[groups.kindOf.getInt(group)];
        double shift = sum / noise / precision + random.nextGaussian() / Math.sqrt(precision) - effects[group];
        effects[group] += shift;
        for (int i : members[group]) {
            residuals[i] -= shift;
        }
    }

    /** Draws each kind's spread. It first trades the kind's effects off against the level, which single draws do only slowly. */
    private void drawKinds() {
        int[] counts = new int[variances.length];
        double[] sums = new double[variances.length];
        for (int group : seen) {
            counts[groups.kindOf.getInt(group)]++;
            sums[groups.kindOf.getInt(group)] += effects[group];
        }
        double[] shifts = new double[variances.length];
        for (int kind = 0; kind < shifts.length; kind++) {
            if (coverage[kind] > 0) {
                double precision = counts[kind] / variances[kind] + coverage[kind] * coverage[kind] / levelVariance;
                shifts[kind] = (sums[kind] / variances[kind] - coverage[kind] * level / levelVariance) / precision
                        + random.nextGaussian() / Math.sqrt(precision);
                level += coverage[kind] * shifts[kind];
            }
        }
        double[] squares = new double[variances.length];
        for (int group : seen) {
            effects[group] -= shifts[groups.kindOf.getInt(group)];
            squares[groups.kindOf.getInt(group)] += effects[group] * effects[group];
        }
        Arrays.setAll(
                variances,
                kind -> counts[kind] == 0
                        ? usualVariance
                        : variance(usualVariance, CONVICTION, squares[kind], counts[kind]));
    }

    private double variance(double usual, double conviction, double squares, int count) {
        return (conviction * usual + squares) / new GammaDistribution(random, (conviction + count) / 2, 2).sample();
    }
}
