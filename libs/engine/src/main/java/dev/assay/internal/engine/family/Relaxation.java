package dev.assay.internal.engine.family;

import java.util.List;

/** An optimum of the linear relaxation: its value in millionths, a bound on all plans, and its columns in use. */
public record Relaxation(double value, Bound bound, List<Column> columns) {
    /** Items that stand or fall together (one item, or the arcs of an exchange), and how much of them the LP takes. */
    public record Column(int[] items, double share) {}
}
