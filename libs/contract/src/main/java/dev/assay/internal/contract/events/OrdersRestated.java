package dev.assay.internal.contract.events;

import java.util.List;

/** All that the planner knows of some orders. The oracle takes what it lacks, and replies with what the planner lacks. */
public record OrdersRestated(String campaignId, OrdersPlaced.Lab lab, List<RestatedOrder> orders) implements Event {
    /** An order at its latest attempt, whether that is cancelled, and its entries of the answer log. */
    public record RestatedOrder(OrdersPlaced.Order order, boolean cancelled, List<AnswersRecorded.Answer> answers) {}
}
