package dev.assay.internal.formats.proof;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.internal.audit.Proof;
import dev.assay.internal.audit.Rejection;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.contract.options.Catalogue;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.exchange.Levels;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;

/** A report with its proof, as read for one problem. Neither has been checked. */
public record ProofFile(Report report, Proof proof, long epsilon) {
    private static final List<String> NEEDED = List.of(
            "stopReason",
            "value",
            "upperBound",
            "certifiedRatio",
            "queryCount",
            "queryCost",
            "withdrawn",
            "selected",
            "selectedValues",
            "queries");

    /**
     * Reads a file as a stream, gzipped or not.
     *
     * @throws InvalidInputException if it is no proof file
     * @throws Rejection if its proof does not suit the problem
     */
    public static ProofFile read(Path file, Problem problem) {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file));
                JsonParser json = Json.MAPPER.createParser(unzipped(in))) {
            return read(json, problem);
        } catch (JsonProcessingException e) {
            String line =
                    e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
            throw new InvalidInputException(
                    file + line + ": it is not whole JSON with the fields of a report. Save it again with --proof.", e);
        } catch (IOException e) {
            throw new InvalidInputException(file + ": it cannot be read. Check its name.", e);
        } catch (InvalidInputException e) {
            throw e.at(file.toString());
        }
    }

    /** The options that give a pool the levels of this file's report. Empty if it has none, or cannot be read. */
    public static Map<String, String> rules(Path file) {
        Map<String, String> rules = new TreeMap<>();
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file));
                JsonParser json = Json.MAPPER.createParser(unzipped(in))) {
            for (String key = json.nextToken() == JsonToken.START_OBJECT ? json.nextFieldName() : null;
                    key != null;
                    key = json.nextFieldName()) {
                json.nextToken();
                switch (key) {
                    case "levels" ->
                        rules.put(
                                Catalogue.OBJECTIVE.name(),
                                json.<JsonNode>readValueAsTree().findValuesAsText("name").stream()
                                        .filter(Levels::isOffered)
                                        .collect(joining(",")));
                    case "programme" ->
                        rules.put(
                                Catalogue.REQUIRE.name(),
                                json.<JsonNode>readValueAsTree()
                                        .path("required")
                                        .valueStream()
                                        .map(JsonNode::asText)
                                        .collect(joining("\n")));
                    default -> json.skipChildren();
                }
            }
        } catch (IOException e) {
            // Reading it for the check says what is wrong.
            return Map.of();
        }
        rules.values().removeIf(String::isEmpty);
        return rules;
    }

    private static InputStream unzipped(InputStream in) throws IOException {
        in.mark(2);
        int magic = in.read() | in.read() << 8;
        in.reset();
        return magic == GZIPInputStream.GZIP_MAGIC ? new GZIPInputStream(in) : in;
    }

    private static ProofFile read(JsonParser json, Problem problem) throws IOException {
        ObjectNode fields = Json.MAPPER.createObjectNode();
        ProofReader.Content content = null;
        for (String key = json.nextToken() == JsonToken.START_OBJECT ? json.nextFieldName() : null;
                key != null;
                key = json.nextFieldName()) {
            json.nextToken();
            if (key.equals("proof")) {
                content = proof(json, problem);
            } else {
                fields.set(key, json.readValueAsTree());
            }
        }
        if (content == null || json.nextToken() != null) {
            throw new InvalidInputException(
                    "it is not one object with a proof. Save one with --proof, which --json does not replace.");
        }
        for (String key : NEEDED) {
            if (!fields.hasNonNull(key) || fields.path(key).valueStream().anyMatch(JsonNode::isNull)) {
                throw new InvalidInputException(
                        "its '" + key + "' is missing or holds a null. Save it again with --proof.");
            }
        }
        return new ProofFile(Json.MAPPER.treeToValue(fields, Report.class), content.proof(), content.epsilon());
    }

    private static ProofReader.Content proof(JsonParser json, Problem problem) throws IOException {
        try {
            return new ProofReader(problem).read(json);
        } catch (Rejection e) {
            throw new Rejection("The proof is not valid: " + e.getMessage());
        }
    }
}
