package dev.assay.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Items use up resources: item {@code j} takes {@code amounts[j][i]} millionths of resource {@code uses[j][i]}. */
public record Packing(List<String> resources, long[] capacities, int[][] uses, long[][] amounts)
        implements Constraints {
    /** The constraints as resources, if they are of a kind that has resources or vertices. */
    public static Optional<Packing> viewOf(Constraints constraints) {
        if (constraints instanceof Hypergraph graph) {
            return Optional.of(graph.asPacking());
        }
        return constraints instanceof Packing packing ? Optional.of(packing) : Optional.empty();
    }

    @Override
    public Optional<String> violation(int[] selected) {
        long[] left = capacities.clone();
        for (int item : selected) {
            for (int i = 0; i < uses[item].length; i++) {
                int resource = uses[item][i];
                left[resource] -= amounts[item][i];
                if (left[resource] < 0) {
                    return Optional.of("resource '" + resources.get(resource) + "' is over its capacity");
                }
            }
        }
        return Optional.empty();
    }

    @Override
    public boolean fits(int item) {
        for (int i = 0; i < uses[item].length; i++) {
            if (amounts[item][i] > capacities[uses[item][i]]) {
                return false;
            }
        }
        return true;
    }

    /** The most resources that any one item uses. */
    public int sparsity() {
        return Arrays.stream(uses).mapToInt(used -> used.length).max().orElse(0);
    }

    @Override
    public String summary() {
        return resources.size() + " resources, up to " + sparsity() + " for each item";
    }
}
