package dev.assay.internal.formats.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.SerializerProvider;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.formats.FastGzip;
import dev.assay.internal.model.Constraints;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Distribution;
import dev.assay.internal.model.Domain;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.Otherwise;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Screen;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes {@code assay/1}, an item on each line. Reading the result gives the same problem, in the same order. */
public final class AssayWriter {
    private AssayWriter() {}

    public static void write(Problem problem, Writer out) throws IOException {
        write(
                problem,
                AssayReader.KINDS.stream()
                        .filter(kind -> kind.type().isInstance(problem.constraints()))
                        .findFirst()
                        .orElseThrow(),
                out);
    }

    /** The form in which problems are stored and sent. */
    public static byte[] zipped(Problem problem) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Writer out = new java.io.BufferedWriter(new OutputStreamWriter(new FastGzip(bytes), UTF_8))) {
            write(problem, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static <C extends Constraints> void write(Problem problem, Kind<C> kind, Writer out) throws IOException {
        C constraints = kind.type().cast(problem.constraints());
        Map<String, Object> document = new LinkedHashMap<>();
        document.put("kind", kind.name());
        if (problem.otherwise() == Otherwise.UNIFORM) {
            document.put("otherwise", "uniform");
        }
        document.putAll(new TreeMap<>(kind.top(constraints, problem)));
        document.putAll(ChecksJson.write(problem));
        if (!problem.screen().equals(Screen.NONE)) {
            document.put("screen", problem.screen());
        }
        document.put(
                "items",
                IntStream.range(0, problem.size())
                        .mapToObj(index ->
                                item(problem.item(index), problem.domain(index), kind.item(constraints, index))));
        out.write("{\"format\": \"" + AssayReader.FORMAT + "\"");
        for (Map.Entry<String, Object> member : document.entrySet()) {
            out.write(",\n \"" + member.getKey() + "\": ");
            if (member.getValue() instanceof Stream<?> elements) {
                lines(elements.iterator(), out);
            } else {
                out.write(Json.write(member.getValue()));
            }
        }
        out.write("}\n");
        out.flush();
    }

    private static void lines(Iterator<?> elements, Writer out) throws IOException {
        try (JsonGenerator json = Json.MAPPER.createGenerator(out)) {
            json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).setRootValueSeparator(null);
            SerializerProvider serializers = Json.MAPPER.getSerializerProviderInstance();
            json.writeRaw('[');
            while (elements.hasNext()) {
                json.writeRaw("\n  ");
                serializers.defaultSerializeValue(elements.next(), json);
                json.writeRaw(elements.hasNext() ? "," : "");
            }
            json.writeRaw(']');
        }
    }

    private static Map<String, Object> item(Item item, Domain domain, Map<String, Object> own) {
        Map<String, Object> members = new LinkedHashMap<>();
        members.put("id", item.id());
        if (item.low() != 0) {
            members.put("low", Decimals.decimal(item.low()));
        }
        members.put("high", Decimals.decimal(item.high()));
        members.putAll(odds(item));
        if (item.cost() != Decimals.ONE) {
            members.put("cost", Decimals.decimal(item.cost()));
        }
        members.putAll(new TreeMap<>(own));
        item.known()
                .ifPresent(answer ->
                        members.put("known", domain.passOrFail() ? domain.format(answer) : Decimals.decimal(answer)));
        item.knownAt().ifPresent(date -> members.put("knownAt", date.toString()));
        if (item.censored()) {
            members.put("censored", true);
        }
        if (!item.identifiers().isEmpty()) {
            members.put("identifiers", item.identifiers());
        }
        if (!item.prior().groups().isEmpty()) {
            members.put("groups", item.prior().groups());
        }
        return members;
    }

    private static Map<String, Object> odds(Item item) {
        Distribution distribution = item.prior().distribution().orElse(null);
        if (distribution instanceof Distribution.Normal normal) {
            return new TreeMap<>(Map.of("mean", normal.mean(), "sd", normal.sd()));
        }
        if (distribution instanceof Distribution.Outcomes finite) {
            return Map.of(
                    "outcomes",
                    finite.outcomes().stream()
                            .map(outcome -> new TreeMap<>(Map.<String, Object>of(
                                    "value", Decimals.decimal(outcome.value()), "p", outcome.p())))
                            .toList());
        }
        return item.prior().stated() ? Map.of("p", item.p()) : new TreeMap<>(Map.of("p", item.p(), "pAssumed", true));
    }
}
