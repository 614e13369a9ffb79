package dev.assay.internal.engine.generate;

import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Seeds;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;

/** Makes example problems. The same kind, size and seed always give the same problem. */
public final class Generator {
    private record Kind(int usualSize, BiFunction<Integer, Random, Problem> recipe) {}

    private static final int LARGEST = 200_000;
    private static final Map<String, Kind> KINDS = new LinkedHashMap<>();

    static {
        KINDS.put("kidney", new Kind(40, KidneyPools::generate));
        KINDS.put("bipartite", new Kind(12, Matchings::assignment));
        KINDS.put("matching", new Kind(16, Matchings::pairs));
        KINDS.put("hypergraph", new Kind(18, Matchings::crews));
        KINDS.put("knapsack", new Kind(30, Portfolios::knapsack));
        KINDS.put("packing", new Kind(40, Portfolios::projects));
        KINDS.put("matroid", new Kind(40, Networks::cables));
        KINDS.put("transversal", new Kind(30, Selections::hires));
        KINDS.put("linear", new Kind(30, Selections::sensors));
        KINDS.put("matroid-intersection", new Kind(40, Networks::contracts));
        KINDS.put("k-matroids", new Kind(40, Networks::permits));
        KINDS.put("matchoid", new Kind(40, Selections::partnerships));
        KINDS.put("degree-bounded", new Kind(40, Networks::switches));
        KINDS.put("chordal", new Kind(30, Clashes::bookings));
        KINDS.put("bipartite-stable-set", new Kind(30, Clashes::plots));
        KINDS.put("stable-set", new Kind(40, Clashes::transmitters));
    }

    private Generator() {}

    public static List<String> kinds() {
        return List.copyOf(KINDS.keySet());
    }

    public static int usualSize(String kind) {
        return kind(kind).usualSize();
    }

    public static Problem generate(String kind, int size, long seed) {
        if (size < 4 || size > LARGEST) {
            throw new InvalidInputException("size (" + size + ") must lie between 4 and " + LARGEST + ".");
        }
        return kind(kind).recipe().apply(size, new Random(Seeds.derive(seed, kind)));
    }

    private static Kind kind(String name) {
        Kind kind = KINDS.get(name);
        if (kind == null) {
            throw new InvalidInputException(
                    "there is no kind '" + name + "'. Use one of: " + String.join(", ", kinds()) + ".");
        }
        return kind;
    }
}
