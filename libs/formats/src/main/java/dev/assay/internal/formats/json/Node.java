package dev.assay.internal.formats.json;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.internal.formats.text.Lines;
import dev.assay.internal.formats.text.Spelling;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/** A JSON value under the name by which a message should call it. Each accessor refuses a value of the wrong kind. */
public record Node(String name, JsonNode json) {
    public Node {
        name = Lines.clean(name);
    }

    /** A missing key gives a node that is not {@link #present}. */
    public Node get(String key) {
        return new Node(key, object().path(key));
    }

    public boolean present() {
        return !json.isMissingNode() && !json.isNull();
    }

    public <T> T or(Function<Node, T> accessor, T fallback) {
        return present() ? accessor.apply(this) : fallback;
    }

    /** A name, which may be written as a whole number. */
    public String text() {
        if (!json.isTextual() && !json.isIntegralNumber()) {
            throw wrong("a text");
        }
        return Lines.clean(json.asText());
    }

    public BigDecimal number() {
        if (!json.isNumber()) {
            throw wrong("a number, without quotation marks");
        }
        return json.decimalValue();
    }

    /** In millionths. */
    public long amount() {
        return Decimals.scaled(number(), name);
    }

    public int count() {
        long amount = amount();
        if (amount % Decimals.ONE != 0) {
            throw wrong("a whole number");
        }
        return (int) Math.min(amount / Decimals.ONE, Integer.MAX_VALUE);
    }

    public List<Node> list() {
        if (!json.isArray()) {
            throw wrong("a list");
        }
        return json.valueStream().map(element -> new Node(name, element)).toList();
    }

    /** An object's values, each named by its key. */
    public List<Node> members() {
        return object().propertyStream()
                .map(member -> new Node(member.getKey(), member.getValue()))
                .toList();
    }

    /** Refuses any other key, since a misspelt one would silently leave a default in force. */
    public Node only(Collection<String> keys) {
        object().fieldNames().forEachRemaining(key -> requireKnown(key, keys));
        return this;
    }

    /** For other people's formats: lets other keys through, unless one looks like a slip for a key that is missing. */
    public Node spelt(Collection<String> keys) {
        object().fieldNames().forEachRemaining(key -> {
            if (!keys.contains(key)) {
                Spelling.slipFor(
                                key,
                                keys.stream().filter(known -> !json.has(known)).toList())
                        .ifPresent(meant -> requireKnown(key, List.of(meant)));
            }
        });
        return this;
    }

    static void requireKnown(String key, Collection<String> keys) {
        if (!keys.contains(key)) {
            throw new InvalidInputException("the key '" + key + "' means nothing here. "
                    + Spelling.hint(key, keys, "Use " + keys.stream().sorted().collect(joining(", ")) + "."));
        }
    }

    private JsonNode object() {
        if (!json.isObject()) {
            throw wrong("an object in braces");
        }
        return json;
    }

    private InvalidInputException wrong(String expected) {
        return new InvalidInputException(
                present()
                        ? "'" + name + "' (" + json + ") must be " + expected + "."
                        : "'" + name + "' is missing. Give it as " + expected + ".");
    }
}
