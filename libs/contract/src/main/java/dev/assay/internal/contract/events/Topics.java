package dev.assay.internal.contract.events;

import java.util.List;

/** The topics. Their names are part of the released interface. */
public final class Topics {
    public static final String QUERY_REQUESTS = "assay.query-requests";
    public static final String QUERY_RESULTS = "assay.query-results";
    public static final String PLANNING = "assay.planning";
    public static final String PREVIEWS = "assay.previews";
    public static final String FINAL_STATES = "assay.final-states";
    public static final String SOLUTIONS = "assay.solutions";
    public static final String DEAD_LETTERS = "assay.dead-letters";
    public static final List<String> ALL =
            List.of(QUERY_REQUESTS, QUERY_RESULTS, PLANNING, PREVIEWS, FINAL_STATES, SOLUTIONS, DEAD_LETTERS);

    private Topics() {}
}
