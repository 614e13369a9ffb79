package dev.assay.internal.planner.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.internal.contract.report.History;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExclusionsTest {
    private static final People PEOPLE = Pools.people(Pools.FOUR_PAIRS, "one");

    private static List<RunDecision> decided(History.Event event, String value, String... ids) {
        return RunDecision.of(
                "earlier",
                PEOPLE,
                Stream.of(ids)
                        .map(id -> History.Entry.of("", event, id, value, 0, 0, ""))
                        .toList(),
                List.of());
    }

    @ParameterizedTest
    @CsvSource({
        "WITHDRAWN, '', D1>R2, D1>R2",
        "LEFT, donor, D1, D1>R2 D1>R3",
        "LEFT, recipient, R3, D1>R3 D4>R3 D3>R4",
        "LOCKED, '', D1>R2 D2>R1, D1>R2 D2>R1 D1>R3"
    })
    void aDecisionTakesOutWhatItIsAbout(History.Event event, String value, String ids, String expected) {
        assertThat(Exclusions.of(PEOPLE, decided(event, value, ids.split(" ")), List.of())
                        .items())
                .containsOnlyKeys(expected.split(" "));
    }

    @Test
    void anExchangeMayBeLockedInTwoRuns() {
        assertThat(Exclusions.of(PEOPLE, decided(History.Event.LOCKED, "", "D1>R2", "D2>R1"), List.of("D1>R2", "D2>R1"))
                        .items())
                .isEmpty();
    }

    @Test
    void namesakesOfAnotherProgrammeAreLeftAlone() {
        assertThat(Exclusions.of(
                                Pools.people(Pools.FOUR_PAIRS, "other"),
                                decided(History.Event.LEFT, "recipient", "R1"),
                                List.of())
                        .items())
                .isEmpty();
    }
}
