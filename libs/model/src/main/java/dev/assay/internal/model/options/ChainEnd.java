package dev.assay.internal.model.options;

/** What becomes of a chain's last donor, and of an altruist with no chain. */
public enum ChainEnd implements Choice {
    WAITING_LIST("Gives to the waiting list"),
    BRIDGE("Stays on as a bridge donor");

    private final String title;

    ChainEnd(String title) {
        this.title = title;
    }

    @Override
    public String title() {
        return title;
    }
}
