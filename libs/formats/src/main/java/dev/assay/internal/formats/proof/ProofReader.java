package dev.assay.internal.formats.proof;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.internal.audit.Proof;
import dev.assay.internal.audit.Rejection;
import dev.assay.internal.audit.Witness;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Names;
import dev.assay.internal.model.Problem;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** Reads {@code assay-proof/1} a row or a node at a time. Whatever does not suit the problem is a {@link Rejection}. */
public final class ProofReader {
    /** A proof, and the ε that the word {@code certified} in its report refers to. */
    record Content(Proof proof, long epsilon) {}

    private final Problem problem;
    private final Names resources = new Names();
    private final Names donors = new Names();

    ProofReader(Problem problem) {
        this.problem = problem;
        ProofNames.resources(problem).forEach(resources::intern);
        ProofNames.donors(problem).forEach(donors::intern);
    }

    /** Opens what {@link ProofWriter#zipped} wrote. */
    public static Proof stored(Problem problem, byte[] zipped) {
        try (JsonParser json = Json.MAPPER.createParser(new GZIPInputStream(new ByteArrayInputStream(zipped)))) {
            json.nextToken();
            return new ProofReader(problem).read(json).proof();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** From the start of the object to its end. */
    Content read(JsonParser json) throws IOException {
        ObjectNode head = Json.MAPPER.createObjectNode();
        List<Witness> rows = List.of();
        List<Proof.Node> tree = List.of();
        List<List<Proof.Node>> levels = new ArrayList<>();
        for (String key = json.isExpectedStartObjectToken() ? json.nextFieldName() : null;
                key != null;
                key = json.nextFieldName()) {
            json.nextToken();
            switch (key) {
                case "rows" -> rows = elements(json, "row", this::row);
                case "tree" -> tree = elements(json, "node", this::node);
                case "levels" -> {
                    Rejection.unless(json.isExpectedStartArrayToken(), "its levels are no list");
                    while (json.nextToken() != JsonToken.END_ARRAY) {
                        levels.add(elements(json, "node", this::node));
                    }
                }
                default -> head.set(key, json.readValueAsTree());
            }
            if (key.equals("format") && !head.path(key).asText().equals(ProofWriter.FORMAT)) {
                break;
            }
        }
        if (!head.path("format").asText().equals(ProofWriter.FORMAT)) {
            throw new InvalidInputException("its proof is not of the format " + ProofWriter.FORMAT
                    + ". Check it with the Assay that wrote it.");
        }

        return new Content(
                new Proof(
                        millionths(head.path("step"), "step"),
                        rows,
                        tree,
                        levels,
                        problem.ranked() && !head.path("priced").booleanValue()),
                millionths(head.path("epsilon"), "epsilon"));
    }

    private static <T> List<T> elements(JsonParser json, String noun, Function<JsonNode, T> reader) throws IOException {
        if (!json.isExpectedStartArrayToken()) {
            throw new Rejection("its " + noun + "s are no list");
        }
        List<T> elements = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            JsonNode element = Json.MAPPER.readTree(json);
            elements.add(Rejection.at(() -> noun + " " + elements.size(), () -> reader.apply(element)));
        }
        return elements;
    }

    private Proof.Node node(JsonNode node) {
        if (node.has("branch")) {
            return new Proof.Branch(item(node.path("branch")));
        }
        return node.path("impossible").booleanValue()
                ? new Proof.Impossible()
                : new Proof.Prices(
                        list(node, "rows").mapToInt(ProofReader::index).toArray(),
                        list(node, "multipliers")
                                .map(number -> decimal(number, "a multiplier"))
                                .toList());
    }

    private Witness row(JsonNode row) {
        if (row.has("capacity")) {
            return new Witness.Capacity(named(resources, row.path("capacity")));
        } else if (row.has("cover")) {
            return new Witness.Cover(named(resources, row.path("cover")), items(row, "items"));
        } else if (row.has("clique")) {
            return new Witness.Clique(items(row, "clique"));
        } else if (row.has("oddCycle")) {
            return new Witness.OddCycle(items(row, "oddCycle"));
        } else if (row.has("rank")) {
            return new Witness.Rank(
                    index(row.path("rank")),
                    items(row, "items"),
                    list(row, "coefficients")
                            .mapToLong(number -> millionths(number, "a coefficient"))
                            .toArray());
        } else if (row.has("bound")) {
            return new Witness.Limit(index(row.path("bound")));
        } else if (row.has("oddSets")) {
            return new Witness.OddSets(list(row, "oddSets").map(this::oddSet).toList());
        } else if (row.has("recipient")) {
            return new Witness.Recipient(named(resources, row.path("recipient")));
        } else if (row.has("centre")) {
            return new Witness.Centre(row.path("centre").asText());
        } else if (row.has("level")) {
            return new Witness.Level(index(row.path("level")));
        } else if (row.has("altruist")) {
            return new Witness.Altruist(named(donors, row.path("altruist")));
        }
        throw new Rejection("it is of no known kind");
    }

    private Witness.OddSet oddSet(JsonNode set) {
        return new Witness.OddSet(
                set.has("within") ? index(set.path("within")) : -1,
                list(set, "vertices").mapToInt(name -> named(resources, name)).toArray(),
                items(set, "edges"),
                millionths(set.path("weight"), "a weight"));
    }

    private int[] items(JsonNode owner, String key) {
        return list(owner, key).mapToInt(this::item).toArray();
    }

    private int item(JsonNode id) {
        return found(problem.indexOf(id.asText()), id);
    }

    private static int named(Names names, JsonNode name) {
        return found(names.find(name.asText()), name);
    }

    private static int found(int index, JsonNode name) {
        if (index < 0) {
            throw new Rejection("the problem has no '" + name.asText() + "'");
        }
        return index;
    }

    private static Stream<JsonNode> list(JsonNode owner, String key) {
        if (!owner.path(key).isArray()) {
            throw new Rejection("'" + key + "' must be a list");
        }
        return owner.path(key).valueStream();
    }

    private static int index(JsonNode number) {
        if (!number.isInt() || number.intValue() < 0) {
            throw new Rejection("an index must be a whole number from 0");
        }
        return number.intValue();
    }

    private static BigDecimal decimal(JsonNode number, String name) {
        if (!number.isNumber()) {
            throw new Rejection(name + " must be a number");
        }
        return number.decimalValue();
    }

    private static long millionths(JsonNode number, String name) {
        try {
            return Decimals.total(decimal(number, name), name);
        } catch (InvalidInputException e) {
            throw new Rejection(String.valueOf(e.getMessage()));
        }
    }
}
