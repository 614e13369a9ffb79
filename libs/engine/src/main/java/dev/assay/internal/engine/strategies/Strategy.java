package dev.assay.internal.engine.strategies;

import dev.assay.internal.engine.campaign.Decision;

/** Chooses the next round, or finishes. Queries that are still out count as likely to turn out well. */
public interface Strategy extends AutoCloseable {
    Decision decide(PlanAndBound now);

    /** May start on what needs neither the sure plan nor the bound, while another core works on those. */
    default void prepare(PlanAndBound now) {}

    @Override
    default void close() {}
}
