package dev.assay.api;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.contract.report.Estimates;
import dev.assay.internal.contract.report.GroupEffect;
import java.util.List;
import java.util.Optional;

/** An estimate from a model, which may be far too sure. Nothing is proven or decided by it. Immutable. */
public final class Forecast {
    private final dev.assay.internal.contract.report.Forecast figures;
    private final List<GroupEffect> learned;

    private Forecast(dev.assay.internal.contract.report.Forecast figures, List<GroupEffect> learned) {
        this.figures = figures;
        this.learned = learned;
    }

    static Optional<Forecast> of(Estimates estimates) {
        return Optional.ofNullable(estimates.forecast())
                .map(figures -> new Forecast(figures, requireNonNullElse(estimates.learned(), List.of())));
    }

    /** What the plan will be worth in the end, within the campaign's limits. */
    public double value() {
        return figures.value().mean();
    }

    /** What the best plan would be worth with every test done. */
    public double bestPossible() {
        return figures.bestPossible().mean();
    }

    /** The groups that stand out, in a sentence each. The wording may change. */
    public List<String> learned() {
        return learned.stream().map(GroupEffect::sentence).toList();
    }

    @Override
    public String toString() {
        return figures.sentence();
    }
}
