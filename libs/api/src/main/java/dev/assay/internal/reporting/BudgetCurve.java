package dev.assay.internal.reporting;

import dev.assay.internal.contract.report.Preview;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.simulation.Trials;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.Settings;
import dev.assay.internal.model.options.StrategyName;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What budgets buy in one, two and three rounds, beside today's practice, all on the same drawn truths. */
public final class BudgetCurve {
    private static final int MOST_TRIALS = 10;
    private static final int MOST_ROUNDS = 3;
    /** In halves of what it costs to test one best plan. */
    private static final int[] HALVES = {1, 2, 3, 5};

    private final Ledger start;
    private final Options options;
    private final int trials;
    private final Cancellation cancellation;

    public BudgetCurve(Ledger start, Options options, int trials, Cancellation cancellation) {
        this.start = start;
        this.options = options;
        this.trials = Math.min(trials, MOST_TRIALS);
        this.cancellation = cancellation;
    }

    public List<Preview.Purchase> purchases() {
        Options practice = new Options(new Settings(options.asTodaysPractice().given()).without(Catalogue.BUDGET));
        List<Preview.Purchase> today = new ArrayList<>(IntStream.rangeClosed(1, MOST_ROUNDS)
                .mapToObj(rounds -> purchase(practice, rounds, null))
                .toList());
        double plan = today.get(0).cost();
        if (start.problem().constraints().passOrFail()) {
            today.add(purchase(practice.with(Catalogue.STRATEGY.name(), StrategyName.MATCH_RUN.label()), 1, null));
        }
        Options own = practice.with(Catalogue.STRATEGY.name(), StrategyName.FRUGAL.label());
        Stream<Preview.Purchase> budgeted = IntStream.rangeClosed(1, MOST_ROUNDS)
                .boxed()
                .flatMap(rounds -> Arrays.stream(HALVES)
                        .mapToObj(halves -> new BigDecimal(plan * halves / 2, new MathContext(2, RoundingMode.UP))
                                .setScale(Decimals.PLACES, RoundingMode.UP)
                                .stripTrailingZeros())
                        .map(budget -> purchase(
                                own.with(Catalogue.BUDGET.name(), budget.toPlainString()),
                                rounds,
                                new BigDecimal(budget.toPlainString()))));
        return Stream.concat(budgeted, today.stream()).toList();
    }

    private Preview.Purchase purchase(Options way, int rounds, @Nullable BigDecimal budget) {
        Trials results = Trials.run(start, way.with(Catalogue.ROUNDS.name(), rounds), trials, cancellation, () -> {});
        return new Preview.Purchase(
                way.strategy().label(),
                rounds,
                budget,
                results.spread(trial -> (double) trial.cost() / Decimals.ONE).mean(),
                results.spread(trial -> trial.standing() == null
                        ? trial.units().total(trial.value()).doubleValue()
                        : trial.standing().transplants()));
    }
}
