package dev.assay.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.internal.engine.families.Families;
import dev.assay.internal.engine.family.Effort;
import dev.assay.internal.engine.family.Solver;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.formats.ProblemFile;
import dev.assay.internal.formats.read.ReadOptions;
import dev.assay.internal.formats.table.Csv;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Domain;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.TruthSampler;
import dev.assay.internal.model.Weights;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;

/** A problem with the values that its tests will show. */
record Truth(Problem problem, long[] values) {
    static Truth of(String file, long seed) {
        Problem problem =
                ProblemFile.read(Input.of(Path.of(file)), ReadOptions.NONE).problem();
        return new Truth(problem, TruthSampler.truth(problem, seed));
    }

    /** In which these items cannot be had. */
    Truth without(JsonNode ids) {
        long[] left = values.clone();
        ids.forEach(id -> left[problem.indexOf(id.asText())] = Weights.ABSENT);
        return new Truth(problem, left);
    }

    String of(String id) {
        return problem.domain(problem.indexOf(id)).format(values[problem.indexOf(id)]);
    }

    String opposite(String id) {
        Domain domain = problem.domain(problem.indexOf(id));
        return domain.format(values[problem.indexOf(id)] == domain.high() ? domain.worst() : domain.high());
    }

    Path write(Path file, UnaryOperator<String> value) throws IOException {
        return Files.writeString(
                file,
                Csv.write(
                        List.of("id", "value"),
                        problem.items().stream().map(item -> List.of(item.id(), value.apply(item.id())))));
    }

    /** Checks a report's plan and bound against the truth. */
    void check(JsonNode report) {
        long value = Decimals.scaled(report.get("value").decimalValue(), "value");
        assertThat(problem.checkedValue(
                        report.get("selected")
                                .valueStream()
                                .mapToInt(id -> problem.indexOf(id.asText()))
                                .toArray(),
                        values))
                .isGreaterThanOrEqualTo(value);
        try (Solver solver = Families.of(problem).open(new Cancellation())) {
            assertThat(solver.solve(values, Effort.THOROUGH, 0).plan().value())
                    .isBetween(value, Decimals.scaled(report.get("upperBound").decimalValue(), "bound"));
        }
    }
}
