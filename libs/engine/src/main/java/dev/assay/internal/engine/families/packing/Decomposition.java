package dev.assay.internal.engine.families.packing;

import dev.assay.internal.model.Packing;
import it.unimi.dsi.fastutil.longs.LongArrayList;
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

    /** A resource's load from each position up to the next, with a cursor that walks along them. */
    private static final class Load {
        private final LongArrayList positions = LongArrayList.of(0);
        private final LongArrayList amounts = LongArrayList.of(0);
        private int cursor;

        void seek(long position) {
            int found = Arrays.binarySearch(positions.elements(), 0, positions.size(), position);
            cursor = found >= 0 ? found : -found - 2;
        }

        /** Moves on to a position that is no further than the {@link #nextChange}. */
        void advance(long position) {
            cursor += nextChange() == position ? 1 : 0;
        }

        long nextChange() {
            return cursor + 1 < positions.size() ? positions.getLong(cursor + 1) : Long.MAX_VALUE;
        }

        long amount() {
            return amounts.getLong(cursor);
        }

        /** Between two positions at the cursor. */
        void add(long from, long to, long more) {
            if (to < nextChange()) {
                split(to);
            }
            if (from > positions.getLong(cursor)) {
                split(from);
                cursor++;
            }
            amounts.set(cursor, amount() + more);
        }

        private void split(long position) {
            positions.add(cursor + 1, position);
            amounts.add(cursor + 1, amount());
        }
    }

    private final Packing packing;
    private final long length;

    private final Map<Integer, Load> loads = new HashMap<>();

    private final List<Stretch> stretches = new ArrayList<>();

    Decomposition(Packing packing, int shares) {
        this.packing = packing;
        length = shares * UNIT;
    }

    /** Lets the item cover its share at the first positions from {@code start} where it fits. Says whether there was room. */
    boolean insert(int item, double share, long start) {
        List<Load> used = Arrays.stream(packing.uses()[item])
                .mapToObj(resource -> loads.computeIfAbsent(resource, unused -> new Load()))
                .toList();
        used.forEach(load -> load.seek(start));
        long wanted = (long) (share * UNIT);
        for (long from = start; wanted > 0 && from < length; ) {
            long to = length;
            boolean fits = true;
            for (int i = 0; i < used.size(); i++) {
                used.get(i).advance(from);
                to = Math.min(to, used.get(i).nextChange());
                fits &= used.get(i).amount() + packing.amounts()[item][i]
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

    private void cover(Stretch stretch, List<Load> used) {
        for (int i = 0; i < used.size(); i++) {
            used.get(i).add(stretch.from, stretch.to, packing.amounts()[stretch.item][i]);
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
