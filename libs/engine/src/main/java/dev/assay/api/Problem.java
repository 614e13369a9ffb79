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

/** Candidates, and the constraints on choosing them. Immutable. The family is recognised from the constraints. */
public final class Problem {
    final dev.assay.internal.model.Problem model;

    Problem(dev.assay.internal.model.Problem model) {
        this.model = model;
    }

    /**
     * Candidates use up resources.
     *
     * @param uses for each candidate's id, how much it takes of which resources
     */
    public static Problem packing(
            List<Candidate> candidates,
            Map<String, ? extends Map<String, ? extends Number>> uses,
            Map<String, ? extends Number> capacities) {
        Roster roster = new Roster(candidates);
        Names resources = new Names();
        new TreeSet<>(capacities.keySet()).forEach(resources::intern);
        List<TreeMap<Integer, Long>> columns = new ArrayList<>();
        for (Map<String, ? extends Number> used : roster.valuesOf(uses)) {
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
        return roster.under(new Packing(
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

    /**
     * Candidates are edges of a graph or hypergraph.
     *
     * @param vertices for each candidate's id, two or more vertices
     * @param capacities how many edges a vertex takes, where that is not 1
     */
    public static Problem matching(
            List<Candidate> candidates, Map<String, List<String>> vertices, Map<String, Integer> capacities) {
        Roster roster = new Roster(candidates);
        Names names = new Names();
        int[][] edges = roster.valuesOf(vertices).stream()
                .map(edge -> edge.stream().mapToInt(names::intern).toArray())
                .toArray(int[][]::new);
        if (Arrays.stream(edges).anyMatch(edge -> edge.length < 2)
                || capacities.keySet().stream().anyMatch(vertex -> names.find(vertex) < 0)) {
            throw new InvalidInputException(
                    "each edge needs two or more vertices, and each capacity a vertex of some edge.");
        }
        return roster.under(new Hypergraph(
                names.list(),
                names.list().stream()
                        .mapToInt(vertex -> Roster.limit(capacities.getOrDefault(vertex, 1)))
                        .toArray(),
                edges));
    }

    /** No plan holds both candidates of a conflict, which is a list of two ids. */
    public static Problem stableSet(List<Candidate> candidates, List<List<String>> conflicts) {
        if (conflicts.stream().anyMatch(conflict -> conflict.size() != 2)) {
            throw new InvalidInputException("a conflict names two candidates. Write a larger group as all its pairs.");
        }
        Roster roster = new Roster(candidates);
        return roster.under(
                new Conflicts(conflicts.stream().map(roster::indexes).toArray(int[][]::new)));
    }

    /** A plan is independent in all the matroids, each of which constrains only the candidates that it names. */
    public static Problem matroids(List<Candidate> candidates, List<Matroid> matroids) {
        Roster roster = new Roster(candidates);
        return roster.under(new Matroids(
                matroids.stream().map(matroid -> matroid.resolver.apply(roster)).toList(), List.of()));
    }

    /**
     * Kidney exchange. Candidates are transplants, which pass or fail.
     *
     * @param arcs for each candidate's id, its donor and then its recipient
     * @param pairedWith each donor's own recipient; a donor who is not here is an altruist
     * @param maxCycle most transplants in a cycle
     * @param maxChain most transplants in a chain
     */
    public static Problem kidneyExchange(
            List<Candidate> candidates,
            Map<String, List<String>> arcs,
            Map<String, String> pairedWith,
            int maxCycle,
            int maxChain) {
        Roster roster = new Roster(candidates);
        List<List<String>> ends = roster.valuesOf(arcs);
        if (ends.stream().anyMatch(arc -> arc.size() != 2)
                || candidates.stream().anyMatch(candidate -> candidate.item.low() != 0)) {
            throw new InvalidInputException("each transplant needs a donor and a recipient, and a low of 0.");
        }
        Names donors = new Names();
        Names recipients = new Names();
        int[] donorOf = ends.stream().mapToInt(arc -> donors.intern(arc.get(0))).toArray();
        int[] recipientOf =
                ends.stream().mapToInt(arc -> recipients.intern(arc.get(1))).toArray();
        int[] partners = donors.list().stream()
                .mapToInt(donor ->
                        pairedWith.containsKey(donor) ? recipients.intern(pairedWith.get(donor)) : KidneyPool.ALTRUIST)
                .toArray();
        return roster.under(
                new KidneyPool(donors.list(), recipients.list(), partners, donorOf, recipientOf, maxCycle, maxChain));
    }
}
