package dev.assay.internal.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Somebody whom a problem names.
 *
 * @param role recipient, donor, altruist, left, right or participant
 * @param items those by which a plan can have them
 */
public record Member(String role, String name, int[] items) {
    /** In the problem's order. Empty if it names only items. */
    public static List<Member> all(Constraints constraints) {
        if (constraints instanceof KidneyPool pool) {
            int[][] arcs = IntStream.range(0, pool.donorOf().length)
                    .mapToObj(arc -> new int[] {
                        pool.recipientOf()[arc], pool.recipients().size() + pool.donorOf()[arc]
                    })
                    .toArray(int[][]::new);
            int recipients = pool.recipients().size();
            return of(
                    Stream.concat(pool.recipients().stream(), pool.donors().stream())
                            .toList(),
                    arcs,
                    place -> place < recipients
                            ? "recipient"
                            : pool.pairedWith()[place - recipients] == KidneyPool.ALTRUIST ? "altruist" : "donor");
        }
        if (constraints instanceof Hypergraph graph) {
            Optional<BitSet> left = graph.leftSide();
            return of(
                    graph.vertices(),
                    graph.edges(),
                    vertex -> left.map(side -> side.get(vertex) ? "left" : "right")
                            .orElse("participant"));
        }
        return List.of();
    }

    private static List<Member> of(List<String> names, int[][] ends, IntFunction<String> role) {
        List<IntStream.Builder> items =
                names.stream().map(name -> IntStream.builder()).toList();
        IntStream.range(0, ends.length)
                .forEach(item -> Arrays.stream(ends[item])
                        .distinct()
                        .forEach(end -> items.get(end).add(item)));
        return IntStream.range(0, names.size())
                .mapToObj(place -> {
                    // A reader adds the side to a name that both sides use.
                    String suffix = " (" + role.apply(place) + ")";
                    String name = names.get(place);
                    return new Member(
                            role.apply(place),
                            name.endsWith(suffix) ? name.substring(0, name.length() - suffix.length()) : name,
                            items.get(place).build().toArray());
                })
                .toList();
    }

    public String title() {
        return role.matches("left|right")
                ? name + " (" + role + ")"
                : role.matches("item|participant") ? name : role + " " + name;
    }
}
