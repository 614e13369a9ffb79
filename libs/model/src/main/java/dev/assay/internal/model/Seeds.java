package dev.assay.internal.model;

import java.util.SplittableRandom;

/** Independent random streams from one seed. Campaigns in progress rely on these values: they must never change. */
public final class Seeds {
    private Seeds() {}

    /** The seed of the stream with this name. */
    public static long derive(long seed, String name) {
        long state = mix(seed);
        for (int i = 0; i < name.length(); i++) {
            state = mix(state ^ name.charAt(i));
        }
        return state;
    }

    /** The seed of the stream with this number. */
    public static long derive(long seed, long number) {
        return mix(mix(seed) ^ number);
    }

    /** A number in [0, 1) that the seed alone determines. */
    public static double uniform(long seed) {
        return (mix(seed) >>> 11) * 0x1.0p-53;
    }

    private static long mix(long state) {
        return new SplittableRandom(state).nextLong();
    }
}
