package dev.assay.internal.cli.stack;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RestartsTest {
    private static long allowed(int restarts, Duration apart) {
        Restarts count = new Restarts();
        return IntStream.range(0, restarts)
                .filter(place -> count.allow(Instant.EPOCH.plus(apart.multipliedBy(place))))
                .count();
    }

    @Test
    void oneADayNeverStopsTheStackButOneAMinuteDoes() {
        assertThat(allowed(365, Duration.ofDays(1))).isEqualTo(365);
        assertThat(allowed(30, Duration.ofMinutes(1))).isEqualTo(20);
    }
}
