package dev.assay.internal.formats.proof;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.assay.internal.audit.Proof;
import dev.assay.internal.audit.Witness;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.formats.FastGzip;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Problem;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;

/** Writes {@code assay-proof/1} as a stream, with everything by the name that it has in the problem. */
public final class ProofWriter {
    static final String FORMAT = "assay-proof/1";

    private final Problem problem;
    private final JsonGenerator json;

    private ProofWriter(Problem problem, JsonGenerator json) {
        this.problem = problem;
        this.json = json;
    }

    /** The form in which proofs are stored: the member {@code proof} of a proof file, gzipped. */
    public static byte[] zipped(Problem problem, Proof proof, BigDecimal epsilon) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = Json.MAPPER.createGenerator(new FastGzip(bytes))) {
            new ProofWriter(problem, json).write(proof, epsilon);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Writes a proof file from a report's JSON and a stored proof, which is never whole in memory unzipped. */
    public static void join(String report, byte[] zipped, OutputStream out) throws IOException {
        out.write((report.substring(0, report.lastIndexOf('}')) + ",\n\"proof\":").getBytes(UTF_8));
        try (InputStream proof = new GZIPInputStream(new ByteArrayInputStream(zipped))) {
            proof.transferTo(out);
        }
        out.write("}\n".getBytes(UTF_8));
    }

    private void write(Proof proof, BigDecimal epsilon) throws IOException {
        json.writeStartObject();
        json.writeStringField("format", FORMAT);
        json.writeNumberField("epsilon", epsilon);
        json.writeNumberField("step", Decimals.decimal(proof.step()));

        json.writeArrayFieldStart("rows");
        for (Witness row : proof.rows()) {
            write(row(row));
        }
        json.writeEndArray();
        json.writeFieldName("tree");
        write(proof.tree());
        if (problem.ranked() && !proof.listsAll()) {
            json.writeBooleanField("priced", true);
        }
        if (!proof.levels().isEmpty()) {
            json.writeArrayFieldStart("levels");
            for (List<Proof.Node> level : proof.levels()) {
                write(level);
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private void write(List<Proof.Node> nodes) throws IOException {
        json.writeStartArray();
        for (Proof.Node node : nodes) {
            write(node(node));
        }
        json.writeEndArray();
    }

    private void write(Map<String, Object> members) throws IOException {
        json.writeStartObject();
        for (Map.Entry<String, Object> member : members.entrySet()) {
            json.writeFieldName(member.getKey());
            if (member.getValue() instanceof String name) {
                json.writeString(name);
            } else {
                json.writeObject(member.getValue());
            }
        }
        json.writeEndObject();
    }

    private Map<String, Object> node(Proof.Node node) {
        if (node instanceof Proof.Branch branch) {
            return Map.of("branch", problem.item(branch.item()).id());
        }
        return node instanceof Proof.Prices prices
                ? new TreeMap<>(Map.of("rows", prices.rows(), "multipliers", prices.multipliers()))
                : Map.of("impossible", true);
    }

    private Map<String, Object> row(Witness witness) {
        Map<String, Object> members = new LinkedHashMap<>();
        if (witness instanceof Witness.Capacity row) {
            members.put("capacity", resource(row.resource()));
        } else if (witness instanceof Witness.Cover row) {
            members.put("cover", resource(row.resource()));
            members.put("items", problem.ids(row.items()));
        } else if (witness instanceof Witness.Clique row) {
            members.put("clique", problem.ids(row.items()));
        } else if (witness instanceof Witness.OddCycle row) {
            members.put("oddCycle", problem.ids(row.items()));
        } else if (witness instanceof Witness.Rank row) {
            members.put("rank", row.matroid());
            members.put("items", problem.ids(row.items()));
            members.put(
                    "coefficients",
                    Arrays.stream(row.coefficients())
                            .mapToObj(Decimals::decimal)
                            .toList());
        } else if (witness instanceof Witness.Limit row) {
            members.put("bound", row.bound());
        } else if (witness instanceof Witness.OddSets row) {
            members.put("oddSets", row.sets().stream().map(this::oddSet).toList());
        } else if (witness instanceof Witness.Centre row) {
            members.put("centre", row.name());
        } else if (witness instanceof Witness.Level row) {
            members.put("level", row.rank());
        } else if (witness instanceof Witness.Recipient row) {
            members.put("recipient", resource(row.recipient()));
        } else {
            members.put("altruist", ProofNames.donors(problem).get(((Witness.Altruist) witness).donor()));
        }
        return members;
    }

    private Map<String, Object> oddSet(Witness.OddSet set) {
        Map<String, Object> members = new LinkedHashMap<>();
        if (set.within() >= 0) {
            members.put("within", set.within());
        }
        members.put("weight", Decimals.decimal(set.weight()));
        members.put(
                "vertices",
                Arrays.stream(set.vertices()).mapToObj(this::resource).toList());
        members.put("edges", problem.ids(set.edges()));
        return members;
    }

    private String resource(int index) {
        return ProofNames.resources(problem).get(index);
    }
}
