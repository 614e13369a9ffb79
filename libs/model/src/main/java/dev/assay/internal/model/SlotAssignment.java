package dev.assay.internal.model;

import java.util.Arrays;

/** Gives elements of a transversal matroid a slot each, by augmenting paths (Kuhn 1955). An element costs O(edges) at worst. */
public final class SlotAssignment {
    private final int[][] slotsOf;
    private final int[] slotOf;
    private final int[] holders;
    private final int[] reachedFrom;
    private final int[] queue;

    /** After a search that fails its slots stay marked, since no later path can pass through them. */
    private final boolean[] marked;

    public SlotAssignment(Matroid.Transversal matroid) {
        int slots = matroid.slots().size();
        slotsOf = matroid.slotsOf();
        slotOf = new int[slotsOf.length];
        Arrays.fill(slotOf, -1);
        holders = new int[slots];
        Arrays.fill(holders, -1);
        reachedFrom = new int[slots];
        queue = new int[slots];
        marked = new boolean[slots];
    }

    /** Finds a slot for a new element, moving others on if need be, and says whether there was one. */
    public boolean add(int element) {
        int reached = 0;
        for (int next = -1; next < reached; next++) {
            int mover = next < 0 ? element : holders[queue[next]];
            for (int slot : slotsOf[mover]) {
                if (marked[slot]) {
                    continue;
                }
                reachedFrom[slot] = mover;
                if (holders[slot] < 0) {
                    Arrays.stream(queue, 0, reached).forEach(passed -> marked[passed] = false);
                    moveInto(slot);
                    return true;
                }
                marked[slot] = true;
                queue[reached++] = slot;
            }
        }
        return false;
    }

    private void moveInto(int free) {
        for (int slot = free; slot >= 0; ) {
            int mover = reachedFrom[slot];
            int vacated = slotOf[mover];
            holders[slot] = mover;
            slotOf[mover] = slot;
            slot = vacated;
        }
    }
}
