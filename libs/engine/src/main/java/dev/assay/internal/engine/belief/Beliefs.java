package dev.assay.internal.engine.belief;

import static dev.assay.internal.model.Weights.ABSENT;

import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.campaign.QueryState;
import dev.assay.internal.model.Problem;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;

/** A function of the problem and the answers: for each open item a distribution, and whole worlds to draw. Safe to share between threads. */
public interface Beliefs {
    static Beliefs of(Ledger ledger, Options options) {
        Problem problem = ledger.problem();
        long seed = options.plannerSeed(ledger.rounds().size());
        Beliefs own = !options.learns(problem)
                ? new StatedBeliefs(problem)
                : MeasuredBeliefs.suit(ledger) ? new MeasuredBeliefs(ledger, seed) : LearnedBeliefs.fit(ledger, seed);
        return problem.tests().several() ? new CheckedBeliefs(ledger, own, options.learnsChecks(), seed) : own;
    }

    /** With nothing learned. */
    static Beliefs stated(Ledger ledger) {
        Beliefs own = new StatedBeliefs(ledger.problem());
        return ledger.problem().tests().several() ? new CheckedBeliefs(ledger, own, false, 0) : own;
    }

    /** For a round of about so many tests, where one answer would say something of other items, and that is quick to work out. */
    default Optional<Lookahead> lookahead(long tests) {
        return Optional.empty();
    }

    /** Outlooks that allow for what the tests chosen so far will show. Not safe for concurrent use. */
    interface Lookahead {
        void choose(int item);

        Outlook guess(int item, long seed);
    }

    /** As if all but these tests were sure to pass. */
    default Beliefs only(IntPredicate tests) {
        return this;
    }

    /** The groups that stand out. Empty unless a model has been fitted. */
    default List<LearnedBeliefs.Effect> effects() {
        return List.of();
    }

    /** An answer to every test in one world, by their places. */
    default long[] answers(Ledger ledger, long seed) {
        return weights(ledger, seed);
    }

    /** Whether each item just turns out well or not, with a chance that no answer changes. */
    boolean isTwoPoint();

    /** The chance that the item is at its best; or where it can lie between, how far toward that it is expected to be. Above 0. */
    double chance(int item);

    Outlook outlook(int item);

    /** As {@link #outlook}, but if something is yet to be learned, under one guess at it. Testing by such guesses explores. */
    default Outlook guess(int item, long seed) {
        return outlook(item);
    }

    /** A value for any item, as if none had an answer. The seed alone determines it. */
    IntToLongFunction world(long seed);

    /** The weights of the omniscient problem in one world. An abandoned item stays at its best, as in the bound. */
    default long[] weights(Ledger ledger, long seed) {
        IntToLongFunction world = world(seed);
        long[] weights = ledger.optimistic();
        for (int item = 0; item < weights.length; item++) {
            if (weights[item] != ABSENT && (ledger.open(item) || ledger.has(item, QueryState.OUT))) {
                weights[item] = world.applyAsLong(item);
            }
        }
        return weights;
    }
}
