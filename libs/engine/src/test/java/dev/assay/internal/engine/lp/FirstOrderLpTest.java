package dev.assay.internal.engine.lp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.internal.engine.generate.Generator;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.model.Packing;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.TruthSampler;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FirstOrderLpTest {
    @ParameterizedTest
    @ValueSource(strings = {"hypergraph", "packing", "knapsack"})
    void itsBoundLiesJustAboveTheSimplexOptimumAndItsPointIsFeasible(String kind) {
        Problem problem = Generator.generate(kind, 200, 1);
        Formulation formulation =
                new ResourceRows(Packing.viewOf(problem.constraints()).orElseThrow(), (shares, weights) -> new int[0]);
        FirstOrderLp lp = new FirstOrderLp(problem.size(), formulation.rows(), new Cancellation());
        try (LinearSolver simplex = new LinearSolver(problem.size(), formulation, new Cancellation())) {
            for (long[] weights : List.of(problem.bestCase(), TruthSampler.truth(problem, 1))) {
                LpPoint exact = simplex.optimise(weights);
                LpPoint point = lp.solve(weights, Long.MAX_VALUE);

                assertThat(point.bound().value()).isBetween(exact.bound().value(), (long)
                        (1.003 * exact.bound().value()));
                assertThat(formulation.rows()).allMatch(row -> row.activity(point.shares()) <= row.limit() + 1e-9);
                assertThat((double) problem.checkedValue(
                                formulation.fill(lp.dive(formulation.newPlan(), weights, Long.MAX_VALUE)), weights))
                        .isGreaterThan(0.8 * exact.bound().value());
            }
        }
    }
}
