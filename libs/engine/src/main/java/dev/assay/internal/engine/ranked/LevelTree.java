package dev.assay.internal.engine.ranked;

import dev.assay.internal.audit.Proof;
import dev.assay.internal.engine.family.Effort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** Branches on arcs, depth first, until every leaf's bound is low enough. Arcs are chosen by what branching on them has done so far. */
final class LevelTree {
    private static final int DEEPEST = 400;

    /** At each node, so many arcs with no record yet are tried out. */
    private static final int TRIED = 6;

    /** For each unit of effort. */
    private static final long WORK = 60_000_000;

    private final Stage stage;
    private final StageLp lp;
    private final LongPredicate enough;
    private final Function<Prices, Proof.Node> leaves;
    private final List<Proof.Node> tree = new ArrayList<>();
    private final BitSet with = new BitSet();
    private final BitSet without = new BitSet();

    /** For each arc that has been tried: the product of the falls of the bound on its two sides, for each unit of share. */
    private final Map<Integer, Double> record = new HashMap<>();

    private int @Nullable [] better;

    LevelTree(StageLp lp, LongPredicate enough, Function<Prices, Proof.Node> leaves) {
        stage = lp.stage();
        this.lp = lp;
        this.enough = enough;
        this.leaves = leaves;
    }

    /** Empty if the work runs out, or if there is a plan that is too good. */
    Optional<List<Proof.Node>> grow(int[] exchanges, Effort effort) {
        return close(exchanges, lp.work() + WORK * effort.factor(), 0) ? Optional.of(tree) : Optional.empty();
    }

    /** The plan that was too good, if there was one. */
    Optional<int[]> better() {
        return Optional.ofNullable(better);
    }

    private boolean close(int[] exchanges, long workLimit, int depth) {
        StageLp.Point point = solve(exchanges);
        if (enough.test(point.prices().ceiling())) {
            tree.add(leaves.apply(point.prices()));
            return true;
        }
        if (point.whole() && stage.fit(point.exchanges()) && stage.meetsFloors(point.exchanges())) {
            better = point.exchanges();
            return false;
        }
        int arc = depth == DEEPEST || lp.work() > workLimit ? -1 : choose(point, exchanges);
        if (arc < 0) {
            return false;
        }
        tree.add(new Proof.Branch(arc));
        for (BitSet side : List.of(with, without)) {
            side.set(arc);
            boolean closed = close(agreeing(exchanges), workLimit, depth + 1);
            side.clear(arc);
            if (!closed) {
                return false;
            }
        }
        return true;
    }

    private int[] agreeing(int[] exchanges) {
        return Arrays.stream(exchanges)
                .filter(stage.all().agreeing(with, without))
                .toArray();
    }

    private StageLp.Point solve(int[] exchanges) {
        return lp.solve(exchanges, WholePlans.receiving(stage.all(), with));
    }

    private int choose(StageLp.Point point, int[] exchanges) {
        Map<Integer, Double> flows = new TreeMap<>();
        for (int i = 0; i < point.shares().length; i++) {
            for (int arc : stage.all().arcs(point.exchanges()[i])) {
                flows.merge(arc, point.shares()[i], Double::sum);
            }
        }
        flows.replaceAll((arc, flow) -> with.get(arc) ? 0 : flow * (1 - flow));
        flows.values().removeIf(balance -> balance < StageLp.TINY);
        flows.entrySet().stream()
                .filter(arc -> !record.containsKey(arc.getKey()))
                .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
                .limit(TRIED)
                .toList()
                .forEach(arc -> record.put(
                        arc.getKey(),
                        fall(with, arc.getKey(), point, exchanges)
                                * fall(without, arc.getKey(), point, exchanges)
                                / arc.getValue()));
        return flows.entrySet().stream()
                .max(Comparator.comparingDouble(arc -> arc.getValue() * record.getOrDefault(arc.getKey(), 0.0)))
                .map(Map.Entry::getKey)
                .orElse(-1);
    }

    private double fall(BitSet side, int arc, StageLp.Point point, int[] exchanges) {
        side.set(arc);
        double fall = point.prices().bound - solve(agreeing(exchanges)).prices().bound;
        side.clear(arc);
        return Math.max(StageLp.TINY, Math.min(fall, 0.01 * Math.abs(point.prices().bound) + 1));
    }
}
