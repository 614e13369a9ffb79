package dev.assay.internal.planner.rules;

import dev.assay.internal.contract.events.AnswersRecorded;
import dev.assay.internal.contract.events.Suspension;
import dev.assay.internal.engine.campaign.QueryState;
import dev.assay.internal.model.options.Catalogue;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Where a query stands, given what the planner did about it and the oracle's latest entry. The two sides' events may
 * cross, so each side's part is kept and the state follows from both.
 *
 * @param attempt 0 for an item that has not been ordered, of which something is known from elsewhere
 * @param givenUp whether the planner has cancelled its latest attempt
 * @param deadAttempt the last attempt of which the oracle has said that it gives no value
 * @param suspension that of the latest entry
 * @param source where that entry comes from, if not from this campaign's lab or people
 */
public record QueryProgress(
        int attempt,
        boolean givenUp,
        int sequence,
        OptionalLong answer,
        int deadAttempt,
        @Nullable Suspension suspension,
        @Nullable String source) {
    public static final QueryProgress ORDERED = new QueryProgress(1, false, 0, OptionalLong.empty(), 0, null, null);

    static QueryProgress unordered(OptionalLong known) {
        return new QueryProgress(0, false, 0, known, 0, null, null);
    }

    public QueryState state() {
        if (answer.isPresent()) {
            return QueryState.ANSWERED;
        }
        if (attempt == 0 && (suspension == null || suspension.aged() || suspension.remediable())) {
            return QueryState.UNASKED;
        }
        return givenUp || deadAttempt >= attempt ? QueryState.ABANDONED : QueryState.OUT;
    }

    /** After the next entry of the log. If a lost sample has turned up again, its attempt is waited for again. */
    public QueryProgress after(AnswersRecorded.Answer entry, OptionalLong value) {
        boolean found = value.isEmpty() && deadAttempt >= attempt && entry.attempt() < attempt;
        return new QueryProgress(
                attempt,
                givenUp && !found,
                entry.sequence(),
                value,
                value.isPresent() ? 0 : entry.attempt(),
                entry.doubt(),
                entry.source());
    }

    /** Whether nothing but its age speaks against its last pass. */
    public boolean aged() {
        return suspension != null && suspension.aged();
    }

    /** A pass is ordered again once for each time that it ages, so a person can abandon that attempt. */
    public boolean renewable() {
        return aged() && attempt > 0 && deadAttempt == attempt && attempt < Catalogue.MOST_ATTEMPTS;
    }

    public QueryProgress retried() {
        return new QueryProgress(attempt + 1, false, sequence, answer, deadAttempt, suspension, source);
    }

    public QueryProgress abandoned() {
        return new QueryProgress(attempt, true, sequence, answer, deadAttempt, suspension, source);
    }
}
