package dev.assay.internal.formats.json;

import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.formats.text.Spelling;
import dev.assay.internal.model.Group;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Matroid;
import dev.assay.internal.model.Names;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Reads one matroid or group, once the items are known. */
record MatroidReader(Reading reading) {
    private static final List<String> TYPES =
            List.of("uniform", "partition", "laminar", "graphic", "transversal", "linear");

    Matroid matroid(Node node) {
        String type = node.get("type").text();
        return switch (type) {
            case "uniform" ->
                Matroid.Laminar.of(List.of(new Group(
                        items(node.only(List.of("type", "rank", "items"))),
                        node.get("rank").count())));
            case "partition", "laminar" -> laminar(content(node, "groups"), type.equals("partition"));
            case "graphic" -> graphic(content(node, "edges").members());
            case "transversal" -> transversal(content(node, "slots").members());
            case "linear" -> linear(content(node, "vectors").members());
            default ->
                throw new InvalidInputException("there is no matroid type '" + type + "'. "
                        + Spelling.hint(type, TYPES, "Use one of: " + String.join(", ", TYPES) + "."));
        };
    }

    Group group(Node node) {
        return new Group(
                items(node.only(List.of("items", "limit"))), node.get("limit").count());
    }

    private static Node content(Node matroid, String key) {
        return matroid.only(List.of("type", key)).get(key);
    }

    private int[] items(Node owner) {
        return owner.get("items").list().stream()
                .mapToInt(id -> reading.resolve(id.text()))
                .distinct()
                .toArray();
    }

    private int[] keys(List<Node> members) {
        int[] keys = members.stream()
                .mapToInt(member -> reading.resolve(member.name()))
                .toArray();
        if (Arrays.stream(keys).distinct().count() < keys.length) {
            throw new InvalidInputException("a matroid names an item twice. Keep one.");
        }
        return keys;
    }

    private Matroid laminar(Node groups, boolean partition) {
        Matroid.Laminar laminar =
                Matroid.Laminar.of(groups.list().stream().map(this::group).toList());
        if (partition && !laminar.disjoint()) {
            throw new InvalidInputException(
                    "an item is in two groups of one partition. For nested groups, use the type laminar.");
        }
        return laminar;
    }

    private Matroid graphic(List<Node> edges) {
        Names vertices = new Names();
        edges.stream().filter(edge -> edge.list().size() != 2).findFirst().ifPresent(edge -> {
            throw new InvalidInputException(
                    "the edge '" + edge.name() + "' needs two ends. Write it like [\"u\", \"v\"].");
        });
        int[][] ends =
                edges.stream().map(edge -> interned(edge, vertices).toArray()).toArray(int[][]::new);
        return new Matroid.Graphic(keys(edges), vertices.list(), ends);
    }

    private Matroid transversal(List<Node> elements) {
        Names slots = new Names();
        int[][] slotsOf = elements.stream()
                .map(element -> interned(element, slots).distinct().toArray())
                .toArray(int[][]::new);
        return new Matroid.Transversal(keys(elements), slots.list(), slotsOf);
    }

    private Matroid linear(List<Node> vectors) {
        return Matroid.Linear.of(
                keys(vectors),
                vectors.stream()
                        .map(vector -> vector.list().stream().map(Node::number).toList())
                        .toList());
    }

    private static IntStream interned(Node list, Names names) {
        return list.list().stream().mapToInt(name -> names.intern(name.text()));
    }
}
