package dev.assay.internal.model.options;

/** What is done about an overdue test. A failed or retracted one is retried if overdue ones are, and abandoned otherwise. */
public enum OnDeadline implements Choice {
    WAIT("Let me decide"),
    RETRY("Order it once more"),
    ABANDON("Go on without it");

    private final String title;

    OnDeadline(String title) {
        this.title = title;
    }

    @Override
    public String title() {
        return title;
    }
}
