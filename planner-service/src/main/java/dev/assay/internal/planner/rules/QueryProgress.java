package dev.assay.internal.planner.rules;

import dev.assay.internal.contract.events.Doubt;
import dev.assay.internal.contract.options.Catalogue;
import dev.assay.internal.engine.campaign.QueryState;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Where a query stands, given what the planner did about it and the oracle's latest entry. The two sides' events may
 * cross, and entries come in any order, so each side's part is kept and the state follows from both.
 *
 * @param givenUp whether the planner has cancelled its latest attempt
 * @param deadAttempt the last attempt of which the oracle has said that it gives no value
 * @param doubt that of the latest entry
 */
public record QueryProgress(
        int attempt,
        boolean givenUp,
        int sequence,
        OptionalLong answer,
        int deadAttempt,
        @Nullable Doubt doubt) {
    public static final QueryProgress ORDERED = new QueryProgress(1, false, 0, OptionalLong.empty(), 0, null);

    public QueryState state() {
        if (answer.isPresent()) {
            return QueryState.ANSWERED;
        }
        return givenUp || deadAttempt >= attempt ? QueryState.ABANDONED : QueryState.OUT;
    }

    /** After an entry of the answer log, which is void if a later one has come. */
    public QueryProgress after(int entrySequence, int entryAttempt, OptionalLong value, @Nullable Doubt entryDoubt) {
        return entrySequence <= sequence
                ? this
                : new QueryProgress(
                        attempt,
                        givenUp,
                        entrySequence,
                        value,
                        value.isPresent() ? 0 : entryAttempt,
                        value.isPresent() ? null : entryDoubt);
    }

    /** Whether nothing but its age speaks against its last pass. */
    public boolean aged() {
        return doubt != null && doubt.aged();
    }

    /** A pass is ordered again once for each time that it ages, so a person can abandon that attempt. */
    public boolean renewable() {
        return aged() && deadAttempt == attempt && attempt < Catalogue.MOST_ATTEMPTS;
    }

    public QueryProgress retried() {
        return new QueryProgress(attempt + 1, false, sequence, answer, deadAttempt, doubt);
    }

    public QueryProgress abandoned() {
        return new QueryProgress(attempt, true, sequence, answer, deadAttempt, doubt);
    }
}
