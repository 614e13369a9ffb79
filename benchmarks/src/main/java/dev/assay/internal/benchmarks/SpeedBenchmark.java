package dev.assay.internal.benchmarks;

import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.campaign.Outcome;
import dev.assay.internal.engine.simulation.Simulation;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Hypergraph;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.TruthSampler;
import dev.assay.internal.model.options.StopReason;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** Whole campaigns against baselines. A baseline does only one solve a round, and that is checked against the round's bound. */
final class SpeedBenchmark {
    private SpeedBenchmark() {}

    static void run() throws IOException {
        Tables.header("Whole campaigns against baselines", "problem", "Assay", "baseline", "its time", "ratio");
        for (int number : new int[] {151, 191}) {
            Problem pool = Instances.pool(number, 0.7, 0);
            compare(
                    "PrefLib " + number + ", p 0.7",
                    pool,
                    Map.of("full cycle LP", weights -> Baselines.cycleLp((KidneyPool) pool.constraints(), weights)));
        }
        for (String kind : List.of("bipartite", "matching")) {
            Problem problem = Instances.ofItems(kind, 100_000, 1);
            Hypergraph graph = (Hypergraph) problem.constraints();
            compare(
                    kind + ", 100,000 edges",
                    problem,
                    new TreeMap<>(Map.of(
                            "HiGHS",
                            weights -> Baselines.coldLp(graph.capacities().length, List.of(graph.edges()), weights),
                            "JGraphT",
                            weights -> Baselines.jgrapht(graph, weights))));
        }
        optima();
    }

    private static void compare(String name, Problem problem, Map<String, ToDoubleFunction<long[]>> baselines) {
        // The first run warms the compiler up.
        List<Decision.Ask> rounds = Instances.campaign(problem).ledger().rounds();
        double ours = Tables.seconds(() -> Instances.campaign(problem));
        long[] truth = TruthSampler.truth(problem, 1);
        baselines.forEach((label, baseline) -> {
            long[] weights = problem.bestCase();
            double theirs = Tables.seconds(() -> rounds.forEach(round -> {
                double optimum = baseline.applyAsDouble(weights);
                if (Math.abs(optimum - round.upperBound()) > Math.max(Decimals.ONE, 1e-3 * optimum)) {
                    throw new IllegalStateException(label + " disagrees with the bound");
                }
                round.queries().forEach(query -> weights[query.item()] = truth[query.item()]);
            }));
            Tables.row(
                    name,
                    Tables.fixed(ours, 2) + " s",
                    label,
                    Tables.fixed(theirs, 1) + " s",
                    Tables.fixed(theirs / ours, 1));
        });
    }

    private static void optima() throws IOException {
        Tables.header("Published optima, proven", "pool", "options", "optimum", "time");
        for (String line : Files.readAllLines(Instances.DATA.resolve("expected.csv"))) {
            String[] row = line.split(",", -1);
            if (row[0].startsWith("preflib/")) {
                String[] flags = row[1].split(" ", -1);
                Problem problem =
                        Instances.read(row[0], Map.of("max-cycle", flags[1], "max-chain", flags[3], "p", "1"));
                long start = System.nanoTime();
                Outcome outcome = Simulation.run(problem, Options.of(Map.of("epsilon", "0")), problem.bestCase());
                if (outcome.stopReason() != StopReason.CERTIFIED
                        || !Decimals.text(outcome.solution().value()).equals(row[2])) {
                    throw new IllegalStateException(row[0] + " missed its optimum");
                }
                Tables.row(
                        row[0].replaceAll(".*-0*|\\.wmd", ""),
                        "`" + row[1] + "`",
                        row[2],
                        Tables.fixed((System.nanoTime() - start) / 1e9, 2) + " s");
            }
        }
    }
}
