package dev.assay.internal.reporting;

import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Tests;
import dev.assay.internal.model.exchange.Reach;
import java.util.Arrays;

/** Finds the kidney tests that are out, though every exchange that they were to complete has failed. */
public final class NeedlessTests {
    private NeedlessTests() {}

    /** Those that are in an exchange with some arc of the {@code lost} tests, and in none whose arcs have all passed or are out. */
    public static int[] of(Ledger ledger, int[] lost) {
        Problem problem = ledger.problem();
        if (!problem.constraints().passOrFail() || lost.length == 0) {
            return new int[0];
        }
        Tests tests = problem.tests();
        int[] out = Arrays.stream(ledger.testsOut())
                .filter(test -> !tests.isOfPair(test))
                .toArray();
        // An arc's other checks may be asked later.
        int[] pending = Arrays.stream(out)
                .flatMap(test -> Arrays.stream(ledger.lacking(tests.subject(test))))
                .toArray();
        long[] weights = ledger.supposing(ledger.testsOut()).supposing(pending).pessimistic();
        Reach now = new Reach(ledger.situation(weights));
        Arrays.stream(tests.itemsOf(lost))
                .forEach(arc -> weights[arc] = problem.item(arc).high());
        Reach before = new Reach(ledger.situation(weights));
        return Arrays.stream(out)
                .filter(test -> !now.holds(tests.subject(test)) && before.holds(tests.subject(test)))
                .toArray();
    }
}
