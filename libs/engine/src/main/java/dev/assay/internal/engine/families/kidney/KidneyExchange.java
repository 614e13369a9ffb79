package dev.assay.internal.engine.families.kidney;

import static dev.assay.internal.model.Weights.ABSENT;

import dev.assay.internal.engine.family.Family;
import dev.assay.internal.engine.family.Guarantee;
import dev.assay.internal.engine.family.Iterations;
import dev.assay.internal.engine.family.MarginalGains;
import dev.assay.internal.engine.family.Reordered;
import dev.assay.internal.engine.family.Solver;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Sets;
import dev.assay.internal.model.exchange.Commitments;
import dev.assay.internal.model.exchange.ExchangeWalk;
import dev.assay.internal.model.exchange.Exchanges;
import dev.assay.internal.model.exchange.Level;
import dev.assay.internal.model.exchange.Levels;
import dev.assay.internal.model.exchange.Objective;
import dev.assay.internal.model.exchange.Situation;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Kidney exchange. Arcs are shared between columns, so the paper's theorems do not apply; the certificate does. */
public final class KidneyExchange implements Family {
    private final Problem problem;
    private final ExchangeGraph graph;
    private final Commitments commitments;
    private final int[] offers;

    private KidneyExchange(Problem problem, ExchangeGraph graph, Commitments commitments) {
        this.problem = problem;
        this.graph = graph;
        this.commitments = commitments;
        offers = new int[graph.vertices()];
        Arrays.stream(graph.heads()).forEach(recipient -> offers[recipient]++);
    }

    public static Optional<Family> recognise(Problem problem) {
        return problem.constraints() instanceof KidneyPool pool
                ? Optional.of(new KidneyExchange(problem, ExchangeGraph.of(pool), Commitments.NONE))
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
        return new KidneySolver(graph, commitments, cancellation);
    }

    /** Required recipients rule few exchanges out, so a level that looks inside and has only those above it needs nearly all. */
    @Override
    public void requireSearchable() {
        Level leading = Levels.of(graph.pool().programme()).stream()
                .filter(level -> !level.equals(Levels.REQUIRED))
                .findFirst()
                .orElseThrow();
        if (leading.looksInside()
                && !ExchangeWalk.visit(
                        situation(problem.bestCase()), Exchanges.MOST, List.of(), (path, length) -> {})) {
            throw new InvalidInputException(
                    "an objective that starts with " + leading.name() + " takes a pool of up to " + Exchanges.MOST
                            + " possible exchanges, and this one has more. Lower max-chain or max-cycle, or rank transplants first.");
        }
    }

    private Situation situation(long[] weights) {
        return new Situation(graph.pool(), weights, commitments);
    }

    /** Under the plain score, the weights say all of that. */
    @Override
    public Family keeping(Commitments next) {
        boolean same = Arrays.equals(next.lockedArcs(), commitments.lockedArcs())
                && next.departed().equals(commitments.departed());
        return same || !problem.ranked() ? this : new KidneyExchange(problem, graph, next);
    }

    @Override
    public Optional<Reordered> reordered() {
        return Optional.of(SortedPool.of(problem, graph.pool()));
    }

    @Override
    public long[] gains(long[] weights) {
        Ranks ranks = new Ranks(graph, situation(weights));
        long[] blend = Guide.blend(ranks.levels).arcs();
        return IntStream.range(0, blend.length)
                .mapToLong(arc -> ranks.objective.free(arc) ? Math.max(0, blend[arc]) : ABSENT)
                .toArray();
    }

    @Override
    public UnaryOperator<int[]> supports(long[] weights, IntPredicate open, IntToDoubleFunction chance) {
        if (Levels.of(graph.pool().programme()).stream().noneMatch(Level::looksInside)) {
            return Family.super.supports(weights, open, chance);
        }
        Supports supports = new Supports(new Objective(situation(weights)), open);
        return part -> supports.of(part, chance);
    }

    @Override
    public Optional<MarginalGains> marginalGains(MarginalGains.Odds odds, Cancellation cancellation) {
        return Optional.of(new ExchangeGains(graph, odds, cancellation));
    }

    @Override
    public int[] within(int[] part) {
        KidneyPool pool = graph.pool();
        BitSet members = Sets.of(Arrays.stream(part)
                .flatMap(arc -> IntStream.of(pool.giver(arc), pool.recipientOf()[arc]))
                .toArray());
        return IntStream.range(0, problem.size())
                .filter(arc -> members.get(pool.giver(arc)) && members.get(pool.recipientOf()[arc]))
                .toArray();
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
