package dev.assay.internal.engine.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.simulation.Simulation;
import dev.assay.internal.engine.testing.Exhaustive;
import dev.assay.internal.engine.testing.Shape;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Otherwise;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.TruthSampler;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlanAndTestTest {
    private static final Options PRACTICE = Options.of(Map.of("strategy", "plan-and-test", "epsilon", "0"));

    /** Each arc is two digits: from which pair, and to which. */
    private static Problem pool(String... arcs) {
        List<String> names = Shape.names(10);
        return new Problem(
                Arrays.stream(arcs)
                        .map(arc -> new Item(arc, 0, Decimals.ONE, 0.7, Decimals.ONE))
                        .toList(),
                new KidneyPool(
                        names,
                        names,
                        IntStream.range(0, 10).toArray(),
                        Arrays.stream(arcs).mapToInt(arc -> arc.charAt(0) - '0').toArray(),
                        Arrays.stream(arcs).mapToInt(arc -> arc.charAt(1) - '0').toArray(),
                        3,
                        0),
                Otherwise.LOW);
    }

    private static List<String> firstRound(Problem problem) {
        return Simulation.run(problem, PRACTICE, problem.bestCase()).ledger().rounds().get(0).queries().stream()
                .map(query -> problem.item(query.item()).id())
                .toList();
    }

    @Test
    void ofEqualPlansItTestsThatWithShortCycles() {
        assertThat(firstRound(pool("01", "12", "20", "34", "45", "53", "03", "30", "14", "41", "25", "52")))
                .containsExactlyInAnyOrder("03", "30", "14", "41", "25", "52");
    }

    @Test
    void arcsThatHavePassedGoBeforeThat() {
        Problem problem = pool("01", "12", "20", "34", "45", "53", "03", "30", "14", "41", "25", "52");
        List<Item> items = new ArrayList<>(problem.items());
        items.set(0, items.get(0).withKnown(Decimals.ONE));

        assertThat(firstRound(problem.with(items))).containsExactlyInAnyOrder("12", "20", "34", "45", "53");
    }

    @ParameterizedTest
    @EnumSource(Shape.class)
    void itEndsAtTheOmniscientOptimum(Shape shape) {
        Problem problem = shape.problem(11, 2);
        long[] truth = TruthSampler.truth(problem, 2);

        assertThat(Simulation.run(problem, PRACTICE, truth).solution().value())
                .isEqualTo(Exhaustive.optimum(problem, truth));
    }
}
