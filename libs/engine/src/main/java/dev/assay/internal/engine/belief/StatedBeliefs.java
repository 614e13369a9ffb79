package dev.assay.internal.engine.belief;

import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Seeds;
import dev.assay.internal.model.TruthSampler;
import java.util.function.IntToLongFunction;

/** What the user has stated, with items independent of each other. */
public final class StatedBeliefs implements Beliefs {
    private final Problem problem;
    private final boolean twoPoint;

    public StatedBeliefs(Problem problem) {
        this.problem = problem;
        twoPoint = problem.items().stream()
                .noneMatch(item -> item.prior().distribution().isPresent());
    }

    @Override
    public boolean isTwoPoint() {
        return twoPoint;
    }

    @Override
    public double chance(int item) {
        return problem.item(item).prior().distribution().isEmpty()
                ? problem.item(item).p()
                : Scale.chance(outlook(item), problem.domain(item));
    }

    @Override
    public Outlook outlook(int item) {
        return Scale.of(problem, item, false).outlook(0, 1);
    }

    @Override
    public IntToLongFunction world(long seed) {
        return item -> TruthSampler.draw(
                Seeds.derive(seed, item),
                problem.domain(item),
                problem.item(item).p(),
                problem.item(item).prior().distribution(),
                problem.otherwise());
    }
}
