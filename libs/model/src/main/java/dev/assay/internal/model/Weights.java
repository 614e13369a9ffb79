package dev.assay.internal.model;

/** Weight vectors: for each item a value in millionths, or {@link #ABSENT}. */
public final class Weights {
    /** The item may not be in a plan at all, which is more than being worth 0: a failed arc breaks its cycles. */
    public static final long ABSENT = -1;

    private Weights() {}

    /** The step of which every plan's value is a multiple: the weights' greatest common divisor, or 1 if all are 0. */
    public static long grid(long[] weights) {
        long divisor = 0;
        for (long weight : weights) {
            if (weight > 0 && weight != divisor) {
                divisor = gcd(divisor, weight);
            }
        }
        return Math.max(1, divisor);
    }

    public static long gcd(long first, long second) {
        return second == 0 ? first : gcd(second, first % second);
    }

    public static long largest(long[] weights) {
        long largest = 0;
        for (long weight : weights) {
            largest = Math.max(largest, weight);
        }
        return largest;
    }
}
