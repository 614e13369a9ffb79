package dev.assay.internal.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a problem of measurements says beyond its items. Only the units bear on a proof.
 *
 * @param measured whether values lie anywhere in their ranges, and not just at the ends
 * @param noise the standard deviation of a reading, as a score; 0 if it is not known
 * @param replicates by id: of how many readings a known result is the mean, if of several
 * @param descriptors by the side or group that they describe, or {@link Facet#ITEM}
 */
public record Screen(
        boolean measured,
        Units units,
        double noise,
        Map<String, Integer> replicates,
        Map<String, Descriptors> descriptors) {
    public static final Screen NONE = new Screen(false, Units.PLAIN, 0, Map.of(), Map.of());

    /** For each name a number or a word in each column. An empty cell is not known. */
    public record Descriptors(List<String> columns, Map<String, List<String>> rows) {}

    public Screen {
        replicates = Collections.unmodifiableMap(new TreeMap<>(replicates));
        descriptors = Collections.unmodifiableMap(new TreeMap<>(descriptors));
    }

    public Screen describing(String kind, Descriptors table) {
        Map<String, Descriptors> all = new TreeMap<>(descriptors);
        all.put(kind, table);
        return new Screen(true, units, noise, replicates, all);
    }

    /** Without what no proof rests on. */
    public Screen bare() {
        return new Screen(!units.plain(), units, 0, Map.of(), Map.of());
    }
}
