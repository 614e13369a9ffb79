package dev.assay.internal.engine.generate;

import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.Otherwise;
import dev.assay.internal.model.Packing;
import dev.assay.internal.model.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Investments whose return is known only after a survey or a pilot. */
final class Portfolios {
    private Portfolios() {}

    /** {@code size} well sites and one drilling budget, which pays for about a fifth of them. */
    static Problem knapsack(int size, Random random) {
        return portfolio("site", size, List.of("budget"), 1, random);
    }

    /** {@code size} projects, each needing weeks from three of the teams. */
    static Problem projects(int size, Random random) {
        return portfolio("project", size, Draws.names("team", Math.max(4, size / 20)), 3, random);
    }

    private static Problem portfolio(String prefix, int size, List<String> resources, int sparsity, Random random) {
        List<Item> items = new ArrayList<>();
        int[][] uses = new int[size][];
        long[][] amounts = new long[size][];
        for (int item = 0; item < size; item++) {
            int scale = random.nextInt(2, 11);
            items.add(Draws.candidate(prefix + (item + 1), 5 * scale, 10 * scale, random));
            uses[item] = Draws.distinct(sparsity, resources.size(), random);
            amounts[item] = random.longs(sparsity, scale - 1, scale + 2)
                    .map(amount -> amount * Decimals.ONE)
                    .toArray();
        }
        long[] capacities = new long[resources.size()];
        Arrays.fill(capacities, Math.max(11, 6L * size * sparsity / resources.size() / 5) * Decimals.ONE);
        return new Problem(items, new Packing(resources, capacities, uses, amounts), Otherwise.LOW);
    }
}
