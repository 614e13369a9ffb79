package dev.assay.internal.formats.json;

import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.model.Group;
import dev.assay.internal.model.Matroid;
import dev.assay.internal.model.Matroids;
import dev.assay.internal.model.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** {@code "kind": "matroid"}. */
final class MatroidKind implements Kind<Matroids> {
    @Override
    public String name() {
        return "matroid";
    }

    @Override
    public Class<Matroids> type() {
        return Matroids.class;
    }

    @Override
    public List<String> itemKeys() {
        return List.of();
    }

    @Override
    public List<String> topKeys() {
        return List.of("matroids", "bounds");
    }

    @Override
    public Parser parser(JsonDocument document, Reading reading) {
        return () -> {
            MatroidReader reader = new MatroidReader(reading);
            List<Matroid> matroids = new ArrayList<>();
            List<Group> bounds = new ArrayList<>();
            document.elements("matroids", (matroid, line) -> matroids.add(reader.matroid(matroid)));
            document.elements("bounds", (bound, line) -> bounds.add(reader.group(bound)));
            return () -> new Matroids(matroids, bounds);
        };
    }

    @Override
    public Map<String, Object> top(Matroids constraints, Problem problem) {
        Stream<Object> matroids = constraints.matroids().stream().map(matroid -> written(matroid, problem));
        return constraints.bounds().isEmpty()
                ? Map.of("matroids", matroids)
                : Map.of(
                        "matroids",
                        matroids,
                        "bounds",
                        constraints.bounds().stream().map(bound -> group(problem.ids(bound.members()), bound.limit())));
    }

    private static Map<String, Object> written(Matroid matroid, Problem problem) {
        List<String> ids = problem.ids(matroid.items());
        if (matroid instanceof Matroid.Laminar laminar) {
            return typed(
                    laminar.disjoint() ? "partition" : "laminar",
                    "groups",
                    laminar.groups().stream()
                            .map(group -> group(named(group.members(), ids), group.limit()))
                            .toList());
        }
        if (matroid instanceof Matroid.Graphic graphic) {
            return typed("graphic", "edges", byId(ids, element -> named(graphic.ends()[element], graphic.vertices())));
        }
        if (matroid instanceof Matroid.Transversal transversal) {
            return typed(
                    "transversal",
                    "slots",
                    byId(ids, element -> named(transversal.slotsOf()[element], transversal.slots())));
        }
        if (matroid instanceof Matroid.Linear linear) {
            return typed("linear", "vectors", byId(ids, element -> linear.vectors()[element]));
        }
        throw new IllegalArgumentException("A matroid that is known only by its test cannot be written");
    }

    private static Map<String, Object> typed(String type, String key, Object content) {
        Map<String, Object> matroid = new LinkedHashMap<>(Map.of("type", type));
        matroid.put(key, content);
        return matroid;
    }

    private static Map<String, Object> group(List<String> ids, int limit) {
        return new TreeMap<>(Map.of("items", ids, "limit", limit));
    }

    private static List<String> named(int[] indexes, List<String> names) {
        return Arrays.stream(indexes).mapToObj(names::get).toList();
    }

    private static Map<String, Object> byId(List<String> ids, IntFunction<Object> value) {
        Map<String, Object> byId = new LinkedHashMap<>();
        ids.forEach(id -> byId.put(id, value.apply(byId.size())));
        return byId;
    }

    @Override
    public Map<String, Object> item(Matroids constraints, int item) {
        return Map.of();
    }
}
