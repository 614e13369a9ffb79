package dev.assay.internal.messaging;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** A request to the broker costs more than its records. So while many campaigns are busy, and waiting anyway, their records go together. For one thread. */
final class Crowd {
    private static final int MANY = 8;
    private static final long LATELY = TimeUnit.SECONDS.toNanos(1);
    private static final long PAUSE = TimeUnit.MILLISECONDS.toNanos(100);

    private final Set<String> campaigns = new HashSet<>();
    private long countedFrom = System.nanoTime();
    private long crowdedUntil = countedFrom;

    void note(String campaignId) {
        long now = System.nanoTime();
        if (now - countedFrom > LATELY) {
            campaigns.clear();
            countedFrom = now;
        }
        campaigns.add(campaignId);
        if (campaigns.size() >= MANY) {
            crowdedUntil = now + LATELY;
        }
    }

    /** Waits for more records, if more are likely to come. */
    void gather() {
        if (System.nanoTime() - crowdedUntil < 0) {
            LockSupport.parkNanos(PAUSE);
        }
    }
}
