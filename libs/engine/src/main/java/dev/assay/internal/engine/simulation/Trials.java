package dev.assay.internal.engine.simulation;

import dev.assay.internal.contract.report.Spread;
import dev.assay.internal.contract.report.StopReason;
import dev.assay.internal.engine.belief.Beliefs;
import dev.assay.internal.engine.campaign.ClaimChecker;
import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.campaign.Outcome;
import dev.assay.internal.engine.families.Families;
import dev.assay.internal.engine.family.Effort;
import dev.assay.internal.engine.family.Solver;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.ranked.LevelProver;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Seeds;
import dev.assay.internal.model.TruthSampler;
import dev.assay.internal.model.exchange.Exchanges;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Repeats a campaign over drawn truths, on all cores. None of them is the truth that the simulated oracle draws from the same seed. */
public record Trials(List<Trial> results) {
    /**
     * One campaign's figures. Amounts are in millionths.
     *
     * @param omniscient the best plan's value if everything were known; where that is too hard to prove, a bound on it
     * @param queriesByRound how many queries had been asked by the end of each round
     * @param valueByRound the sure value at the end of each round
     */
    public record Trial(
            int queries,
            long cost,
            long value,
            long upperBound,
            long omniscient,
            StopReason stopReason,
            int[] queriesByRound,
            long[] valueByRound) {
        public boolean certified() {
            return stopReason == StopReason.CERTIFIED;
        }

        public int rounds() {
            return queriesByRound.length;
        }

        public double share() {
            return shareOf(value);
        }

        /** A campaign that has ended stays where it ended. */
        public int queriesAfter(int round) {
            return round <= rounds() ? queriesByRound[round - 1] : queries;
        }

        public double shareAfter(int round) {
            return shareOf(round <= rounds() ? valueByRound[round - 1] : value);
        }

        private double shareOf(long reached) {
            return omniscient == 0 ? 1 : (double) reached / omniscient;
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
                .filter(history -> !history.rounds().isEmpty())
                .map(history -> Beliefs.of(history, options));
        return new Trials(IntStream.range(0, count)
                .parallel()
                .mapToObj(index -> {
                    Options own = options.with("seed", Seeds.derive(Seeds.derive(options.seed(), "trials"), index));
                    long[] truth = learned.map(beliefs -> beliefs.weights(start, own.seed()))
                            .orElseGet(() -> TruthSampler.truth(start.problem(), own.seed()));
                    Trial trial = trial(start, own, truth, cancellation);
                    finished.run();
                    return trial;
                })
                .toList());
    }

    public static Trial trial(Problem problem, Options options, long[] truth, Cancellation cancellation) {
        return trial(new Ledger(problem), options, truth, cancellation);
    }

    private static Trial trial(Ledger start, Options options, long[] truth, Cancellation cancellation) {
        Outcome outcome = Simulation.run(start, options, truth, cancellation, round -> {});
        List<Decision.Ask> rounds = outcome.ledger().rounds();
        long value = outcome.solution().value();
        int[] queries =
                rounds.stream().mapToInt(round -> round.queries().size()).toArray();
        Arrays.parallelPrefix(queries, Integer::sum);
        long[] values = IntStream.rangeClosed(1, rounds.size())
                .mapToLong(next -> next < rounds.size() ? rounds.get(next).value() : value)
                .toArray();
        return new Trial(
                outcome.ledger().queryCount(),
                outcome.ledger().spent(),
                value,
                outcome.bound().value(),
                Math.min(outcome.bound().value(), omniscient(start, truth, cancellation)),
                outcome.stopReason(),
                queries,
                values);
    }

    /** Of a ranked objective, on its first level. */
    private static long omniscient(Ledger start, long[] truth, Cancellation cancellation) {
        Problem problem = start.problem();
        if (problem.ranked()) {
            Exchanges all = Exchanges.of(start.situation(truth));
            long[] none = {all.base(0)};
            return ClaimChecker.levels(
                            all, none, LevelProver.prove(all, none, BigDecimal.ONE, Effort.QUICK, cancellation))
                    .value();
        }
        try (Solver solver = Families.of(problem).open(cancellation)) {
            return solver.solve(truth, Effort.ROUTINE, 0).believed();
        }
    }

    public Spread spread(ToDoubleFunction<Trial> figure) {
        return Spread.of(results.stream().mapToDouble(figure).toArray());
    }

    public int mostRounds() {
        return results.stream().mapToInt(Trial::rounds).max().orElse(0);
    }
}
