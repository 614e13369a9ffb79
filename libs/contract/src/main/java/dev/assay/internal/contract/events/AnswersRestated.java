package dev.assay.internal.contract.events;

import java.util.List;

/** What the planner has missed, going by an {@link OrdersRestated}. */
public record AnswersRestated(String campaignId, List<MissedAnswers> orders) implements Event {
    /** An order's latest attempt at the oracle, whether that is cancelled, and the entries that the planner lacks. */
    public record MissedAnswers(String orderId, int attempt, boolean cancelled, List<AnswersRecorded.Answer> answers) {}
}
