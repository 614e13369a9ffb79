package dev.assay.internal.model;

import java.util.Optional;

/** Draws hidden values. A draw depends on the seed and the item alone, never on what else is asked or when. */
public final class TruthSampler {
    private static final String ORACLE = "oracle";

    private TruthSampler() {}

    /** The simulated oracle's answer. */
    public static long answer(
            long seed, String id, Domain domain, double p, Optional<Distribution> distribution, Otherwise otherwise) {
        return draw(Seeds.derive(Seeds.derive(seed, ORACLE), id), domain, p, distribution, otherwise);
    }

    /** What the simulated oracle would answer to each test, by their places. */
    public static long[] truth(Problem problem, long seed) {
        problem.requireLimits();
        long[] truth = problem.bestAnswers();
        long oracle = Seeds.derive(seed, ORACLE);
        problem.tests().all().parallel().filter(problem::uncertain).forEach(index -> {
            Item item = problem.item(index);
            truth[problem.tests().place(index)] = draw(
                    Seeds.derive(oracle, item.id()),
                    problem.domain(index),
                    item.p(),
                    item.prior().distribution(),
                    problem.otherwise());
        });
        return truth;
    }

    public static long draw(
            long stream, Domain domain, double p, Optional<Distribution> distribution, Otherwise otherwise) {
        if (distribution.isPresent()) {
            return distribution.get().draw(stream, domain);
        }
        double luck = Seeds.uniform(stream);
        if (luck < p) {
            return domain.high();
        }
        if (domain.passOrFail() || otherwise == Otherwise.LOW) {
            return domain.worst();
        }
        long steps = (domain.high() - domain.low() + Decimals.ONE - 1) / Decimals.ONE;
        return domain.low() + Decimals.ONE * (long) (Seeds.uniform(Seeds.derive(stream, 1)) * steps);
    }
}
