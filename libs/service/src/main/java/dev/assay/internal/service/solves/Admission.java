package dev.assay.internal.service.solves;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;

/** Lets solves start by their size. Large ones share a capacity, or run alone if they exceed it. Small ones always find room beside them. */
final class Admission {
    private static final int MOST_SMALL = 6;
    private static final int MOST_LARGE = 3;
    private static final int SMALL_SHARE = 50;
    private static final long LOOK_MILLIS = 200;

    private final long capacity;
    private final Deque<Object> largeQueue = new ArrayDeque<>();
    private int small;
    private int large;
    private long used;

    Admission(long capacity) {
        this.capacity = capacity;
    }

    private boolean isSmall(long size) {
        return size <= capacity / SMALL_SHARE;
    }

    /** Waits for room, large ones in turn. Says false if it was given up first. */
    synchronized boolean enter(long size, BooleanSupplier givenUp) throws InterruptedException {
        Object ticket = new Object();
        if (!isSmall(size)) {
            largeQueue.addLast(ticket);
        }
        try {
            while (isSmall(size)
                    ? small >= MOST_SMALL
                    : !ticket.equals(largeQueue.peekFirst())
                            || large >= MOST_LARGE
                            || (large > 0 && used + size > capacity)) {
                if (givenUp.getAsBoolean()) {
                    return false;
                }
                wait(LOOK_MILLIS);
            }
            count(size, 1);
            return true;
        } finally {
            largeQueue.remove(ticket);
        }
    }

    synchronized void leave(long size) {
        count(size, -1);
        notifyAll();
    }

    private void count(long size, int change) {
        if (isSmall(size)) {
            small += change;
        } else {
            large += change;
            used += change * size;
        }
    }
}
