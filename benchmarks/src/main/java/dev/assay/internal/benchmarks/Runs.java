package dev.assay.internal.benchmarks;

import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.simulation.Trials;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.TruthSampler;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Campaigns of one strategy, one for each seed. Every strategy meets the same truths. */
record Runs(List<Trials.Trial> trials) {
    static final int SEEDS = Integer.getInteger("assay.seeds", 40);
    static final int FIRST_SEED = 1000;
    static final String PRACTICE = "strategy plan-and-test";

    static Runs of(LongFunction<Problem> problems, String options) {
        return of(problems, options, UnaryOperator.identity());
    }

    /** The planner is told the {@code stated} form of each problem. */
    static Runs of(LongFunction<Problem> problems, String options, UnaryOperator<Problem> stated) {
        return ofSeeds(seed -> {
            Problem problem = problems.apply(seed);
            return Trials.trial(
                    stated.apply(problem),
                    options(options, seed),
                    TruthSampler.truth(problem, seed),
                    new Cancellation());
        });
    }

    static Runs ofSeeds(LongFunction<Trials.Trial> trial) {
        return new Runs(LongStream.range(FIRST_SEED, FIRST_SEED + SEEDS)
                .parallel()
                .mapToObj(trial)
                .toList());
    }

    static Options options(String text, long seed) {
        return Options.of(settings(text)).with("seed", seed);
    }

    /** From names and values, between spaces. */
    static Map<String, String> settings(String text) {
        String[] words = text.split(" ", -1);
        return IntStream.range(0, words.length / 2)
                .boxed()
                .collect(Collectors.toMap(
                        i -> words[2 * i], i -> words[2 * i + 1], (first, second) -> first + "\n" + second));
    }

    Trials.Trial at(long seed) {
        return trials.get((int) seed - FIRST_SEED);
    }

    double[] each(ToDoubleFunction<Trials.Trial> figure) {
        return trials.stream().mapToDouble(figure).toArray();
    }

    double mean(ToDoubleFunction<Trials.Trial> figure) {
        return Tables.mean(each(figure));
    }

    double queries() {
        return mean(Trials.Trial::queries);
    }

    /** Of the mean values, with the interval of the differences on the same truths. */
    String ratioTo(Runs baseline) {
        double theirs = baseline.mean(Trials.Trial::value);
        return Tables.interval(
                IntStream.range(0, trials.size())
                        .mapToDouble(i -> 1
                                + (trials.get(i).value()
                                                - baseline.trials.get(i).value())
                                        / theirs)
                        .toArray(),
                2);
    }

    String effort() {
        return Tables.interval(each(Trials.Trial::queries), 0) + " (" + Tables.fixed(mean(Trials.Trial::rounds), 1)
                + ")";
    }

    String share() {
        return Tables.interval(each(Trials.Trial::share), 3);
    }

    long certified() {
        return trials.stream().filter(Trials.Trial::certified).count();
    }
}
