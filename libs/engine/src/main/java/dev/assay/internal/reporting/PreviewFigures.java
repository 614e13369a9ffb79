package dev.assay.internal.reporting;

import dev.assay.internal.contract.report.Preview;
import dev.assay.internal.engine.simulation.Trials;
import dev.assay.internal.model.Decimals;
import java.util.List;
import java.util.stream.IntStream;

/** Sums trials up. */
public final class PreviewFigures {
    private PreviewFigures() {}

    public static Preview of(Trials trials) {
        List<Preview.Stage> byRound = IntStream.rangeClosed(1, trials.mostRounds())
                .mapToObj(round -> new Preview.Stage(
                        round,
                        trials.spread(trial -> trial.queriesAfter(round)),
                        trials.spread(trial -> trial.shareAfter(round))))
                .toList();
        return new Preview(
                trials.results().size(),
                (int) trials.results().stream().filter(Trials.Trial::certified).count(),
                trials.spread(Trials.Trial::queries),
                trials.spread(trial -> (double) trial.cost() / Decimals.ONE),
                trials.spread(Trials.Trial::rounds),
                trials.spread(trial -> (double) trial.value() / Decimals.ONE),
                trials.spread(Trials.Trial::share),
                byRound);
    }
}
