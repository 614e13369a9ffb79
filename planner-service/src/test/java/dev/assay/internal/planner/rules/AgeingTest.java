package dev.assay.internal.planner.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.internal.contract.options.Settings;
import dev.assay.internal.model.Problem;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AgeingTest {
    private static final Instant NOW = Instant.parse("2026-06-01T12:00:00Z");

    @ParameterizedTest
    @CsvSource({
        "'donor,recipient', manual, , 90",
        "'donor,recipient', manual, 3d, 3",
        "'donor,recipient', manual, forever, ",
        "'donor,recipient', simulated, , ",
        "'left,right', manual, , "
    })
    void onlyARealCrossmatchAgesByDefault(String header, String lab, String given, Long days) {
        Settings settings =
                new Settings(given == null ? Map.of("oracle", lab) : Map.of("oracle", lab, "pass-valid-for", given));

        assertThat(Ageing.of(settings, Pools.read(header + "\na,b\n")).validMillis())
                .isEqualTo(days == null ? null : (Long) (days * 86_400_000));
    }

    @Test
    void aKnownPassNeedsADateOnlyWherePassesAgeAndAFailNever() {
        Problem pass = Pools.read("donor,recipient,known\na,b,pass\n");

        assertThatThrownBy(() -> new Ageing(1L).requireDates(pass, NOW)).hasMessageContaining("has no date");
        assertThatCode(() -> {
                    new Ageing(null).requireDates(pass, NOW);
                    new Ageing(1L).requireDates(Pools.read("donor,recipient,known\na,b,fail\n"), NOW);
                })
                .doesNotThrowAnyException();
    }
}
