package dev.assay.internal.engine.ranked;

import dev.assay.internal.model.Seeds;
import dev.assay.internal.model.exchange.Exchanges;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** An LP's duals, and what they show of some exchanges. The bound holds whether or not the LP was solved to its end. */
final class Prices {
    /** Covers the error of these sums, in the LP's units. */
    private static final double ROUNDING = 1e-5;

    final double[] duals;
    final double bound;
    private final Stage stage;
    private final int[] exchanges;
    private final double[] profits;

    /** For each anchor its best profit, if above 0. */
    private final double[] best;

    Prices(Stage stage, double[] duals, int[] exchanges) {
        this.stage = stage;
        this.duals = duals;
        this.exchanges = exchanges;
        Exchanges all = stage.all();
        double[] prices = Arrays.copyOf(duals, all.at.members());
        for (int quota = 0; quota < all.quotas.size(); quota++) {
            double price = duals[prices.length + quota];
            all.quotas.get(quota).recipients().stream().forEach(recipient -> prices[recipient] += price);
        }
        profits = new double[exchanges.length];
        add(stage.goal(), 1);
        IntStream.range(0, stage.floors().size())
                .forEach(floor -> add(stage.floors().get(floor).goal(), duals[stage.firstFloorRow() + floor]));
        best = new double[prices.length];
        for (int i = 0; i < exchanges.length; i++) {
            int anchor = all.anchor(exchanges[i]);
            profits[i] -= anchor >= all.at.pool.recipients().size() ? prices[anchor] : 0;
            for (int place = all.length(exchanges[i]) - 1; place >= 0; place--) {
                profits[i] -= prices[all.recipient(exchanges[i], place)];
            }
            best[anchor] = Math.max(best[anchor], profits[i]);
        }
        double[] limits = stage.limits();
        bound = Arrays.stream(best).sum()
                + IntStream.range(0, duals.length)
                        .mapToDouble(row -> duals[row] * limits[row])
                        .sum();
    }

    private void add(Goal goal, double factor) {
        double scale = factor / goal.unit();
        for (int i = 0; scale != 0 && i < exchanges.length; i++) {
            profits[i] += scale * goal.values()[exchanges[i]];
        }
    }

    /** In millionths. */
    long ceiling() {
        return stage.goal().floor(bound);
    }

    /** For each anchor, its best exchange with a profit above this. Later anchors are steered away from the members of earlier ones. */
    int[] profitable(double least, BitSet known) {
        Exchanges all = stage.all();
        double[] crowding = new double[best.length];
        IntArrayList found = new IntArrayList();
        for (int from = 0, to = 0; from < exchanges.length; from = to) {
            int anchor = all.anchor(exchanges[from]);
            int choice = -1;
            double most = Double.NEGATIVE_INFINITY;
            for (; to < exchanges.length && all.anchor(exchanges[to]) == anchor; to++) {
                double profit = profits[to];
                if (profit > least && profit > most && !known.get(exchanges[to])) {
                    for (int place = all.length(exchanges[to]) - 1; place >= 0; place--) {
                        profit -= crowding[all.recipient(exchanges[to], place)];
                    }
                    choice = profit > most ? to : choice;
                    most = Math.max(most, profit);
                }
            }
            if (choice >= 0) {
                found.add(exchanges[choice]);
                for (int place = all.length(exchanges[choice]) - 1; place >= 0; place--) {
                    crowding[all.recipient(exchanges[choice], place)] +=
                            profits[choice] / all.length(exchanges[choice]);
                }
            }
        }
        return found.toIntArray();
    }

    private double loss(int place) {
        return best[stage.all().anchor(exchanges[place])] - profits[place];
    }

    /** Those that can be in a plan which adds this many millionths, and perhaps a few more. */
    int[] within(long added) {
        double slack = bound - added / stage.goal().unit() + ROUNDING;
        return IntStream.range(0, exchanges.length)
                .filter(i -> loss(i) <= slack)
                .map(i -> exchanges[i])
                .toArray();
    }

    /** At most so many of those, with the least loss. Ties fall evenly on all anchors. */
    int[] closest(long added, int most) {
        double slack = bound - added / stage.goal().unit() + ROUNDING;
        int[] places = IntStream.range(0, exchanges.length)
                .filter(i -> loss(i) <= slack)
                .toArray();
        double[] keys = Arrays.stream(places)
                .mapToDouble(i -> loss(i) + ROUNDING * Seeds.uniform(exchanges[i]))
                .toArray();
        double limit = places.length <= most
                ? Double.POSITIVE_INFINITY
                : Arrays.stream(keys).sorted().toArray()[most];
        return IntStream.range(0, places.length)
                .filter(i -> keys[i] < limit)
                .map(i -> exchanges[places[i]])
                .toArray();
    }
}
