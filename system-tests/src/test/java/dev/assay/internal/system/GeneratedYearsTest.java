package dev.assay.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.engine.generate.UkPeople;
import dev.assay.internal.model.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class GeneratedYearsTest {
    private static JsonNode simulate(String options) {
        return Assay.call(
                        "programme",
                        "simulate",
                        "--json",
                        "--trials",
                        2,
                        "--years",
                        1,
                        "--pool",
                        40,
                        Assay.words(options))
                .json();
    }

    @Test
    void withNobodyLeavingEverybodyEitherReceivesOrStillWaits() {
        JsonNode policy = simulate("--departures 0 --arrivals 0 --objective uk").at("/policies/0");
        assertThat(policy.at("/transplants/mean").asDouble())
                .isPositive()
                .isEqualTo(40 - policy.at("/stillWaiting/mean").asDouble());
        assertThat(policy.at("/tests/mean").asDouble())
                .isGreaterThanOrEqualTo(policy.at("/transplants/mean").asDouble());
    }

    @Test
    void theBudgetHoldsInEachRunAndASeedRepeats() {
        JsonNode estimate = simulate("--budget 3 --interval 183d --strategy failure-aware");
        assertThat(estimate.at("/policies/0/tests/high").asDouble()).isBetween(1.0, 6.0);
        assertThat(simulate("--budget 3 --interval 183d --strategy failure-aware"))
                .isEqualTo(estimate);
    }

    @Test
    void generatedPeopleAreLikeThoseOfThePublishedGenerator() throws IOException {
        JsonNode published =
                Json.read(Files.readString(Workspace.shared("kep-json/uk_ndd_250_0.json")), JsonNode.class);
        Random random = new Random(1);
        List<UkPeople.Recipient> people = IntStream.range(0, 1000)
                .mapToObj(number -> UkPeople.recipient(number, random))
                .toList();
        Problem pool = UkPeople.pool(people, List.of(), Map.of(), 1);
        assertThat(pool.size()
                        / 1000.0
                        / people.stream()
                                .mapToInt(person -> person.donors().size())
                                .sum())
                .isCloseTo(
                        published.findValues("score").size()
                                / 250.0
                                / published.get("data").size(),
                        Offset.offset(0.02));
        assertThat(people.stream().filter(person -> person.cpra() >= 0.85).count() / 1000.0)
                .isCloseTo(
                        published.findValues("cPRA").stream()
                                        .filter(cpra -> cpra.asDouble() >= 0.85)
                                        .count()
                                / 250.0,
                        Offset.offset(0.08));
    }
}
