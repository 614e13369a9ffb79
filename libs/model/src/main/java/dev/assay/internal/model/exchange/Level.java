package dev.assay.internal.model.exchange;

/** One rank of an objective: a sum over a plan's exchanges and idle altruists, in millionths. A further back-arc never makes it worse. */
public interface Level {
    /** As in {@code --objective} and in reports. */
    String name();

    /** Its aim, for a list to choose from. */
    String title();

    /** What a transplant adds. If the level looks inside exchanges, these amounts add up to no worse than it does. */
    long ofArc(Situation at, int arc);

    /** Likewise, what it adds that a chain ends with this recipient's donor. */
    default long ofEnd(Situation at, int recipient) {
        return 0;
    }

    /** Whether an exchange is more than its transplants and its end, so that it must be listed and cannot be priced. */
    default boolean looksInside() {
        return false;
    }

    default long of(Exchange exchange) {
        long sum = exchange.isChain() ? ofEnd(exchange.at(), exchange.recipient(exchange.length() - 1)) : 0;
        for (int arc : exchange.arcs()) {
            sum += ofArc(exchange.at(), arc);
        }
        return sum;
    }

    default long ofIdle(Situation at, int altruist) {
        return 0;
    }

    /** 1 if the aim is the most, and -1 if it is the fewest. */
    default int sign() {
        return 1;
    }
}
