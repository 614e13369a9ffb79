package dev.assay.internal.engine.families.matroid;

import dev.assay.internal.model.Matroid;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An independent set of a transversal matroid, with a slot for each member. Each question is one alternating search. */
final class Assignment implements IndependentSet {
    private final int[][] slotsOf;
    private final int[][] applicants;
    private final int[] slotOf;
    private final int[] holders;
    private final int[] reachedFrom;
    private final int[] marks;

    /** Slots from which no free one can be reached. That stays so until a member leaves. */
    private final BitSet hopeless = new BitSet();

    private final IntArrayList reached = new IntArrayList();
    private int mark;

    Assignment(int[][] slotsOf, int[][] applicants) {
        this.slotsOf = slotsOf;
        this.applicants = applicants;
        slotOf = new int[slotsOf.length];
        Arrays.fill(slotOf, -1);
        holders = new int[applicants.length];
        Arrays.fill(holders, -1);
        reachedFrom = new int[applicants.length];
        marks = new int[applicants.length];
    }

    /** For each slot, the elements that can take it. */
    static int[][] applicants(Matroid.Transversal matroid) {
        List<IntArrayList> lists =
                Stream.generate(IntArrayList::new).limit(matroid.slots().size()).toList();
        IntStream.range(0, matroid.items().length)
                .forEach(element -> Arrays.stream(matroid.slotsOf()[element])
                        .forEach(slot -> lists.get(slot).add(element)));
        return lists.stream().map(IntArrayList::toIntArray).toArray(int[][]::new);
    }

    /** A free slot that the element can get by moving others on, or -1. */
    private int search(int element, boolean skipHopeless) {
        mark++;
        reached.clear();
        for (int next = -1; next < reached.size(); next++) {
            int mover = next < 0 ? element : holders[reached.getInt(next)];
            for (int slot : slotsOf[mover]) {
                if (marks[slot] != mark && !(skipHopeless && hopeless.get(slot))) {
                    marks[slot] = mark;
                    reachedFrom[slot] = mover;
                    if (holders[slot] < 0) {
                        return slot;
                    }
                    reached.add(slot);
                }
            }
        }
        reached.forEach(hopeless::set);
        return -1;
    }

    @Override
    public boolean canAdd(int element) {
        return search(element, true) >= 0;
    }

    @Override
    public void add(int element) {
        for (int slot = search(element, true); slot >= 0; ) {
            int mover = reachedFrom[slot];
            int vacated = slotOf[mover];
            holders[slot] = mover;
            slotOf[mover] = slot;
            slot = vacated;
        }
    }

    @Override
    public void remove(int element) {
        holders[slotOf[element]] = -1;
        slotOf[element] = -1;
        hopeless.clear();
    }

    @Override
    public int[] circuit(int element) {
        search(element, false);
        return reached.intStream().map(slot -> holders[slot]).toArray();
    }

    @Override
    public int[] replacements(int member) {
        marks[slotOf[member]] = ++mark;
        BitSet found = new BitSet();
        for (IntArrayList freed = IntArrayList.of(slotOf[member]); !freed.isEmpty(); ) {
            for (int element : applicants[freed.popInt()]) {
                if (slotOf[element] < 0) {
                    found.set(element);
                } else if (marks[slotOf[element]] != mark) {
                    marks[slotOf[element]] = mark;
                    freed.add(slotOf[element]);
                }
            }
        }
        return found.stream().toArray();
    }
}
