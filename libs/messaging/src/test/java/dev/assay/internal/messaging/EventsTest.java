package dev.assay.internal.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.assay.internal.contract.events.EventType;
import dev.assay.internal.contract.events.Payload;
import dev.assay.internal.contract.json.Wire;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EventsTest {
    /** The fixtures are released events: add new ones, but never edit these. */
    @ParameterizedTest
    @EnumSource
    void aReleasedEventOpensWholeAndFitsTheAsyncApiFile(EventType type) throws IOException {
        byte[] fixture = EventsTest.class
                .getResourceAsStream("/released/1/" + type.label() + ".json")
                .readAllBytes();
        Envelope again =
                Envelope.of(new Envelope(type.topic(), "c1", Map.of("ce_type", type.label()), fixture).event(), "test");
        ObjectMapper json = new ObjectMapper();
        assertThat(json.readTree(again.data())).isEqualTo(json.readTree(fixture));

        ObjectNode api = (ObjectNode) new YAMLMapper().readTree(EventsTest.class.getResourceAsStream("/asyncapi.yaml"));
        String message = "/components/messages/" + type.data().getSimpleName();
        assertThat(api.at(message + "/name").asText()).isEqualTo(type.label());
        assertThat(api.get("channels")
                        .valueStream()
                        .filter(channel -> channel.get("address").asText().equals(type.topic()))
                        .flatMap(channel -> channel.findValuesAsText("$ref").stream()))
                .contains("#" + message);
        for (Map.Entry<String, byte[]> part : Map.of("/payload", again.data(), "/headers", Wire.write(again.headers()))
                .entrySet()) {
            ObjectNode schema = json.createObjectNode()
                    .put("$ref", "#" + message + part.getKey())
                    .set("components", api.get("components"));
            assertThat(SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                            .getSchema(schema.toString())
                            .validate(new String(part.getValue(), UTF_8), InputFormat.JSON))
                    .isEmpty();
        }
    }

    @Test
    void everyReleasedEventIsKnownOrIsSkipped() throws Exception {
        try (Stream<Path> fixtures =
                Files.list(Path.of(EventsTest.class.getResource("/released/1").toURI()))) {
            assertThat(fixtures.map(file -> file.getFileName().toString().replace(".json", ""))
                            .filter(label -> !EventType.isRetired(label)))
                    .containsExactlyInAnyOrderElementsOf(
                            Stream.of(EventType.values()).map(EventType::label).toList());
        }
    }

    @Test
    void batchesFitInARecordAndKeepTheirOrder() {
        List<String> entries = IntStream.range(0, 5000)
                .mapToObj(index -> index + "é".repeat(400))
                .toList();
        List<List<String>> batches = Wire.batches(entries);
        assertThat(batches).hasSizeGreaterThan(4).allMatch(batch -> Wire.write(batch).length < 1_000_000);
        assertThat(batches.stream().flatMap(List::stream)).containsExactlyElementsOf(entries);
    }

    @Test
    void aLargePayloadGoesByItsDigestWhichIsChecked() {
        byte[] large = new byte[600_000];
        Map<String, byte[]> store = new HashMap<>();
        Payload payload = Payload.of(large, digest -> store.put(digest, large));
        assertThat(payload.inline()).isNull();
        assertThat(payload.open(store::get)).isSameAs(large);
        assertThatThrownBy(() -> payload.open(digest -> new byte[1])).hasMessageContaining("digest");
    }

    @Test
    void twoPayloadsTravelTogetherOnlyIfBothFit() {
        byte[] second = new byte[300_000];
        assertThat(Payload.beside(new byte[100_000], second, digest -> {}).inline())
                .isSameAs(second);
        assertThat(Payload.beside(new byte[450_000], second, digest -> {}).inline())
                .isNull();
    }
}
