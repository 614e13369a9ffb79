package dev.assay.internal.oracle.store;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.oracle.rules.Finding;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The JSON that the release stored, read through today's types, which may not skip any of it. */
class ReleasedDataTest {
    private static <T> T strictly(String json, Class<T> type) throws IOException {
        return Json.MAPPER
                .readerFor(type)
                .with(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .readValue(json);
    }

    @Test
    void aFindingAndItsVerdictOpenWhole() throws IOException {
        assertThat(strictly("""
                {"messageId":"m","reference":"o-1","code":"T","status":"corrected","number":"2","terms":["pos"],"issued":7}""", Finding.class))
                .isEqualTo(Finding.of("m", "o-1", "T", Finding.Status.CORRECTED, "2", List.of("pos"), 7L));
        assertThat(strictly("{\"effect\":\"GIVES\",\"value\":3,\"held\":\"why\"}", Verdict.class))
                .isEqualTo(new Verdict("GIVES", 3, "why"));
    }
}
