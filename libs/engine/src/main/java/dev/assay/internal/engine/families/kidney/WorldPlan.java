package dev.assay.internal.engine.families.kidney;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A good plan of the exchanges that pass in one world, kept up by local search as exchanges are added. It is a guide, and proves nothing. */
final class WorldPlan {
    /** Exchanges are the same if they are identical. */
    static final class Exchange {
        final int[] vertices;
        final double value;

        Exchange(int[] vertices, double value) {
            this.vertices = vertices;
            this.value = value;
        }
    }

    /** Keeps the search quick where many exchanges pass, and one more matters little. */
    private static final int MOST_THROUGH_A_VERTEX = 12;

    private final List<List<Exchange>> through;
    private final @Nullable Exchange[] holders;
    private final boolean[] pinned;

    /** Each change, so that a move can be tried and undone: the vertex, and who held it. */
    private final IntArrayList changed = new IntArrayList();

    private final List<@Nullable Exchange> before = new ArrayList<>();

    WorldPlan(int vertices) {
        through = IntStream.range(0, vertices)
                .<List<Exchange>>mapToObj(vertex -> new ArrayList<>(0))
                .toList();
        holders = new Exchange[vertices];
        pinned = new boolean[vertices];
    }

    void add(Exchange exchange) {
        for (int vertex : exchange.vertices) {
            if (through.get(vertex).size() < MOST_THROUGH_A_VERTEX) {
                through.get(vertex).add(exchange);
            }
        }
        adopt(exchange);
    }

    /** Moves that gain nothing are taken too, since they open the way for others. */
    private void adopt(Exchange exchange) {
        if (move(exchange, 1) < 0) {
            undo(0);
        }
        changed.clear();
        before.clear();
    }

    void improve() {
        for (int vertex = 0; vertex < holders.length; vertex++) {
            for (Exchange exchange : through.get(vertex)) {
                if (holders[vertex] == null) {
                    adopt(exchange);
                }
            }
        }
    }

    /** What the plan would gain, or lose, by having this exchange. */
    double gain(Exchange exchange) {
        double gain = move(exchange, 1);
        undo(0);
        return gain;
    }

    /** Puts an exchange in, and mends what that breaks. Mending may in turn break others, to this depth. */
    private double move(Exchange exchange, int depth) {
        int start = changed.size();
        double gain = exchange.value;
        for (int vertex : exchange.vertices) {
            Exchange holder = holders[vertex];
            if (holder != null) {
                gain -= holder.value;
                hold(holder.vertices, null);
            }
        }
        int end = changed.size();
        hold(exchange.vertices, exchange);
        pin(exchange, true);
        for (int freed = start; freed < end; freed++) {
            gain += holders[changed.getInt(freed)] == null ? mend(changed.getInt(freed), depth) : 0;
        }
        pin(exchange, false);
        return gain;
    }

    private double mend(int vertex, int depth) {
        Exchange best = null;
        double most = 0;
        for (Exchange exchange : through.get(vertex)) {
            if (exchange.value > most && fits(exchange, depth > 0)) {
                int mark = changed.size();
                double gain = depth > 0 ? move(exchange, depth - 1) : exchange.value;
                undo(mark);
                best = gain > most ? exchange : best;
                most = Math.max(most, gain);
            }
        }
        return best == null ? 0 : move(best, Math.max(0, depth - 1));
    }

    private boolean fits(Exchange exchange, boolean mayDisplace) {
        for (int vertex : exchange.vertices) {
            if (mayDisplace ? pinned[vertex] : holders[vertex] != null) {
                return false;
            }
        }
        return true;
    }

    private void pin(Exchange exchange, boolean fast) {
        for (int vertex : exchange.vertices) {
            pinned[vertex] = fast;
        }
    }

    private void hold(int[] vertices, @Nullable Exchange holder) {
        for (int vertex : vertices) {
            changed.add(vertex);
            before.add(holders[vertex]);
            holders[vertex] = holder;
        }
    }

    private void undo(int mark) {
        while (changed.size() > mark) {
            holders[changed.popInt()] = before.remove(before.size() - 1);
        }
    }
}
