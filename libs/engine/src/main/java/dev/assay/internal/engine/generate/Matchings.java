package dev.assay.internal.engine.generate;

import static java.util.stream.Collectors.joining;

import dev.assay.internal.model.Hypergraph;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.Otherwise;
import dev.assay.internal.model.Problem;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** People who must be tried out together before it is known whether they suit. */
final class Matchings {
    private Matchings() {}

    /** {@code size} contractors, each short-listed for five of as many jobs. A trial day shows what a pairing is worth. */
    static Problem assignment(int size, Random random) {
        List<String> vertices = new ArrayList<>(Draws.names("contractor", size));
        vertices.addAll(Draws.names("job", size));
        List<int[]> edges = new ArrayList<>();
        for (int contractor = 0; contractor < size; contractor++) {
            for (int job : Draws.distinct(5, size, random)) {
                edges.add(new int[] {contractor, size + job});
            }
        }
        return matching(vertices, edges, random);
    }

    /** {@code size} students, each naming five others. A trial project shows how well a pair works. */
    static Problem pairs(int size, Random random) {
        return teams("student", size, 2, 5 * size, random);
    }

    /** {@code size} climbers, to be roped in threes. A practice climb shows how well a crew works. */
    static Problem crews(int size, Random random) {
        return teams("climber", size, 3, 3 * size, random);
    }

    private static Problem teams(String prefix, int people, int members, int proposals, Random random) {
        List<int[]> edges = Stream.generate(() -> IntArrayList.wrap(Draws.distinct(members, people, random)))
                .limit(proposals)
                .distinct()
                .map(IntArrayList::toIntArray)
                .toList();
        return matching(Draws.names(prefix, people), edges, random);
    }

    private static Problem matching(List<String> vertices, List<int[]> edges, Random random) {
        List<Item> items = edges.stream()
                .map(edge -> Draws.candidate(
                        Arrays.stream(edge).mapToObj(vertices::get).collect(joining("~")), 1, 100, random))
                .toList();
        int[] capacities = new int[vertices.size()];
        Arrays.fill(capacities, 1);
        return new Problem(items, new Hypergraph(vertices, capacities, edges.toArray(int[][]::new)), Otherwise.LOW);
    }
}
