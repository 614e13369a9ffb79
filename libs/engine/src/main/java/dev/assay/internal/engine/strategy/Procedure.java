package dev.assay.internal.engine.strategy;

import dev.assay.internal.audit.Proof;
import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Ledger;
import java.util.Optional;

/** Planning for one kind of objective, without the rules that hold for all. */
interface Procedure extends AutoCloseable {
    Decision next(Ledger ledger);

    Decision.Finish stop(Ledger ledger);

    /** The proof of the last bound that it gave. */
    Proof proof();

    void recall(Proof proof);

    /** From any thread, while {@link #next} runs. */
    default Optional<Decision.Finish> bestSoFar() {
        return Optional.empty();
    }

    /** The items of the best sure plan that it has come by. */
    default int[] surePlan() {
        return new int[0];
    }

    default void recall(int[] surePlan) {}

    @Override
    default void close() {}

    /** As of the last decision, the value that no plan is believed to be surer of. */
    default long mostSure() {
        return Long.MAX_VALUE;
    }
}
