package dev.assay.internal.reporting;

import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.campaign.Outcome;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Tests;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Finds the tests that a person has struck out of a round, and that are worth ordering after all. Costs two solves. */
public final class StruckTests {
    private StruckTests() {}

    /** Those that the best plan would need if they and all unasked tests passed, provided that it beats the sure plan. */
    public static List<String> thatCouldHelp(
            Ledger ledger, Set<String> struck, Options options, Cancellation cancellation) {
        Problem problem = ledger.problem();
        Tests tests = problem.tests();
        int[] hopes = tests.all()
                .filter(test -> ledger.askable(test) || (problem.uncertain(test) && struck.contains(tests.id(test))))
                .toArray();
        Outcome best = BestNow.of(ledger.supposing(hopes), options, cancellation);
        if (!best.merits().beats(BestNow.of(ledger, options, cancellation).merits())) {
            return List.of();
        }
        return Arrays.stream(best.solution().items())
                .flatMap(item -> Arrays.stream(tests.of(item)))
                .distinct()
                .filter(problem::uncertain)
                .mapToObj(tests::id)
                .filter(struck::contains)
                .toList();
    }
}
