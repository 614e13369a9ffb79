package dev.assay.internal.planner.store;

import dev.assay.internal.contract.options.Catalogue;

import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.contract.events.Doubt;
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
public record Standing(
        int attempt,
        boolean givenUp,
        int sequence,
        OptionalLong answer,
        int deadAttempt,
        @Nullable Doubt doubt) {
    public static final Standing ORDERED = new Standing(1, false, 0, OptionalLong.empty(), 0, null);

    public Ledger.State state() {
        if (answer.isPresent()) {
            return Ledger.State.ANSWERED;
        }
        return givenUp || deadAttempt >= attempt ? Ledger.State.ABANDONED : Ledger.State.OUT;
    }

    /** After an entry of the answer log, which is void if a later one has come. */
    public Standing after(int entrySequence, int entryAttempt, OptionalLong value, @Nullable Doubt entryDoubt) {
        return entrySequence <= sequence
                ? this
                : new Standing(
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

    public Standing retried() {
        return new Standing(attempt + 1, false, sequence, answer, deadAttempt, doubt);
    }

    public Standing abandoned() {
        return new Standing(attempt, true, sequence, answer, deadAttempt, doubt);
    }
}
