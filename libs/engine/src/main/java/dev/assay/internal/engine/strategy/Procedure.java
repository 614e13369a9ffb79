package dev.assay.internal.engine.strategy;

import dev.assay.internal.audit.Proof;
import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Ledger;

/** Planning for one kind of objective, without the rules that hold for all. */
interface Procedure extends AutoCloseable {
    Decision next(Ledger ledger);

    Decision.Finish stop(Ledger ledger);

    /** The proof of the last bound that it gave, but for any solver's word. */
    Proof proof();

    void recall(Proof proof);

    @Override
    default void close() {}
}
