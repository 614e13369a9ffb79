package dev.assay.internal.model.options;

/** What the first line of an edge list is. */
public enum FirstLine implements Choice {
    HEADER("A header, or the sizes"),
    EDGE("An edge");

    private final String title;

    FirstLine(String title) {
        this.title = title;
    }

    @Override
    public String title() {
        return title;
    }
}
