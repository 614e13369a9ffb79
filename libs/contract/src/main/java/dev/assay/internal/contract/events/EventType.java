package dev.assay.internal.contract.events;

import java.util.Arrays;

/** Each event's CloudEvents type, topic and class. */
public enum EventType {
    ORDERS_PLACED("dev.assay.orders.placed", Topics.QUERY_REQUESTS, OrdersPlaced.class),
    ORDERS_CANCELLED("dev.assay.orders.cancelled", Topics.QUERY_REQUESTS, OrdersCancelled.class),
    CAMPAIGN_DELETED("dev.assay.campaign.deleted", Topics.QUERY_REQUESTS, CampaignDeleted.class),
    ANSWERS_RECORDED("dev.assay.answers.recorded", Topics.QUERY_RESULTS, AnswersRecorded.class),
    ORDERS_REFUSED("dev.assay.orders.refused", Topics.QUERY_RESULTS, OrdersRefused.class),
    PLANNING_REQUESTED("dev.assay.planning.requested", Topics.PLANNING, PlanningRequested.class),
    PREVIEW_REQUESTED("dev.assay.preview.requested", Topics.PREVIEWS, PreviewRequested.class),
    FINAL_STATE_REACHED("dev.assay.final-state.reached", Topics.FINAL_STATES, FinalStateReached.class),
    SOLUTION_FOUND("dev.assay.solution.found", Topics.SOLUTIONS, SolutionFound.class),
    ROUNDING_FAILED("dev.assay.rounding.failed", Topics.SOLUTIONS, RoundingFailed.class);

    private final String label;
    private final String topic;
    private final Class<? extends Event> data;

    EventType(String label, String topic, Class<? extends Event> data) {
        this.label = label;
        this.topic = topic;
        this.data = data;
    }

    public static EventType of(Event event) {
        return Arrays.stream(values())
                .filter(type -> type.data.isInstance(event))
                .findFirst()
                .orElseThrow();
    }

    /** Of release 0.2.0, whose services compared what they knew. One that is still on its way says nothing that the oracle's log does not. */
    public static boolean isRetired(String label) {
        return label.matches("dev\\.assay\\.(tally\\..*|.*\\.restated|campaign\\.erased)");
    }

    public static EventType parse(String label) {
        return Arrays.stream(values())
                .filter(type -> type.label.equals(label))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("Unknown event type: " + label));
    }

    public String label() {
        return label;
    }

    public String topic() {
        return topic;
    }

    public Class<? extends Event> data() {
        return data;
    }

    /** Whether it asks for a solve, which may take any length of time. */
    public boolean isJob() {
        return this == PLANNING_REQUESTED || this == PREVIEW_REQUESTED || this == FINAL_STATE_REACHED;
    }
}
