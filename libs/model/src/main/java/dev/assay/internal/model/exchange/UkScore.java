package dev.assay.internal.model.exchange;

import dev.assay.internal.model.Decimals;
import org.jspecify.annotations.Nullable;

/** Each transplant's score, with a bonus where its donor is close in age to the one who gives next (Manlove and O'Malley, 2014). */
final class UkScore implements Level {
    @Override
    public String name() {
        return "uk-score";
    }

    @Override
    public String title() {
        return "Highest UK score";
    }

    @Override
    public long of(Exchange exchange) {
        long score = 0;
        for (int place = 0; place < exchange.length(); place++) {
            int next = exchange.isChain() && place == exchange.length() - 1
                    ? exchange.lastDonor()
                    : exchange.donor(place + 1);
            score += exchange.at().score(exchange.arcs()[place]) + (next < 0 ? 0 : exchange.ageBonus(place, next));
        }
        return score;
    }

    @Override
    public long ofArc(Situation at, int arc) {
        Double age = at.donor(at.pool.donorOf()[arc]).age();
        return at.score(arc) + ageBonus(age, age);
    }

    @Override
    public boolean looksInside() {
        return true;
    }

    /** 3 for a gap of up to 20 years, and (70 − gap)² / 100,000. Nothing where an age is unknown. */
    static long ageBonus(@Nullable Double first, @Nullable Double second) {
        if (first == null || second == null) {
            return 0;
        }
        // In doubles, 38.2 - 18.2 is over 20. Ages count to a millionth of a year.
        long millionths = Math.abs(Math.round(first * Decimals.ONE) - Math.round(second * Decimals.ONE));
        double gap = Math.abs(first - second);
        return (millionths <= 20 * Decimals.ONE ? 3 * Decimals.ONE : 0) + Math.round((70 - gap) * (70 - gap) * 10);
    }
}
