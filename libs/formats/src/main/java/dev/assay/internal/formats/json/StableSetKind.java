package dev.assay.internal.formats.json;

import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.model.Conflicts;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** {@code "kind": "stable-set"}. */
final class StableSetKind implements Kind<Conflicts> {
    @Override
    public String name() {
        return "stable-set";
    }

    @Override
    public Class<Conflicts> type() {
        return Conflicts.class;
    }

    @Override
    public List<String> itemKeys() {
        return List.of();
    }

    @Override
    public List<String> topKeys() {
        return List.of("conflicts");
    }

    @Override
    public Parser parser(JsonDocument document, Reading reading) {
        return () -> {
            List<int[]> pairs = new ArrayList<>();
            document.elements("conflicts", (conflict, line) -> {
                if (conflict.list().size() != 2) {
                    throw new InvalidInputException(
                            "a conflict names two items. Write a larger group as all its pairs.");
                }
                pairs.add(conflict.list().stream()
                        .mapToInt(id -> reading.resolve(id.text()))
                        .toArray());
            });
            return () -> new Conflicts(pairs.toArray(int[][]::new));
        };
    }

    @Override
    public Map<String, Object> top(Conflicts conflicts, Problem problem) {
        return Map.of("conflicts", Arrays.stream(conflicts.pairs()).map(problem::ids));
    }

    @Override
    public Map<String, Object> item(Conflicts conflicts, int item) {
        return Map.of();
    }
}
