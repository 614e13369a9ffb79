package dev.assay.internal.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class SignaturesTest {
    private static final String OLD = "whsec_" + "A".repeat(32);
    private static final String NEW = "whsec_" + "B".repeat(32);
    private static final byte[] BODY = "{\"value\": \"négatif\"}".getBytes(UTF_8);

    private final String now = Long.toString(Instant.now().getEpochSecond());
    private final Signatures both = new Signatures(List.of(OLD, NEW));

    @Test
    void whileASecretIsChangedEitherWillDo() {
        for (String secret : List.of(OLD, NEW)) {
            Signatures one = new Signatures(List.of(secret));
            assertThat(one.valid("m", now, both.sign("m", now, BODY), BODY)).isTrue();
            assertThat(both.valid("m", now, one.sign("m", now, BODY), BODY)).isTrue();
        }
    }

    @Test
    void whatIsChangedStaleOrMalformedIsRefused() {
        assertThat(both.valid("other", now, both.sign("m", now, BODY), BODY)).isFalse();
        assertThat(both.valid("m", "1", both.sign("m", "1", BODY), BODY)).isFalse();
        assertThat(both.valid("m", "soon", both.sign("m", now, BODY), BODY)).isFalse();
        assertThat(both.valid("m", now, "v1", BODY)).isFalse();
        assertThat(both.valid("m", "", "", BODY)).isFalse();
        assertThat(both.valid("m", now, both.sign("m", now, "\uFFFD".getBytes(UTF_8)), new byte[] {-1}))
                .isFalse();
        assertThatIllegalArgumentException().isThrownBy(() -> new Signatures(List.of("whsec_AAAA")));
    }
}
