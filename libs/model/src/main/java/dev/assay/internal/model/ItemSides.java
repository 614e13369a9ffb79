package dev.assay.internal.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Whom each item is between, by role and by the names that the user gave. A packing's items are between nobody. */
public final class ItemSides {
    /** In characters, for all of an item's names, so that any one order fits in a record of the broker. */
    private static final int ROOM = 50_000;

    private final Constraints constraints;
    private final Set<String> vertices;
    private final Map<Integer, List<String>> ends = new HashMap<>();

    public ItemSides(Constraints constraints) {
        this.constraints = constraints;
        vertices = constraints instanceof Hypergraph graph ? new HashSet<>(graph.vertices()) : Set.of();
        if (constraints instanceof Matroids all) {
            for (Matroid matroid : all.matroids()) {
                if (matroid instanceof Matroid.Graphic graph) {
                    for (int edge = 0; edge < graph.items().length; edge++) {
                        ends.putIfAbsent(graph.items()[edge], names(graph.ends()[edge], graph.vertices()));
                    }
                }
            }
        }
    }

    /** Of any of a problem's tests. One that is about a pair names its recipient. */
    public Map<String, String> of(Tests tests, int test) {
        if (!tests.isOfPair(test)) {
            return of(tests.subject(test));
        }
        KidneyPool pool = (KidneyPool) constraints;
        int altruist = tests.subject(test) - pool.recipients().size();
        return altruist < 0
                ? Map.of(Role.RECIPIENT.label(), cut(pool.recipients().get(tests.subject(test)), ROOM))
                : Map.of(Role.DONOR.label(), cut(pool.donors().get(altruist), ROOM));
    }

    public Map<String, String> of(int item) {
        if (constraints instanceof KidneyPool pool) {
            return pair(
                    Role.DONOR,
                    pool.donors().get(pool.donorOf()[item]),
                    Role.RECIPIENT,
                    pool.recipients().get(pool.recipientOf()[item]));
        }
        List<String> names = constraints instanceof Hypergraph graph
                ? names(graph.edges()[item], graph.vertices())
                : ends.getOrDefault(item, List.of());
        if (names.size() == 2) {
            return pair(
                    Role.LEFT,
                    asGiven(names.get(0), Role.LEFT, Role.RIGHT),
                    Role.RIGHT,
                    asGiven(names.get(1), Role.RIGHT, Role.LEFT));
        }
        Map<String, String> sides = new LinkedHashMap<>();
        names.forEach(name -> sides.put("vertex " + (sides.size() + 1), cut(name, ROOM / names.size())));
        return sides;
    }

    private static List<String> names(int[] edge, List<String> all) {
        return Arrays.stream(edge).mapToObj(all::get).toList();
    }

    private static Map<String, String> pair(Role first, String firstName, Role second, String secondName) {
        return new TreeMap<>(
                Map.of(first.label(), cut(firstName, ROOM / 2), second.label(), cut(secondName, ROOM / 2)));
    }

    /** A reader adds the side to a name that both sides use. */
    private String asGiven(String vertex, Role side, Role other) {
        String suffix = side.qualify("");
        if (!vertex.endsWith(suffix)) {
            return vertex;
        }
        String name = vertex.substring(0, vertex.length() - suffix.length());
        return vertices.contains(other.qualify(name)) && !vertices.contains(name) ? name : vertex;
    }

    private static String cut(String name, int most) {
        return name.codePointCount(0, name.length()) <= most
                ? name
                : name.substring(0, name.offsetByCodePoints(0, most)) + "…";
    }
}
