package dev.assay.internal.engine.family;

/**
 * What a family's rounding promises against its relaxation.
 *
 * @param method the algorithm's name
 * @param ratio the share of the LP value that it reaches; 0 if none is promised
 * @param text the promise in words
 */
public record Guarantee(String method, double ratio, String text) {
    private static final String EXACT = "exact";

    public static Guarantee exact(String method) {
        return new Guarantee(method, 1, EXACT);
    }

    /** Whether its algorithm gives the best plan, with no search. */
    public boolean isExact() {
        return text.equals(EXACT);
    }
}
