package dev.assay.internal.contract.json;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** JSON as it is on the wire. Unknown fields are ignored, so that a newer service can talk to an older one. */
public final class Wire {
    /** Well under the broker's default limit of 1 MB. */
    private static final int BATCH_BYTES = 400_000;

    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
            .build();

    static {
        MAPPER.getFactory()
                .setStreamReadConstraints(com.fasterxml.jackson.core.StreamReadConstraints.builder()
                        .maxStringLength(Integer.MAX_VALUE)
                        .build());
    }

    private Wire() {}

    public static byte[] write(Object value) {
        try {
            return MAPPER.writeValueAsBytes(value);
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException("Cannot write " + value.getClass(), e);
        }
    }

    public static <T> T read(byte[] json, Class<T> type) {
        try {
            return requireNonNull(MAPPER.readValue(json, type));
        } catch (IOException e) {
            // The parser's own message would quote the data, which may identify a patient.
            throw new IllegalArgumentException("The data is not a valid " + type.getSimpleName());
        }
    }

    /** Splits entries into batches that each fit in a record. */
    public static <T> List<List<T>> batches(List<T> entries) {
        List<List<T>> batches = new ArrayList<>();
        long size = BATCH_BYTES;
        for (T entry : entries) {
            int length = write(entry).length + 1;
            if (size + length > BATCH_BYTES) {
                batches.add(new ArrayList<>());
                size = 0;
            }
            batches.get(batches.size() - 1).add(entry);
            size += length;
        }
        return batches;
    }
}
