package dev.assay.internal.formats.json;

import dev.assay.internal.formats.read.GraphBuilder;
import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.formats.text.Limits;
import dev.assay.internal.formats.text.Spelling;
import dev.assay.internal.model.Constraints;
import dev.assay.internal.model.Hypergraph;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** {@code "kind": "matching"}. */
final class MatchingKind implements Kind<Hypergraph> {

    @Override
    public String name() {
        return "matching";
    }

    @Override
    public Class<Hypergraph> type() {
        return Hypergraph.class;
    }

    @Override
    public List<String> itemKeys() {
        return List.of("vertices");
    }

    @Override
    public List<String> topKeys() {
        return List.of("capacities", "sides");
    }

    @Override
    public Parser parser(JsonDocument document, Reading reading) {
        GraphBuilder graph = new GraphBuilder();
        return new Parser() {
            @Override
            public String item(Node item) {
                List<String> ends =
                        item.get("vertices").list().stream().map(Node::text).toList();
                if (ends.size() < 2 || ends.size() > Limits.EDGE) {
                    throw new InvalidInputException(
                            "an edge needs 2 to " + Limits.EDGE + " vertices. Otherwise use the kind packing.");
                }
                graph.edge(ends);
                return String.join("~", ends);
            }

            @Override
            public Supplier<Constraints> finish() {
                Map<String, Integer> capacities = new HashMap<>();
                document.members("capacities", (capacity, line) -> {
                    if (graph.vertices().find(capacity.name()) < 0) {
                        throw new InvalidInputException("no item has the vertex '" + capacity.name() + "'. "
                                + Spelling.hint(
                                        capacity.name(), graph.vertices().list(), "Remove its capacity."));
                    }
                    capacities.put(capacity.name(), capacity.count());
                });
                List<String> sides = sides(document, reading);
                return () -> graph.build(vertex -> capacities.getOrDefault(vertex, 1))
                        .withSides(sides);
            }
        };
    }

    @Override
    public Map<String, Object> top(Hypergraph graph, Problem problem) {
        Map<String, Integer> capacities = new LinkedHashMap<>();
        Arrays.stream(graph.edges())
                .flatMapToInt(Arrays::stream)
                .filter(vertex -> graph.capacities()[vertex] != 1)
                .forEach(vertex -> capacities.put(graph.vertices().get(vertex), graph.capacities()[vertex]));
        Map<String, Object> top = new HashMap<>(Map.of("capacities", capacities, "sides", graph.sides()));
        top.values().removeAll(List.of(Map.of(), List.of()));
        return top;
    }

    private static List<String> sides(JsonDocument document, Reading reading) {
        List<String> names = new ArrayList<>();
        document.elements("sides", (name, line) -> names.add(name.text()));
        if (!names.isEmpty() && names.size() != 2) {
            reading.faults.add(document.line("sides"), "sides needs two names, for an item's first and second vertex.");
        }
        return List.copyOf(names);
    }

    @Override
    public Map<String, Object> item(Hypergraph graph, int item) {
        return Map.of(
                "vertices",
                Arrays.stream(graph.edges()[item])
                        .mapToObj(graph.vertices()::get)
                        .toList());
    }
}
