package dev.assay.internal.engine.strategy;

import dev.assay.internal.engine.campaign.Decision;

/** Chooses the next round, or finishes. Queries that are still out count as likely to turn out well. */
interface Strategy extends AutoCloseable {
    Decision decide(PlanAndBound now);

    @Override
    default void close() {}
}
