package dev.assay.internal.engine.strategies.paper;

import static dev.assay.internal.model.Weights.ABSENT;

import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.families.Families;
import dev.assay.internal.engine.family.Family;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Seeds;
import java.util.BitSet;

/**
 * The problem that a paper strategy draws its queries from, which is the user's own unless an option changes it. No bound is
 * ever taken from it.
 *
 * @param note what the user should know of the change; often empty
 */
public record PaperSetting(Family family, BitSet dropped, PaperT iterations, boolean altered, String note) {
    public static PaperSetting of(Problem problem, Family original, Options options, Cancellation cancellation) {
        Sparsification sparse = options.sparsify()
                ? Sparsification.of(
                        problem,
                        options.colours()
                                .orElseGet(() ->
                                        Sparsification.colours(problem, original, options.epsilon(), cancellation)),
                        Seeds.derive(options.seed(), "colours"))
                : new Sparsification(problem, new BitSet(), "");
        Family family = options.sparsify() ? Families.of(sparse.problem()) : original;
        if (options.scaleByWidth()) {
            family = family.scaledByWidth().orElse(family);
        }
        double epsilon = options.sparsify() ? Sparsification.accuracy(problem, options.epsilon()) : options.epsilon();
        return new PaperSetting(
                family,
                sparse.dropped(),
                PaperT.of(sparse.problem(), family, epsilon),
                options.sparsify() || options.scaleByWidth(),
                sparse.note());
    }

    /** A copy of the weights without the dropped items. */
    long[] restricted(long[] weights) {
        long[] restricted = weights.clone();
        dropped.stream().forEach(item -> restricted[item] = ABSENT);
        return restricted;
    }
}
