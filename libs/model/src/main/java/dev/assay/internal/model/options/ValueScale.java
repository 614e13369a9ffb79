package dev.assay.internal.model.options;

/** How values are compared. */
public enum ValueScale implements Choice {
    LINEAR("By their differences"),
    LOG("By their ratios");

    private final String title;

    ValueScale(String title) {
        this.title = title;
    }

    @Override
    public String title() {
        return title;
    }
}
