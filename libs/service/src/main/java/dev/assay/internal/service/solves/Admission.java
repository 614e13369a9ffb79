package dev.assay.internal.service.solves;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Lets solves start by their size. Large ones share a capacity, or run alone if they exceed it. Small ones always find room beside them. */
final class Admission {
    private static final int MOST_SMALL = 6;
    private static final int MOST_LARGE = 3;
    private static final int SMALL_SHARE = 50;
    private static final long LOOK_MILLIS = 200;

    private final long capacity;

    /** A monitor would wake all that wait, each time that one leaves. */
    private final Semaphore smallPlaces = new Semaphore(MOST_SMALL, true);

    private final Deque<Object> largeQueue = new ArrayDeque<>();

    private int large;
    private long used;

    Admission(long capacity) {
        this.capacity = capacity;
    }

    private boolean isSmall(long size) {
        return size <= capacity / SMALL_SHARE;
    }

    /** Waits for room. Says false if it was given up first. */
    boolean enter(long size, BooleanSupplier givenUp) throws InterruptedException {
        if (!isSmall(size)) {
            return enterLarge(size, givenUp);
        }
        while (!smallPlaces.tryAcquire(LOOK_MILLIS, TimeUnit.MILLISECONDS)) {
            if (givenUp.getAsBoolean()) {
                return false;
            }
        }
        return true;
    }

    private synchronized boolean enterLarge(long size, BooleanSupplier givenUp) throws InterruptedException {
        Object ticket = new Object();
        largeQueue.addLast(ticket);
        try {
            while (!ticket.equals(largeQueue.peekFirst())
                    || large >= MOST_LARGE
                    || (large > 0 && used + size > capacity)) {
                if (givenUp.getAsBoolean()) {
                    return false;
                }
                wait(LOOK_MILLIS);
            }
            large++;
            used += size;
            return true;
        } finally {
            largeQueue.remove(ticket);
        }
    }

    void leave(long size) {
        if (isSmall(size)) {
            smallPlaces.release();
        } else {
            leaveLarge(size);
        }
    }

    private synchronized void leaveLarge(long size) {
        large--;
        used -= size;
        notifyAll();
    }
}
