package dev.assay.internal.model.options;

/** The ways to choose queries. */
public enum StrategyName implements Choice {
    FRUGAL("As few tests as can be"),
    PAPER_ADAPTIVE("The paper's, in rounds"),
    PAPER_NONADAPTIVE("The paper's, all at once"),
    PLAN_AND_TEST("Today's practice: test the best possible plan, and plan again"),
    MATCH_RUN("One match run: test the best plan, and the other arcs among each exchange's people"),
    FAILURE_AWARE("The same for the plan that is best on average");

    private final String title;

    StrategyName(String title) {
        this.title = title;
    }

    @Override
    public String title() {
        return title;
    }

    public boolean isThePapers() {
        return this == PAPER_ADAPTIVE || this == PAPER_NONADAPTIVE;
    }

    /** Whether it is one of the ways in which programmes work today. */
    public boolean isPractice() {
        return this != FRUGAL && !isThePapers();
    }
}
