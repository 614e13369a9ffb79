package dev.assay.internal.audit;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Why no plan exceeds a bound: a tree of cases, with prices for valid rows in each (after VIPR, by Cheung, Gleixner and Steffy,
 * 2017). It states no bound itself. The {@link Checker} works out what it proves, and so it stays of use when weights change.
 *
 * @param step weights are rounded up to a multiple of this many millionths, so that the bound can be rounded down to one
 * @param tree in preorder: a branch is followed by its subtree with the item, and then by that without
 * @param levels for a ranked objective, in place of the tree: for each level prices, and after them perhaps a tree of its own
 * @param listsAll whether even levels that could be priced are checked on the list of all exchanges, as in a file without "priced"
 */
public record Proof(long step, List<Witness> rows, List<Node> tree, List<List<Node>> levels, boolean listsAll) {
    /** No prices at all, which is valid for every problem. */
    public static final Proof TRIVIAL = of(1, List.of(), List.of());

    /** A case, which stands for the plans that agree with the branches above it. */
    public sealed interface Node {}

    /** Splits a case by whether a plan holds this item. */
    public record Branch(int item) implements Node {}

    /** Closes a case with a multiplier for each of some rows, named by their places in {@link #rows}. */
    public record Prices(int[] rows, List<BigDecimal> multipliers) implements Node {}

    /** Closes a case whose items break the constraints already. */
    public record Impossible() implements Node {}

    public Proof(long step, List<Witness> rows, List<Node> tree) {
        this(step, rows, tree, List.of(), false);
    }

    public static Proof ofLevels(List<Witness> rows, List<List<Node>> levels) {
        return new Proof(1, rows, List.of(), levels, false);
    }

    /** A proof of one case, with a multiplier for each row. */
    public static Proof of(long step, List<Witness> rows, List<BigDecimal> multipliers) {
        return new Proof(
                step, rows, List.of(new Prices(IntStream.range(0, rows.size()).toArray(), multipliers)));
    }
}
