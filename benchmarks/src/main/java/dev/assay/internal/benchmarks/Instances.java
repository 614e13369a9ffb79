package dev.assay.internal.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.campaign.Outcome;
import dev.assay.internal.engine.generate.Generator;
import dev.assay.internal.engine.simulation.Simulation;
import dev.assay.internal.formats.ProblemFile;
import dev.assay.internal.formats.read.ReadOptions;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Hypergraph;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Otherwise;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Seeds;
import dev.assay.internal.model.TruthSampler;
import dev.assay.internal.model.options.Settings;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** The problems that are measured. */
final class Instances {
    static final Path ROOT = Path.of(System.getProperty("assay.root"));
    static final Path DATA = Path.of(System.getenv()
            .getOrDefault("ASSAY_DATA", ROOT.resolveSibling("shared/data").toString()));

    /** Each kind of the generator, with its items for each unit of size. */
    static final Map<String, Integer> KINDS = new LinkedHashMap<>();

    static {
        Generator.kinds().stream()
                .filter(kind -> !kind.equals("kidney"))
                .forEach(kind -> KINDS.put(
                        kind,
                        Map.of("bipartite", 5, "matching", 5, "hypergraph", 3).getOrDefault(kind, 1)));
    }

    private Instances() {}

    static Problem ofItems(String kind, int items, long seed) {
        return Generator.generate(kind, items / requireNonNull(KINDS.get(kind)), seed);
    }

    static Problem pool(int number, double p, int maxChain) {
        return read(
                "preflib/00036-%08d.wmd".formatted(number),
                Map.of("p", Double.toString(p), "max-chain", Integer.toString(maxChain)));
    }

    static Problem read(String file, Map<String, String> settings) {
        return ProblemFile.read(Input.of(DATA.resolve(file)), ReadOptions.from(new Settings(settings)))
                .problem();
    }

    /** 120 vertices a side, each on the left joined to 12 on the right, with values from 1 to {@code most} and p = 0.5. */
    static Problem bipartite(int most, long seed) {
        int side = 120;
        Random random = new Random(Seeds.derive(seed, "bipartite"));
        int[][] edges = IntStream.range(0, side)
                .boxed()
                .flatMap(left ->
                        random.ints(side, 2 * side).distinct().limit(12).mapToObj(right -> new int[] {left, right}))
                .toArray(int[][]::new);
        List<Item> items = Arrays.stream(edges)
                .map(edge -> new Item(
                        edge[0] + "~" + edge[1], 0, random.nextInt(1, most + 1) * Decimals.ONE, 0.5, Decimals.ONE))
                .toList();
        return new Problem(
                items,
                new Hypergraph(
                        IntStream.range(0, 2 * side).mapToObj(Integer::toString).toList(),
                        IntStream.range(0, 2 * side).map(vertex -> 1).toArray(),
                        edges),
                Otherwise.LOW);
    }

    /** 900 pairs, with 3 in 10 arcs there, values from 1 to 100, and cycles of up to 4. */
    static Problem densePool() {
        int pairs = 900;
        Random random = new Random(1);
        int[] arcs = IntStream.range(0, pairs * pairs)
                .filter(arc -> arc / pairs != arc % pairs && random.nextDouble() < 0.3)
                .toArray();
        return new Problem(
                Arrays.stream(arcs)
                        .mapToObj(
                                arc -> new Item("a" + arc, 0, random.nextInt(1, 101) * Decimals.ONE, 0.7, Decimals.ONE))
                        .toList(),
                new KidneyPool(
                        IntStream.range(0, pairs).mapToObj(pair -> "D" + pair).toList(),
                        IntStream.range(0, pairs).mapToObj(pair -> "R" + pair).toList(),
                        IntStream.range(0, pairs).toArray(),
                        Arrays.stream(arcs).map(arc -> arc / pairs).toArray(),
                        Arrays.stream(arcs).map(arc -> arc % pairs).toArray(),
                        4,
                        0),
                Otherwise.LOW);
    }

    static Outcome campaign(Problem problem) {
        return Simulation.run(problem, Options.of(Map.of()), TruthSampler.truth(problem, 1));
    }
}
