package dev.assay.internal.reporting;

import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.QueryState;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.exchange.Reach;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Finds the kidney tests that are out, though every exchange that they were to complete has failed. */
public final class NeedlessTests {
    private NeedlessTests() {}

    /** Those that are in an exchange with some of the {@code lost} arcs, and in none whose arcs have all passed or are out. */
    public static int[] of(Ledger ledger, int[] lost) {
        Problem problem = ledger.problem();
        if (!problem.constraints().passOrFail() || lost.length == 0) {
            return new int[0];
        }
        int[] out = IntStream.range(0, problem.size())
                .filter(arc -> ledger.state(arc) == QueryState.OUT)
                .toArray();
        long[] weights = ledger.supposing(out).pessimistic();
        Reach now = new Reach(ledger.situation(weights));
        Arrays.stream(lost).forEach(arc -> weights[arc] = problem.item(arc).high());
        Reach before = new Reach(ledger.situation(weights));
        return Arrays.stream(out)
                .filter(arc -> !now.holds(arc) && before.holds(arc))
                .toArray();
    }
}
