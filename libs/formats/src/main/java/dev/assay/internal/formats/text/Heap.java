package dev.assay.internal.formats.text;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;

/** Refuses a file once the heap is nearly full. Left to itself, the collector would struggle on for minutes. */
final class Heap {
    private static final double FULL = 0.9;

    private Heap() {}

    static boolean isNearlyFull() {
        if (!wasFullWhenCollected()) {
            return false;
        }
        // The last collection may be an old one.
        ManagementFactory.getMemoryMXBean().gc();
        return wasFullWhenCollected();
    }

    /** Only the pool of long-lived objects supports a threshold on its usage. */
    private static boolean wasFullWhenCollected() {
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
                .map(MemoryPoolMXBean::getCollectionUsage)
                .anyMatch(usage -> usage != null && usage.getMax() > 0 && usage.getUsed() > FULL * usage.getMax());
    }
}
