package dev.assay.internal.formats.proof;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.deser.DeserializationProblemHandler;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.internal.audit.Proof;
import dev.assay.internal.audit.Rejection;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Problem;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.GZIPInputStream;

/** A report with its proof, as read for one problem. Neither has been checked. */
public record ProofFile(Report report, Proof proof, long epsilon, List<String> unknownFields) {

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
        Set<String> unknown = new TreeSet<>();
        Report report = Json.MAPPER
                .readerFor(Report.class)
                .without(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
                .withHandler(new DeserializationProblemHandler() {
                    @Override
                    public boolean handleUnknownProperty(
                            DeserializationContext context,
                            JsonParser parser,
                            JsonDeserializer<?> reader,
                            Object owner,
                            String name) {
                        unknown.add(name);
                        return false;
                    }
                })
                .readValue(fields);
        ReportShape.gap(report, "report").ifPresent(name -> {
            throw new InvalidInputException(
                    "its '" + name + "' is missing or holds a null. Save it again with --proof.");
        });
        return new ProofFile(report, content.proof(), content.epsilon(), List.copyOf(unknown));
    }

    private static ProofReader.Content proof(JsonParser json, Problem problem) throws IOException {
        try {
            return new ProofReader(problem).read(json);
        } catch (Rejection e) {
            throw new Rejection("The proof is not valid: " + e.getMessage());
        }
    }
}
