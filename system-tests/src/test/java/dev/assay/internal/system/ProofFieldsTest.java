package dev.assay.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.formats.ProblemFile;
import dev.assay.internal.formats.proof.ProofCheck;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each field of a proof file is changed in turn. The file must then be rejected, or still be true, or the docs must list the field as trusted. */
class ProofFieldsTest {
    private static final Set<String> TRUSTED = trusted();

    @TempDir
    Path folder;

    /** The names in the first column of the manual's table. */
    private static Set<String> trusted() {
        try {
            String section = Files.readString(Workspace.ROOT.resolve("docs/proofs.md"))
                    .split("## What is taken on trust")[1]
                    .split("\n## ")[0];
            return section.lines()
                    .filter(line -> line.startsWith("| `"))
                    .flatMap(line -> Pattern.compile("`([\\w.]+)`")
                            .matcher(line.split("\\|")[1])
                            .results())
                    .map(name -> name.group(1))
                    .collect(Collectors.toSet());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lists/donors.csv --recipients lists/recipients.csv --objective uk --require R13 --centre-limit South:transplants=3",
                "kidney-pool.json --max-chain 2 --chain-end bridge",
                "formulations.csv --confidence 0.9",
                "hires.json",
                "switches.json --allow-violation"
            })
    void noChangeMakesAFalseStatementPass(String command) throws IOException {
        List<String> words = Stream.of(command.split(" "))
                .map(word -> word.matches(".*\\.(csv|json)") ? Workspace.example(word) : word)
                .toList();
        Path file = folder.resolve("proof.json");
        Assay.call("simulate", words, "--proof", file).text();
        Problem problem = ProblemFile.stored(Assay.call(
                        "convert",
                        words.stream()
                                .takeWhile(word -> !word.matches("--(confidence|allow-violation)"))
                                .toList())
                .text()
                .getBytes(UTF_8));
        JsonNode honest = Json.MAPPER.readTree(file.toFile());
        assertThat(ProofCheck.of(problem, file).takenOnTrust())
                .isNotEmpty()
                .allMatch(trust -> TRUSTED.containsAll(trust.fields()));

        Set<String> passed = new TreeSet<>();
        List<JsonPointer> places = places(honest, JsonPointer.empty()).toList();
        for (JsonPointer place : places) {
            for (JsonNode other : changes(honest.at(place))) {
                JsonNode changed = with(honest, place, other);
                Json.MAPPER.writeValue(file.toFile(), changed);
                String field =
                        place.toString().replaceAll("/\\d+", "").substring(1).replace('/', '.');
                if (isVerified(problem, file)
                        && !isStillTrue(field, honest.at(place), other)
                        && TRUSTED.stream().noneMatch(name -> (field + ".").startsWith(name + "."))) {
                    passed.add(place + " as " + other);
                }
            }
        }
        assertThat(places).hasSizeGreaterThan(40);
        assertThat(passed).isEmpty();
    }

    private static boolean isVerified(Problem problem, Path file) {
        try {
            return ProofCheck.of(problem, file).verified();
        } catch (InvalidInputException e) {
            return false;
        }
    }

    /** A weaker claim is as true as the honest one. So is any claim beside another proof of it, or a number that names nothing else. */
    private static boolean isStillTrue(String field, JsonNode before, JsonNode after) {
        return switch (field) {
            case "certifiedRatio" -> after.decimalValue().compareTo(before.decimalValue()) < 0;
            case "levels.bound", "boundRestsOnSolver" -> true;
            default -> field.matches("proof\\.(rows|tree|levels|step|priced).*|exchangeNumbers\\..*");
        };
    }

    /** Of a long list, the first two elements stand for all. */
    private static Stream<JsonPointer> places(JsonNode node, JsonPointer at) {
        Stream<JsonPointer> inner = node.isObject()
                ? node.properties().stream()
                        .flatMap(member -> places(member.getValue(), at.appendProperty(member.getKey())))
                : IntStream.range(0, Math.min(2, node.size()))
                        .boxed()
                        .flatMap(index -> places(node.get(index), at.appendIndex(index)));
        return node.isObject() ? inner : Stream.concat(Stream.of(at), inner);
    }

    private static List<JsonNode> changes(JsonNode node) {
        JsonNodeFactory nodes = Json.MAPPER.getNodeFactory();
        if (node.isNumber()) {
            return List.of(
                    nodes.numberNode(node.decimalValue().add(BigDecimal.ONE)),
                    nodes.numberNode(node.decimalValue().subtract(BigDecimal.ONE)));
        }
        if (node.isArray()) {
            ArrayNode shorter = node.deepCopy();
            ArrayNode longer = node.deepCopy();
            shorter.remove(0);
            return node.isEmpty() ? List.of(longer.add("D1>R2")) : List.of(shorter, longer.add(node.get(0)));
        }
        return List.of(
                node.isBoolean() ? nodes.booleanNode(!node.booleanValue()) : nodes.textNode(node.asText() + "1"));
    }

    private static JsonNode with(JsonNode whole, JsonPointer place, JsonNode value) {
        JsonNode copy = whole.deepCopy();
        if (copy.at(place.head()) instanceof ArrayNode list) {
            list.set(place.last().getMatchingIndex(), value);
        } else {
            ((ObjectNode) copy.at(place.head())).set(place.last().getMatchingProperty(), value);
        }
        return copy;
    }
}
