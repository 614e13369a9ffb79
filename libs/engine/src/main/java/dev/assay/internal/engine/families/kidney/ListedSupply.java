package dev.assay.internal.engine.families.kidney;

import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.lp.LpUnits;
import dev.assay.internal.model.Seeds;
import dev.assay.internal.model.exchange.Exchanges;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** For goals that look inside exchanges: a list, which has their values on each floor and then on the goal. A pass is linear in it. */
record ListedSupply(ExchangeGraph graph, Exchanges list, LpUnits units) implements Supply {
    /** Less than any step of a goal, and more than the error of a profit. */
    private static final double JITTER = 1e-5;

    double[] profits(double[] prices, double[] rates) {
        double[] profits = new double[list.size()];
        for (int column = 0; column <= rates.length; column++) {
            double rate = column < rates.length ? rates[column] : units.scale() / units.grid();
            long[] values = list.values().get(column);
            for (int exchange = 0; rate != 0 && exchange < profits.length; exchange++) {
                profits[exchange] += rate * values[exchange];
            }
        }
        for (int exchange = 0; exchange < profits.length; exchange++) {
            profits[exchange] -= sum(prices, exchange);
        }
        return profits;
    }

    private double sum(double[] byVertex, int exchange) {
        int anchor = anchor(exchange);
        double sum = anchor >= graph.recipients() ? byVertex[anchor] : 0;
        for (int place = list.length(exchange) - 1; place >= 0; place--) {
            sum += byVertex[list.recipient(exchange, place)];
        }
        return sum;
    }

    private int anchor(int exchange) {
        return graph.tails()[list.arc(exchange, 0)];
    }

    /** Later anchors are steered away from the members of earlier ones, so that a pass yields columns that fit together. */
    @Override
    public Pass price(double[] prices, double[] rates, Cancellation cancellation, BooleanSupplier unwanted) {
        cancellation.check();
        double[] profits = profits(prices, rates);
        double[] raises = new double[prices.length];
        Arrays.fill(raises, NEGLIGIBLE);
        double[] crowding = new double[prices.length];
        List<int[]> found = new ArrayList<>();
        int[] gainful = IntStream.range(0, profits.length)
                .filter(exchange -> profits[exchange] > 0)
                .toArray();
        for (int next = 0; next < gainful.length; ) {
            int anchor = anchor(gainful[next]);
            int choice = -1;
            double most = Double.NEGATIVE_INFINITY;
            for (; next < gainful.length && anchor(gainful[next]) == anchor; next++) {
                double profit = profits[gainful[next]];
                raises[anchor] = Math.max(raises[anchor], profit + NEGLIGIBLE);
                if (profit > WORTH_ADDING && profit > most && profit - sum(crowding, gainful[next]) > most) {
                    choice = gainful[next];
                    most = profit - sum(crowding, choice);
                }
            }
            if (choice >= 0) {
                found.add(list.arcs(choice));
                for (int place = list.length(choice) - 1; place >= 0; place--) {
                    crowding[list.recipient(choice, place)] += profits[choice] / list.length(choice);
                }
            }
        }
        return new Pass(found, raises, Arrays.stream(raises).sum(), (long) list.size() * (1 + rates.length));
    }

    /** Ties fall evenly on all anchors. */
    @Override
    public Sample near(double[] prices, double[] rates, double threshold, int most, Cancellation cancellation) {
        double[] profits = profits(prices, rates);
        int[] above = IntStream.range(0, profits.length)
                .filter(exchange -> profits[exchange] > threshold)
                .toArray();
        if (above.length > most) {
            Arrays.stream(above).forEach(exchange -> profits[exchange] += JITTER * Seeds.uniform(exchange));
            IntArrays.quickSort(above, (a, b) -> Double.compare(profits[b], profits[a]));
        }
        return new Sample(Arrays.stream(above).limit(most).mapToObj(list::arcs).toList(), above.length <= most);
    }
}
