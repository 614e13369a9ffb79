package dev.assay.internal.model.exchange;

/** One rank of an objective: a sum over a plan's exchanges and idle altruists, in millionths. A further back-arc never makes it worse. */
public interface Level {
    /** As in {@code --objective} and in reports. */
    String name();

    long of(Exchange exchange);

    default long ofIdle(Situation at, int altruist) {
        return 0;
    }

    /** 1 if the aim is the most, and -1 if it is the fewest. */
    default int sign() {
        return 1;
    }
}
