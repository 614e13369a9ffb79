package dev.assay.internal.engine.campaign;

import dev.assay.internal.model.Departure;
import dev.assay.internal.model.Problem;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A campaign's history as it is kept, in a database or a file. Items in lists go by their ids.
 *
 * @param struckOut proposed tests that are not to be proposed again
 */
public record StoredHistory(
        List<Decision.Ask> rounds,
        List<ItemState> items,
        Collection<String> struckOut,
        Collection<String> withdrawn,
        Collection<String> departedDonors,
        Collection<String> locked,
        Collection<String> lastPlan) {
    /** What became of an item. With no attempts, it was not ordered, and its answer or doubt is from elsewhere. */
    public record ItemState(
            int item, int attempts, @Nullable Long answer, boolean abandoned) {}

    public Ledger ledger(Problem problem) {
        Ledger ledger = new Ledger(problem);
        rounds.forEach(ledger::ask);
        for (ItemState state : items) {
            IntStream.range(1, state.attempts()).forEach(attempt -> ledger.repeat(state.item()));
            if (state.answer() != null) {
                ledger.answer(state.item(), state.answer());
            } else if (state.abandoned()) {
                ledger.abandon(state.item());
            }
        }
        struckOut.stream()
                .mapToInt(problem.tests()::find)
                .filter(ledger::askable)
                .forEach(ledger::abandon);
        Arrays.stream(indexes(problem, withdrawn)).forEach(ledger::withdraw);
        ledger.commit(indexes(problem, locked), departedDonors);
        ledger.holdTo(indexes(problem, lastPlan));
        return ledger;
    }

    private static int[] indexes(Problem problem, Collection<String> ids) {
        return Departure.known(problem, List.copyOf(ids)).stream()
                .mapToInt(problem::indexOf)
                .toArray();
    }
}
