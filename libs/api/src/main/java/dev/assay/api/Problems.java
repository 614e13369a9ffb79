package dev.assay.api;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.model.Conflicts;
import dev.assay.internal.model.Hypergraph;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Matroids;
import dev.assay.internal.model.Names;
import dev.assay.internal.model.Packing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;

/** Turns what {@link Problem} is given into the model's constraints. */
final class Problems {
    private Problems() {}

    static Problem packing(
            List<Candidate> candidates,
            Map<String, ? extends Map<String, ? extends Number>> uses,
            Map<String, ? extends Number> capacities) {
        CandidateIndex index = new CandidateIndex(candidates);
        Names resources = new Names();
        new TreeSet<>(capacities.keySet()).forEach(resources::intern);
        List<TreeMap<Integer, Long>> columns = new ArrayList<>();
        for (Map<String, ? extends Number> used : index.valuesOf(uses)) {
            TreeMap<Integer, Long> column = new TreeMap<>();
            used.forEach((resource, amount) -> {
                if (resources.find(resource) < 0) {
                    throw new InvalidInputException("the resource '" + resource + "' has no capacity. Give it one.");
                }
                column.put(resources.find(resource), Candidate.scaled(amount, resource));
            });
            column.values().removeIf(amount -> amount == 0);
            columns.add(column);
        }
        return index.under(new Packing(
                resources.list(),
                resources.list().stream()
                        .mapToLong(resource -> Candidate.scaled(requireNonNull(capacities.get(resource)), resource))
                        .toArray(),
                columns.stream()
                        .map(column -> column.keySet().stream()
                                .mapToInt(Integer::intValue)
                                .toArray())
                        .toArray(int[][]::new),
                columns.stream()
                        .map(column -> column.values().stream()
                                .mapToLong(Long::longValue)
                                .toArray())
                        .toArray(long[][]::new)));
    }

    static Problem matching(List<Edge> given, Map<String, Integer> capacities) {
        CandidateIndex index =
                new CandidateIndex(given.stream().map(edge -> edge.candidate).toList());
        Names names = new Names();
        int[][] edges = given.stream()
                .map(edge -> edge.vertices.stream().mapToInt(names::intern).toArray())
                .toArray(int[][]::new);
        if (Arrays.stream(edges).anyMatch(edge -> edge.length < 2)
                || capacities.keySet().stream().anyMatch(vertex -> names.find(vertex) < 0)) {
            throw new InvalidInputException(
                    "each edge needs two or more vertices, and each capacity a vertex of some edge.");
        }
        return index.under(new Hypergraph(
                names.list(),
                names.list().stream()
                        .mapToInt(vertex -> CandidateIndex.limit(capacities.getOrDefault(vertex, 1)))
                        .toArray(),
                edges));
    }

    static Problem stableSet(List<Candidate> candidates, List<List<String>> conflicts) {
        if (conflicts.stream().anyMatch(conflict -> conflict.size() != 2)) {
            throw new InvalidInputException("a conflict names two candidates. Write a larger group as all its pairs.");
        }
        CandidateIndex index = new CandidateIndex(candidates);
        return index.under(new Conflicts(conflicts.stream().map(index::indexes).toArray(int[][]::new)));
    }

    static Problem matroids(List<Candidate> candidates, List<Matroid> matroids) {
        CandidateIndex index = new CandidateIndex(candidates);
        return index.under(new Matroids(
                matroids.stream().map(matroid -> matroid.resolver.apply(index)).toList(), List.of()));
    }

    static Problem kidneyExchange(List<Arc> arcs, Map<String, String> pairedWith, int maxCycle, int maxChain) {
        List<Candidate> candidates = arcs.stream().map(arc -> arc.candidate).toList();
        CandidateIndex index = new CandidateIndex(candidates);
        if (candidates.stream().anyMatch(candidate -> candidate.item.low() != 0)) {
            throw new InvalidInputException("each transplant needs a low of 0.");
        }
        Names donors = new Names();
        Names recipients = new Names();
        int[] donorOf =
                arcs.stream().mapToInt(arc -> donors.intern(arc.donor())).toArray();
        int[] recipientOf = arcs.stream()
                .mapToInt(arc -> recipients.intern(arc.recipient()))
                .toArray();
        int[] partners = donors.list().stream()
                .mapToInt(donor ->
                        pairedWith.containsKey(donor) ? recipients.intern(pairedWith.get(donor)) : KidneyPool.ALTRUIST)
                .toArray();
        return index.under(
                new KidneyPool(donors.list(), recipients.list(), partners, donorOf, recipientOf, maxCycle, maxChain));
    }
}
