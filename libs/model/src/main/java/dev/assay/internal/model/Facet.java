package dev.assay.internal.model;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One way in which items are alike: by a side, by a kind of group, or each only with itself.
 *
 * @param of for each item its place among the levels, or -1
 */
public record Facet(String kind, List<String> levels, int[] of) {
    public static final String ITEM = "item";

    /** The two sides, if items have them, and then the kinds of group. */
    public static List<String> kinds(Problem problem) {
        Set<String> groups = new TreeSet<>();
        problem.items().forEach(item -> groups.addAll(item.prior().groups().keySet()));
        Stream<String> sides =
                problem.size() == 0 ? Stream.empty() : new ItemSides(problem.constraints()).of(0).keySet().stream();
        return Stream.concat(sides, groups.stream()).distinct().toList();
    }

    /** The kind that a user means. A side also goes by the table's own name for it. */
    public static String kind(Problem problem, String written) {
        List<String> kinds = kinds(problem);
        List<String> sides = problem.constraints() instanceof Hypergraph graph ? graph.sides() : List.of();
        return kinds.stream()
                .filter(written::equals)
                .findFirst()
                .or(() -> kinds.stream().filter(written::equalsIgnoreCase).findFirst())
                .or(() -> IntStream.range(0, sides.size())
                        .filter(side -> sides.get(side).equalsIgnoreCase(written))
                        .mapToObj(side -> (side == 0 ? Role.LEFT : Role.RIGHT).label())
                        .findFirst())
                .orElseThrow(() -> new InvalidInputException("'" + written + "' is no side or group of this problem. "
                        + (kinds.isEmpty() ? "It has none." : "Name one of: " + String.join(", ", kinds) + ".")));
    }

    public static Facet of(Problem problem, String kind) {
        ItemSides sides = new ItemSides(problem.constraints());
        Names levels = new Names();
        int[] of = IntStream.range(0, problem.size())
                .map(item -> {
                    String group = problem.item(item).prior().groups().get(kind);
                    String name = group != null
                            ? group
                            : kind.equals(ITEM)
                                    ? problem.item(item).id()
                                    : sides.of(item).get(kind);
                    return name == null ? -1 : levels.intern(name);
                })
                .toArray();
        return new Facet(kind, levels.list(), of);
    }

    /** Empty for an item that has none. */
    public String level(int item) {
        return of[item] < 0 ? "" : levels.get(of[item]);
    }
}
