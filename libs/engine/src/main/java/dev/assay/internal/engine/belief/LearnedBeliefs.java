package dev.assay.internal.engine.belief;

import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Seeds;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Beliefs from a model with an effect for each group, which is fitted to the answers afresh. Stated odds are where it starts. */
public final class LearnedBeliefs implements Beliefs {
    /**
     * A group that the model is fairly sure differs from the rest.
     *
     * @param change what belonging to it adds to an item's expected value in millionths, or to its chance of passing
     */
    public record Effect(
            String kind,
            String name,
            int answers,
            double change,
            @Nullable String check) {}

    /** The share of the draws that must agree on an effect's sign. */
    private static final double AGREEMENT = 0.9;

    /** A guess strays by this share of the doubt. A whole share, as in Thompson sampling, explores too much for a few rounds. */
    private static final double BOLDNESS = 0.5;

    private static final int MOST_EFFECTS = 8;
    private static final int FEWEST_ANSWERS = 2;
    private static final int MEMBERS_SAMPLED = 50;

    private final Problem problem;
    private final Groups groups;
    private final boolean measured;
    private final EffectSampler.Fit fit;

    /** The variance of the noise, and of the effect of a group of each kind that has no answer. */
    private final double noise;

    private final double[] unseen;
    private final double[] chances;

    private LearnedBeliefs(Problem problem, Groups groups, boolean measured, EffectSampler.Fit fit) {
        this.problem = problem;
        this.groups = groups;
        this.measured = measured;
        this.fit = fit;
        noise = meanSquare(EffectSampler.Draw::noise);
        unseen = IntStream.range(0, groups.kinds.size())
                .mapToDouble(kind -> meanSquare(draw -> draw.spreads()[kind]))
                .toArray();
        chances = new double[problem.size()];
    }

    public static LearnedBeliefs fit(Ledger ledger, long seed) {
        return fit(ledger.problem(), ledger::resultOf, 1, seed);
    }

    static LearnedBeliefs fit(Problem problem, IntFunction<OptionalLong> results, int haste, long seed) {
        Map<Integer, Long> answers = new LinkedHashMap<>();
        for (int item = 0; item < problem.size(); item++) {
            OptionalLong answer = results.apply(item);
            if (answer.isPresent()
                    && problem.domain(item).worst() < problem.item(item).high()) {
                answers.put(item, answer.getAsLong());
            }
        }
        boolean measured = answers.entrySet().stream()
                .anyMatch(answer -> answer.getValue()
                                > problem.item(answer.getKey()).low()
                        && answer.getValue() < problem.item(answer.getKey()).high());
        List<EffectSampler.Observation> observations = new ArrayList<>();
        answers.forEach((item, answer) -> {
            Scale scale = Scale.of(problem, item, measured);
            observations.add(new EffectSampler.Observation(item, scale.least(answer), scale.most(answer)));
        });
        Groups groups = new Groups(problem);
        return new LearnedBeliefs(
                problem,
                groups,
                measured,
                new EffectSampler(groups, observations, problem.statesOdds(), seed).run(haste));
    }

    private double meanSquare(ToDoubleFunction<EffectSampler.Draw> spread) {
        return fit.draws().stream()
                .mapToDouble(spread)
                .map(sd -> sd * sd)
                .average()
                .orElseThrow();
    }

    @Override
    public boolean isTwoPoint() {
        return false;
    }

    @Override
    public double chance(int item) {
        // Two threads may both work it out, with the same result.
        if (chances[item] == 0) {
            chances[item] = Scale.chance(outlook(item), problem.domain(item));
        }
        return chances[item];
    }

    @Override
    public Outlook outlook(int item) {
        return scale(item).outlook(mean(item), Math.sqrt(noise(item) + doubt(item)));
    }

    @Override
    public Outlook guess(int item, long seed) {
        return scale(item)
                .outlook(
                        mean(item) + BOLDNESS * Math.sqrt(doubt(item)) * normal(Seeds.derive(seed, item)),
                        Math.sqrt(noise(item)));
    }

    @Override
    public IntToLongFunction world(long seed) {
        EffectSampler.Draw draw =
                fit.draws().get((int) (Seeds.uniform(seed) * fit.draws().size()));
        long ofGroups = Seeds.derive(seed, "groups");
        return item -> {
            double score = draw.level() + draw.noise() * Math.sqrt(scatter(item)) * normal(Seeds.derive(seed, item));
            for (int[] column : groups.columns) {
                int group = column[item];
                if (group >= 0) {
                    score += fit.answers()[group] > 0
                            ? draw.effects()[group]
                            : draw.spreads()[groups.kindOf.getInt(group)] * normal(Seeds.derive(ofGroups, group));
                }
            }
            return scale(item).value(score);
        };
    }

    /** The groups that stand out most: those that do well, best first, and then those that do badly, worst first. */
    @Override
    public List<Effect> effects() {
        List<Integer> clear = IntStream.range(0, groups.names.size())
                .filter(this::isClear)
                .boxed()
                .sorted(Comparator.comparingDouble(group -> -Math.abs(fit.effects()[group])))
                .toList();
        return Stream.of(1, -1)
                .flatMap(sign -> clear.stream()
                        .filter(group -> sign * fit.effects()[group] > 0)
                        .limit(MOST_EFFECTS)
                        .map(this::effect)
                        .sorted(Comparator.comparingDouble(effect -> -Math.abs(effect.change()))))
                .toList();
    }

    private boolean isClear(int group) {
        return fit.answers()[group] >= FEWEST_ANSWERS
                && fit.draws().stream()
                                .filter(draw -> draw.effects()[group] * fit.effects()[group] > 0)
                                .count()
                        >= AGREEMENT * fit.draws().size();
    }

    private Effect effect(int group) {
        double change = groups.columns.stream()
                .flatMapToInt(column -> IntStream.range(0, column.length).filter(item -> column[item] == group))
                .limit(MEMBERS_SAMPLED)
                .mapToDouble(item -> expected(item, mean(item)) - expected(item, mean(item) - fit.effects()[group]))
                .average()
                .orElse(0);
        return new Effect(
                groups.kinds.get(groups.kindOf.getInt(group)),
                groups.names.get(group),
                fit.answers()[group],
                change,
                null);
    }

    private double expected(int item, double mean) {
        Outlook outlook = scale(item).outlook(mean, Math.sqrt(noise(item) + doubt(item)));
        return problem.constraints().passOrFail() ? Scale.chance(outlook, problem.domain(item)) : outlook.mean();
    }

    private Scale scale(int item) {
        return Scale.of(problem, item, measured);
    }

    private double noise(int item) {
        return noise * scatter(item);
    }

    private double scatter(int item) {
        double factor = 1;
        for (int[] column : groups.columns) {
            factor *= column[item] < 0 ? 1 : fit.scatter()[column[item]];
        }
        return factor;
    }

    private double mean(int item) {
        double mean = fit.level();
        for (int[] column : groups.columns) {
            mean += column[item] < 0 ? 0 : fit.effects()[column[item]];
        }
        return mean;
    }

    /** The variance of the item's expected score. It is taken of whole draws, since the effects in one make up for each other. */
    private double doubt(int item) {
        double variance = 0;
        boolean seen = false;
        for (int[] column : groups.columns) {
            int group = column[item];
            seen |= group >= 0 && fit.answers()[group] > 0;
            variance += group >= 0 && fit.answers()[group] == 0 ? unseen[groups.kindOf.getInt(group)] : 0;
        }
        double mean = mean(item);
        for (int i = 0; seen && i < fit.draws().size(); i++) {
            EffectSampler.Draw draw = fit.draws().get(i);
            double distance = draw.level() - mean;
            for (int[] column : groups.columns) {
                distance += column[item] < 0 ? 0 : draw.effects()[column[item]];
            }
            variance += distance * distance / fit.draws().size();
        }
        return variance;
    }

    private static double normal(long seed) {
        return Gaussian.score(Seeds.uniform(seed));
    }
}
