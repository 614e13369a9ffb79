package dev.assay.internal.engine.family;

/**
 * The best plan that a search found, and a bound on all plans. They meet when the plan is proven optimal. The bound is on the first level.
 *
 * @param believed the bound, or a lower one for which there is only the word of an integer solver that may be trusted here
 */
public record Optimum(Plan plan, Bound bound, long believed) {
    /** A solver's word is dropped if the plan refutes it. */
    public Optimum {
        believed = believed < plan.value() ? bound.value() : Math.min(believed, bound.value());
    }

    public Optimum(Plan plan, Bound bound) {
        this(plan, bound, bound.value());
    }

    /** Whether the plan is believed to be within this share of the best. */
    public boolean within(double gap) {
        return believed - plan.value() <= gap * Math.abs(believed);
    }

    /** Adds what an integer solver found, and its bound. */
    public Optimum improved(Plan other, long solverBound) {
        Plan best = plan.orBetter(other);
        return new Optimum(best, bound, solverBound < best.value() ? believed : Math.min(believed, solverBound));
    }

    /** Without a solver's word. */
    public Optimum provenOnly() {
        return new Optimum(plan, bound);
    }
}
