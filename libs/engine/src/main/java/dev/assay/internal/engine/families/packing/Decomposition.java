package dev.assay.internal.engine.families.packing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.model.Packing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A weighted family of feasible plans, laid out along a line: the plan at a position holds the items that cover it. If every
 * item covers its LP share of a line of length K, the best position has 1/K of the LP value.
 */
final class Decomposition {
    /** The length of a whole share. */
    static final long UNIT = 1L << 30;

    private record Stretch(int item, long from, long to) {}

    private final Packing packing;
    private final long length;

    /** For each resource, its load from each position up to the next. */
    private final Map<Integer, NavigableMap<Long, Long>> loads = new HashMap<>();

    private final List<Stretch> stretches = new ArrayList<>();

    Decomposition(Packing packing, int shares) {
        this.packing = packing;
        length = shares * UNIT;
    }

    /** Lets the item cover its share at the first positions from {@code start} where it fits. Says whether there was room. */
    boolean insert(int item, double share, long start) {
        List<NavigableMap<Long, Long>> used = Arrays.stream(packing.uses()[item])
                .mapToObj(resource -> loads.computeIfAbsent(resource, unused -> new TreeMap<>(Map.of(0L, 0L))))
                .toList();
        long wanted = (long) (share * UNIT);
        for (long from = start; wanted > 0 && from < length; ) {
            long to = length;
            boolean fits = true;
            for (int i = 0; i < used.size(); i++) {
                to = Math.min(to, requireNonNullElse(used.get(i).higherKey(from), length));
                fits &= loadAt(used.get(i), from) + packing.amounts()[item][i]
                        <= packing.capacities()[packing.uses()[item][i]];
            }
            if (fits) {
                to = Math.min(to, from + wanted);
                wanted -= to - from;
                cover(new Stretch(item, from, to), used);
            }
            from = to;
        }
        return wanted == 0;
    }

    private static long loadAt(NavigableMap<Long, Long> load, long position) {
        return requireNonNull(load.floorEntry(position)).getValue();
    }

    private void cover(Stretch stretch, List<NavigableMap<Long, Long>> used) {
        for (int i = 0; i < used.size(); i++) {
            long before = loadAt(used.get(i), stretch.from);
            used.get(i).putIfAbsent(stretch.to, before);
            used.get(i).put(stretch.from, before + packing.amounts()[stretch.item][i]);
        }
        Stretch last = stretches.isEmpty() ? stretch : stretches.get(stretches.size() - 1);
        if (last.item == stretch.item && last.to == stretch.from) {
            stretches.set(stretches.size() - 1, new Stretch(last.item, last.from, stretch.to));
        } else {
            stretches.add(stretch);
        }
    }

    int[] best(long[] weights) {
        NavigableMap<Long, Long> changes = new TreeMap<>();
        for (Stretch stretch : stretches) {
            changes.merge(stretch.from, weights[stretch.item], Long::sum);
            changes.merge(stretch.to, -weights[stretch.item], Long::sum);
        }
        long value = 0;
        long bestValue = 0;
        long bestPosition = 0;
        for (Map.Entry<Long, Long> change : changes.entrySet()) {
            value += change.getValue();
            if (value > bestValue) {
                bestValue = value;
                bestPosition = change.getKey();
            }
        }
        long position = bestPosition;
        return stretches.stream()
                .filter(stretch -> stretch.from <= position && position < stretch.to)
                .mapToInt(Stretch::item)
                .toArray();
    }
}
