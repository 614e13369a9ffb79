package dev.assay.internal.formats.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.formats.text.Faults;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.formats.text.Lines;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * A JSON object whose lists and maps may be huge. They are streamed an element at a time, each with its line, in
 * whichever order the reader needs them.
 */
public final class JsonDocument {
    /** Takes an element of a list, named after the list, or a member of a map, named by its key. */
    public interface Visitor {
        void visit(Node node, int line);
    }

    private interface Scan {
        /** Consumes the value under a top-level key, and says whether to go on. */
        boolean value(String key, JsonParser parser) throws IOException;
    }

    private final Input input;
    private final Faults faults;
    private final Map<String, Integer> lines = new LinkedHashMap<>();

    /** Scalars as they are; lists and maps as empty ones. */
    private final ObjectNode outline = Json.MAPPER.createObjectNode();

    public JsonDocument(Input input, Faults faults) {
        this.input = input;
        this.faults = faults;
        scan((key, parser) -> {
            lines.put(key, line(parser));
            switch (parser.currentToken()) {
                case START_ARRAY -> outline.putArray(key);
                case START_OBJECT -> outline.putObject(key);
                default -> outline.set(key, Json.MAPPER.readTree(parser));
            }
            parser.skipChildren();
            return true;
        });
    }

    public static boolean recognises(Input input) {
        return Lines.trim(input.head()).startsWith("{");
    }

    /** A top-level value, in which lists and maps appear empty. */
    public Node get(String key) {
        return new Node(key, outline.path(key));
    }

    /** Reads a top-level scalar. If it is faulty, that is noted, and the fallback stands in. */
    public <T> T scalar(String key, Function<Node, T> accessor, T fallback) {
        return faults.or(line(key), () -> get(key).or(accessor, fallback), fallback);
    }

    public int line(String key) {
        return lines.getOrDefault(key, 1);
    }

    public void only(Collection<String> keys) {
        lines.forEach((key, line) -> faults.at(line, () -> Node.requireKnown(key, keys)));
    }

    /** Visits the elements of a list, if it is there. */
    public void elements(String key, Visitor visitor) {
        faults.at(line(key), () -> {
            if (get(key).present() && get(key).list().isEmpty()) {
                each(key, visitor);
            }
        });
    }

    /** Visits the members of a map, if it is there. */
    public void members(String key, Visitor visitor) {
        faults.at(line(key), () -> {
            if (get(key).present() && get(key).members().isEmpty()) {
                each(key, visitor);
            }
        });
    }

    private void each(String wanted, Visitor visitor) {
        scan((key, parser) -> {
            if (!key.equals(wanted)) {
                parser.skipChildren();
                return true;
            }
            while (!parser.nextToken().isStructEnd()) {
                String name = key;
                if (parser.currentToken() == JsonToken.FIELD_NAME) {
                    name = parser.currentName();
                    parser.nextToken();
                }
                int line = line(parser);
                Node node = new Node(name, Json.MAPPER.readTree(parser));
                faults.at(line, () -> visitor.visit(node, line));
            }
            return false;
        });
    }

    private void scan(Scan scan) {
        try (JsonParser parser = Json.MAPPER.createParser(input.reader())) {
            try {
                if (parser.nextToken() != JsonToken.START_OBJECT) {
                    throw faults.fatal(1, "it is not a JSON object. It must start with a brace.");
                }
                for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                    parser.nextToken();
                    if (!scan.value(key, parser)) {
                        return;
                    }
                }
                if (parser.nextToken() != null) {
                    throw faults.fatal(line(parser), "something follows the closing brace. Remove it.");
                }
            } catch (JsonProcessingException e) {
                throw faults.fatal(
                        parser.currentLocation().getLineNr(),
                        "this is not valid JSON ("
                                + e.getOriginalMessage()
                                        .replaceAll("\\s*\\((start marker|for |not recognized).*|, from `.*`", "")
                                + "). Correct it.");
            } catch (NumberFormatException e) {
                throw faults.fatal(line(parser), "a number is out of all range. Correct it.");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static int line(JsonParser parser) {
        return parser.currentTokenLocation().getLineNr();
    }

    /** See {@link Node#spelt}. */
    public void spelt(Collection<String> keys) {
        faults.at(1, () -> new Node("the file", outline).spelt(keys));
    }
}
