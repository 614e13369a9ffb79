package dev.assay.internal.formats.text;

import dev.assay.internal.model.InvalidInputException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;

/** Refuses a file once the heap is nearly full. Left to itself, the collector would struggle on for minutes. */
final class Heap {
    static final String TOO_SMALL = "the file is too large for the memory that Java has here, "
            + (Runtime.getRuntime().maxMemory() >> 20)
            + " MB. Split the problem, or allow more, as with ASSAY_JAVA_OPTS=-Xmx8g.";

    private static final double FULL = 0.9;

    private Heap() {}

    /** A file is held whole while its items are made. */
    static void requireRoomFor(long bytes) {
        if (bytes > Runtime.getRuntime().maxMemory() / 2) {
            throw new InvalidInputException(TOO_SMALL);
        }
    }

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
