package dev.assay.internal.engine.families.kidney;

import dev.assay.internal.engine.lp.LpUnits;
import dev.assay.internal.model.exchange.ArcSum;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * What exchanges add to one rank of a search, in millionths.
 *
 * @param sum the same by arcs and ends. If the goal looks inside exchanges, it stands in where they are too many to list
 * @param inside what an exchange adds, if that is no sum
 * @param trust for each arc, a factor on all that needs it. It suits only a search of one rank
 * @param tolerance the share of the optimum that a solve may leave. Only a guide has any, since its last digits are moot
 */
record Goal(ArcSum sum, @Nullable ToLongFunction<int[]> inside, double @Nullable [] trust, double tolerance) {
    Goal(ArcSum sum, @Nullable ToLongFunction<int[]> inside) {
        this(sum, inside, null, 0);
    }

    long of(int[] exchange) {
        return inside == null ? sum.of(exchange) : inside.applyAsLong(exchange);
    }

    long of(List<int[]> exchanges) {
        return exchanges.stream().mapToLong(this::of).sum();
    }

    Goal asSum() {
        return new Goal(sum, null, trust, tolerance);
    }

    /** With the trusts. A cycle needs all its arcs. A chain may end early, so each of its arcs needs only those before it. */
    double worth(int[] exchange, LpUnits units) {
        if (trust == null) {
            return units.cost(of(exchange));
        }
        double gain = 0;
        double survival = 1;
        double chainWorth = 0;
        for (int arc : exchange) {
            double cost = units.cost(sum.arcs()[arc]);
            gain += cost;
            survival *= trust[arc];
            chainWorth += cost * survival;
        }
        return sum.pool().fromAltruist(exchange[0])
                ? chainWorth
                        + survival * units.cost(sum.ends()[sum.pool().recipientOf()[exchange[exchange.length - 1]]])
                : gain * survival;
    }
}
