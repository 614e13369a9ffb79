package dev.assay.internal.model.options;

/** What is to be packed in a graph. */
public enum GraphUse implements Choice {
    MATCHING("Pairs"),
    BIPARTITE("Pairs from two sides"),
    STABLE_SET("Conflicts"),
    FOREST("A network without loops");

    private final String title;

    GraphUse(String title) {
        this.title = title;
    }

    @Override
    public String title() {
        return title;
    }
}
