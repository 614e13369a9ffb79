package dev.assay.internal.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.campaign.Outcome;
import dev.assay.internal.engine.testing.Awkward;
import dev.assay.internal.engine.testing.Exhaustive;
import dev.assay.internal.engine.testing.Shape;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.TruthSampler;
import dev.assay.internal.model.Weights;
import dev.assay.internal.model.options.StopReason;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** {@code -Dassay.awkward=20000} runs that many problems. */
class AwkwardProblemsTest {
    private static final int PROBLEMS = Integer.getInteger("assay.awkward", 1500);

    /** Rows can be awkward only in packings, so those come up more often. */
    private static final List<Shape> SHAPES = Stream.of(
                    List.of(Shape.values()),
                    Collections.nCopies(4, Shape.KNAPSACK),
                    Collections.nCopies(2, Shape.PACKING))
            .flatMap(List::stream)
            .toList();

    @Test
    void noBoundIsFalseAndAllAreTightWhereDoublesCanTell() {
        List<String> falseBounds = new ArrayList<>();
        List<String> open = new ArrayList<>();

        int beyondDoubles = 0;
        for (int seed = 0; seed < PROBLEMS; seed++) {
            Shape shape = SHAPES.get(seed % SHAPES.size());
            Problem drawn = Awkward.problem(shape, seed);
            Problem problem = seed / SHAPES.size() % 2 == 0 ? drawn.withP(1) : drawn;
            long[] truth = TruthSampler.truth(problem, seed);
            Outcome outcome = Simulation.run(problem, Options.of(Map.of("epsilon", "0")), truth);
            long optimum = Exhaustive.optimum(problem, truth);
            long lowest = outcome.ledger().rounds().stream()
                    .mapToLong(Decision.Ask::upperBound)
                    .reduce(outcome.bound().value(), Math::min);
            assertThat(outcome.solution().value()).as("seed %d", seed).isLessThanOrEqualTo(optimum);
            assertThat(problem.constraints().violation(outcome.solution().items()))
                    .isEmpty();
            if (lowest < optimum) {
                falseBounds.add(shape + " " + seed);
            }
            if (outcome.stopReason() != StopReason.CERTIFIED) {
                long[] best = outcome.ledger().optimistic();
                if (Weights.largest(best) / Weights.grid(best) < 1e11) {
                    open.add(shape + " " + seed);
                } else {
                    beyondDoubles++;
                }
            }
        }
        System.out.printf(
                "%d problems: %d false bounds,  %d uncertified%n",
                PROBLEMS, falseBounds.size(), open.size() + beyondDoubles);
        assertThat(falseBounds).isEmpty();
        assertThat(open).isEmpty();
    }
}
