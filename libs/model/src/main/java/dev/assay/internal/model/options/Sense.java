package dev.assay.internal.model.options;

/** Which way an objective goes. */
public enum Sense implements Choice {
    MAX("Maximise"),
    MIN("Minimise");

    private final String title;

    Sense(String title) {
        this.title = title;
    }

    @Override
    public String title() {
        return title;
    }
}
