package dev.assay.internal.contract.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The JSON settings of all formats: decimals stay exact and plain, and a repeated key is an error. */
public final class Json {
    public static final int NESTING = 32;
    private static final int LONGEST_STRING = 512 << 20;
    private static final String NO_TEXTS = "{}";

    public static final ObjectMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(NESTING)
                            .maxNumberLength(100)
                            .maxStringLength(LONGEST_STRING)
                            .build())
                    .build())
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    private Json() {}

    public static String write(Object value) {
        try {
            return MAPPER.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For what Assay itself wrote; users' files go through a reader that names their faults. */
    public static <T> T read(String text, Class<T> type) {
        try {
            return MAPPER.readValue(text, type);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Most items have none, and a round may have hundreds of thousands. */
    public static String ofTexts(Map<String, String> texts) {
        return texts.isEmpty() ? NO_TEXTS : write(texts);
    }

    /** A map of texts that Assay itself wrote; null is the empty one. */
    public static Map<String, String> texts(@Nullable String json) {
        Map<String, String> texts = new TreeMap<>();
        if (json != null && !json.equals(NO_TEXTS)) {
            read(json, JsonNode.class).forEachEntry((key, value) -> texts.put(key, value.asText()));
        }
        return texts;
    }
}
