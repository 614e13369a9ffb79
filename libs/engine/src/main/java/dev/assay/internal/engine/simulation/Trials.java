package dev.assay.internal.engine.simulation;

import dev.assay.internal.engine.belief.Beliefs;
import dev.assay.internal.engine.belief.MeasuredBeliefs;
import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.campaign.Outcome;
import dev.assay.internal.engine.families.Families;
import dev.assay.internal.engine.family.Effort;
import dev.assay.internal.engine.family.Optimum;
import dev.assay.internal.engine.family.Solver;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Merits;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Seeds;
import dev.assay.internal.model.Spread;
import dev.assay.internal.model.Standing;
import dev.assay.internal.model.TruthSampler;
import dev.assay.internal.model.Units;
import dev.assay.internal.model.options.StopReason;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Repeats a campaign over drawn truths, on all cores. None of them is the truth that the simulated oracle draws from the same seed. */
public record Trials(List<Trial> results) {
    private static final int FEWEST_READINGS = 3;

    /**
     * One campaign's figures. Amounts are in millionths.
     *
     * @param best the best plan's merits if everything were known; where that is too hard to prove of a plain value, a bound on it
     * @param standing of a kidney plan
     * @param queriesByRound how many queries had been asked by the end of each round
     * @param meritsByRound the sure plan's at the end of each round
     */
    public record Trial(
            int queries,
            long cost,
            Merits merits,
            Merits bounds,
            Merits best,
            @Nullable Standing standing,
            StopReason stopReason,
            int[] queriesByRound,
            List<Merits> meritsByRound,
            Units units) {
        public boolean certified() {
            return stopReason == StopReason.CERTIFIED;
        }

        public int rounds() {
            return queriesByRound.length;
        }

        public long value() {
            return merits.value();
        }

        /** Of the omniscient optimum, on the weakest level. */
        public double share() {
            return units.share(merits, best).doubleValue();
        }

        /** A campaign that has ended stays where it ended. */
        public int queriesAfter(int round) {
            return round <= rounds() ? queriesByRound[round - 1] : queries;
        }

        public double shareAfter(int round) {
            return round <= rounds()
                    ? units.share(meritsByRound.get(round - 1), best).doubleValue()
                    : share();
        }
    }

    /** Calls {@code finished}, from any thread, after each trial. */
    public static Trials run(
            Problem problem, Options options, int count, Cancellation cancellation, Runnable finished) {
        return run(new Ledger(problem), options, count, cancellation, finished);
    }

    /** The same, going on from a history. */
    public static Trials run(Ledger start, Options options, int count, Cancellation cancellation, Runnable finished) {
        Optional<Beliefs> learned = Optional.of(start)
                .filter(history -> !history.rounds().isEmpty() || MeasuredBeliefs.hasReadings(history))
                .map(history -> Beliefs.of(history, options));
        requireSomethingToDrawFrom(start, options);
        return new Trials(IntStream.range(0, count)
                .parallel()
                .mapToObj(index -> {
                    Options own = options.with("seed", Seeds.derive(Seeds.derive(options.seed(), "trials"), index));
                    long[] truth = learned.map(beliefs -> beliefs.answers(start, own.seed()))
                            .orElseGet(() -> TruthSampler.truth(start.problem(), own.seed()));
                    Trial trial = trial(start, own, truth, cancellation);
                    finished.run();
                    return trial;
                })
                .toList());
    }

    /** To draw a measurement at one end of its range or the other would promise what no real screen gives. */
    public static void requireSomethingToDrawFrom(Ledger start, Options options) {
        Problem problem = start.problem();
        boolean unstated = problem.screen().measured()
                && IntStream.range(0, problem.size())
                        .anyMatch(item ->
                                start.open(item) && !problem.item(item).prior().stated());
        long different = IntStream.range(0, problem.size())
                .mapToObj(start::resultOf)
                .filter(OptionalLong::isPresent)
                .distinct()
                .limit(FEWEST_READINGS)
                .count();
        if (unstated && !(options.learns(problem) && different == FEWEST_READINGS)) {
            throw new InvalidInputException(
                    "no forecast is possible yet, since these are measurements of which too little is stated or has been learned. Give the results of a first round, or each item's mean and sd.");
        }
    }

    public static Trial trial(Problem problem, Options options, long[] truth, Cancellation cancellation) {
        return trial(new Ledger(problem), options, truth, cancellation);
    }

    private static Trial trial(Ledger start, Options options, long[] truth, Cancellation cancellation) {
        Outcome outcome = Simulation.run(start, options, truth, cancellation, round -> {});
        List<Decision.Ask> rounds = outcome.ledger().rounds();

        int[] queries =
                rounds.stream().mapToInt(round -> round.queries().size()).toArray();
        Arrays.parallelPrefix(queries, Integer::sum);
        List<Merits> merits = IntStream.rangeClosed(1, rounds.size())
                .mapToObj(next -> next < rounds.size() ? rounds.get(next).merits() : outcome.merits())
                .toList();
        return new Trial(
                outcome.ledger().queryCount(),
                outcome.ledger().spent(),
                outcome.merits(),
                outcome.bound().merits(),
                omniscient(
                        start,
                        start.problem().tests().weights(truth),
                        outcome.bound().merits(),
                        cancellation),
                outcome.standing(),
                outcome.stopReason(),
                queries,
                merits,
                start.problem().units());
    }

    private static Merits omniscient(Ledger start, long[] truth, Merits bound, Cancellation cancellation) {
        try (Solver solver =
                Families.of(start.problem()).keeping(start.commitments()).open(cancellation)) {
            Optimum best = solver.solve(truth, Effort.ROUTINE, 0);
            return bound.size() > 1 ? best.plan().merits() : Merits.of(Math.min(bound.first(), best.believed()));
        }
    }

    public Spread spread(ToDoubleFunction<Trial> figure) {
        return Spread.of(results.stream().mapToDouble(figure).toArray());
    }

    public int mostRounds() {
        return results.stream().mapToInt(Trial::rounds).max().orElse(0);
    }
}
