package dev.assay.internal.model.exchange;

import java.util.Arrays;

/** The transplants' scores, and the end value of each donor with whom a chain ends. */
final class Score implements Level {
    @Override
    public String name() {
        return "score";
    }

    @Override
    public String title() {
        return "Highest score";
    }

    @Override
    public long of(Exchange exchange) {
        int last = exchange.isChain() ? exchange.lastDonor() : -1;
        long score = last < 0 ? 0 : exchange.at().donor(last).endValue();
        for (int arc : exchange.arcs()) {
            score += exchange.at().score(arc);
        }
        return score;
    }

    @Override
    public long ofIdle(Situation at, int altruist) {
        return at.donor(altruist).endValue();
    }

    @Override
    public long ofArc(Situation at, int arc) {
        return at.score(arc);
    }

    /** Ages choose another donor only below a level that looks inside. */
    @Override
    public long ofEnd(Situation at, int recipient) {
        return Arrays.stream(at.givers(recipient))
                .mapToLong(donor -> at.donor(donor).endValue())
                .max()
                .orElse(0);
    }
}
