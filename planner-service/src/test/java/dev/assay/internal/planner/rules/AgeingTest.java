package dev.assay.internal.planner.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.internal.model.Problem;
import dev.assay.internal.model.options.Settings;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AgeingTest {
    private static final Instant NOW = Instant.parse("2026-06-01T12:00:00Z");

    @ParameterizedTest
    @CsvSource({
        "'donor,recipient,paired_with', manual, , 90",
        "'donor,recipient,paired_with', manual, 3d, 3",
        "'donor,recipient,paired_with', manual, forever, ",
        "'donor,recipient,paired_with', simulated, , ",
        "'left,right,value', manual, , "
    })
    void onlyARealCrossmatchAgesByDefault(String header, String lab, String given, Long days) {
        Settings settings =
                new Settings(given == null ? Map.of("oracle", lab) : Map.of("oracle", lab, "pass-valid-for", given));

        assertThat(Ageing.of(settings, Pools.read(header + "\n" + (header.startsWith("donor") ? "a,b," : "a,b,1")))
                        .validMillis())
                .isEqualTo(days == null ? null : (Long) (days * 86_400_000));
    }

    @Test
    void aKnownPassNeedsADateOnlyWherePassesAgeAndAFailNever() {
        Problem pass = Pools.read("paired_with,donor,recipient,known\n,a,b,pass\n");

        assertThatThrownBy(() -> new Ageing(1L).requireDates(pass, NOW)).hasMessageContaining("has no date");
        assertThatCode(() -> {
                    new Ageing(null).requireDates(pass, NOW);
                    new Ageing(1L).requireDates(Pools.read("paired_with,donor,recipient,known\n,a,b,fail\n"), NOW);
                })
                .doesNotThrowAnyException();
    }
}
