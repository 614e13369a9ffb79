package dev.assay.internal.engine.simulation;

import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.campaign.Outcome;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.planning.Planner;
import dev.assay.internal.model.Problem;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** Runs a campaign as the services do, with the truth standing in for the lab. That has an answer at each test's place. */
public final class Simulation {
    private Simulation() {}

    public static Outcome run(Problem problem, Options options, long[] truth) {
        return run(new Ledger(problem), options, truth, new Cancellation(), round -> {});
    }

    /** Tells {@code listener} of each round as it goes out. */
    public static Outcome run(
            Problem problem,
            Options options,
            long[] truth,
            Cancellation cancellation,
            Consumer<Decision.Ask> listener) {
        return run(new Ledger(problem), options, truth, cancellation, listener);
    }

    /** Goes on from a history, which it leaves as it is. The tests that are out are answered first. */
    public static Outcome run(
            Ledger start, Options options, long[] truth, Cancellation cancellation, Consumer<Decision.Ask> listener) {
        Ledger ledger = start.copy();
        IntConsumer answer =
                test -> ledger.answer(test, truth[ledger.problem().tests().place(test)]);
        Arrays.stream(start.testsOut()).forEach(answer);
        try (Planner planner = new Planner(ledger.problem(), options, cancellation)) {
            Decision decision = planner.next(ledger);
            while (decision instanceof Decision.Ask round) {
                listener.accept(round);
                ledger.ask(round);
                Arrays.stream(round.tests()).forEach(answer);
                decision = planner.next(ledger);
            }
            return planner.conclude(ledger, (Decision.Finish) decision, cancellation);
        }
    }
}
