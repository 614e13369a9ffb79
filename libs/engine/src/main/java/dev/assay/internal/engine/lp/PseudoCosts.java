package dev.assay.internal.engine.lp;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;

/** Learns how far the bound falls, for each unit of share, when an item is forced in or out. */
final class PseudoCosts {
    private static final double LEAST = 1e-6;

    private static final class Side {
        final Map<Integer, DoubleSummaryStatistics> byItem = new HashMap<>();
        final DoubleSummaryStatistics all = new DoubleSummaryStatistics();

        double fall(int item, double distance) {
            double usual = all.getSum() > 0 ? all.getAverage() : 1;
            DoubleSummaryStatistics own = byItem.get(item);
            // An item that has not been tried counts for more than the usual, so that it will be.
            return Math.max(LEAST * usual, distance * (own == null ? 2 * usual : own.getAverage()));
        }
    }

    private final Side in = new Side();
    private final Side out = new Side();

    void observe(int item, double share, boolean forcedIn, double fall) {
        double distance = forcedIn ? 1 - share : share;
        if (distance > LEAST && Double.isFinite(fall)) {
            Side side = forcedIn ? in : out;
            double rate = Math.max(0, fall) / distance;
            side.all.accept(rate);
            side.byItem
                    .computeIfAbsent(item, unused -> new DoubleSummaryStatistics())
                    .accept(rate);
        }
    }

    /** The item with the highest product of its two expected falls; the first on a tie. */
    int choose(int[] candidates, double[] shares) {
        int best = candidates[0];
        double bestScore = 0;
        for (int item : candidates) {
            double score = in.fall(item, 1 - shares[item]) * out.fall(item, shares[item]);
            if (score > bestScore) {
                best = item;
                bestScore = score;
            }
        }
        return best;
    }
}
