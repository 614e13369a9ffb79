package dev.assay.internal.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnavailableTest {
    @ParameterizedTest
    @CsvSource({
        "0A000, feature not supported, false",
        "55P03, lock timeout, true",
        "53100, disk full, true",
        "23505, duplicate key, false"
    })
    void onlyWhatMayPassIsTriedAgain(String state, String message, boolean passes) {
        assertThat(Unavailable.explains(new IllegalStateException(new SQLException(message, state))))
                .isEqualTo(passes);
    }
}
