package dev.assay.internal.engine.families.kidney;

import dev.assay.internal.engine.family.Family;
import dev.assay.internal.engine.family.Guarantee;
import dev.assay.internal.engine.family.Iterations;
import dev.assay.internal.engine.family.MarginalGains;
import dev.assay.internal.engine.family.Solver;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Problem;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Optional;

/** Kidney exchange. Arcs are shared between columns, so the paper's theorems do not apply; the certificate does. */
public final class KidneyExchange implements Family {
    private final KidneyPool pool;
    private final ExchangeGraph graph;
    private final int[] offers;

    private KidneyExchange(KidneyPool pool) {
        this.pool = pool;
        graph = ExchangeGraph.of(pool);
        offers = new int[graph.vertices()];
        Arrays.stream(graph.heads()).forEach(recipient -> offers[recipient]++);
    }

    public static Optional<Family> recognise(Problem problem) {
        return problem.constraints() instanceof KidneyPool pool
                ? Optional.of(new KidneyExchange(pool))
                : Optional.empty();
    }

    @Override
    public String name() {
        return "kidney-exchange";
    }

    @Override
    public Guarantee guarantee() {
        return new Guarantee("diving", 0, "no fixed ratio; the certificate shows what was reached");
    }

    /** Borrowed from hypergraph matching, with exchanges as the edges. */
    @Override
    public Iterations iterations(double epsilon) {
        return Iterations.columnSparse(Math.max(graph.maxCycle(), graph.maxChain() + 1), graph.vertices(), epsilon);
    }

    @Override
    public Solver open(Cancellation cancellation) {
        return new KidneySolver(pool, graph, cancellation);
    }

    @Override
    public Optional<MarginalGains> marginalGains(MarginalGains.Odds odds, Cancellation cancellation) {
        return Optional.of(new ExchangeGains(graph, odds, cancellation));
    }

    /** A chain is worth something from its start. In a cycle, the recipient with the fewest offers goes first. */
    @Override
    public int[] testingOrder(int[] part) {
        int[] order = part.clone();
        if (!graph.isChain(part)) {
            IntArrays.mergeSort(order, (a, b) -> offers[graph.heads()[a]] - offers[graph.heads()[b]]);
        }
        return order;
    }
}
