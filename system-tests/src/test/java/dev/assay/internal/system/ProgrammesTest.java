package dev.assay.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.internal.contract.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A kidney programme's rules, through the command. */
class ProgrammesTest {
    private static final List<String> LISTS = List.of(
            Workspace.example("lists/donors.csv"),
            "--recipients",
            Workspace.example("lists/recipients.csv"),
            "--antigens",
            Workspace.example("lists/antigens.csv"),
            "--objective",
            "uk");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "/levels/4, value, 6",
        "/levels/3, bound, 4",
        "/levels/5, bound, 30",
        "/programme/chainEnds/0, donor, \"D1\"",
        "/programme, fallbacks, []",
        "'', levels, null"
    })
    void aProofFileThatSaysSomethingFalseOfTheLevelsIsNotVerified(String place, String field, String value)
            throws IOException {
        Path proof = folder.resolve("proof.json");
        Assay.call("simulate", LISTS, "--proof", proof).text();
        JsonNode file = Json.MAPPER.readTree(proof.toFile());
        ((ObjectNode) file.at(place)).set(field, Json.MAPPER.readTree(value));
        Json.MAPPER.writeValue(proof.toFile(), file);

        assertThat(Assay.call("verify", LISTS, "--proof", proof).status()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--p 0.7",
                "--p 1 --epsilon 0",
                "--p 0.7 --objective uk",
                "--rounds 1 --budget 60 --objective transplants"
            })
    void theOrderOfRowsChangesNeitherTestsNorPlan(String options) throws IOException {
        List<String> rows = new Random(1)
                .ints(0, 900)
                .distinct()
                .filter(pair -> pair / 30 != pair % 30)
                .limit(150)
                .mapToObj(pair -> "D%1$d,R%1$d,R%2$d".formatted(pair / 30, pair % 30))
                .collect(Collectors.toCollection(ArrayList::new));
        Set<List<Object>> results = new HashSet<>();
        for (int order = 0; order < 3; order++) {
            Collections.shuffle(rows, new Random(order));
            JsonNode report = Assay.call(
                            "simulate",
                            Files.writeString(
                                    folder.resolve("pool.csv"),
                                    "donor,paired_with,recipient\n" + String.join("\n", rows)),
                            Assay.words(options),
                            "--json")
                    .json();
            results.add(
                    List.of(report.get("selected").valueStream().collect(Collectors.toSet()), report.get("queries")));
        }

        assertThat(results).hasSize(1);
    }

    @Test
    void itSaysWhoCannotBeMatchedAndWhy() throws IOException {
        Path pool = Files.writeString(folder.resolve("pool.csv"), """
    donor,paired_with,recipient,known
    a,A,B,pass
    b,B,A,pass
    c,C,B,pass
    b,B,C,pass
    d,D,E,pass
    e,E,F,fail
    """);
        JsonNode report = Assay.call("simulate", pool, Assay.words("--require A --require C --require D,E,F --json"))
                .json();

        assertThat(report.at("/levels/0").toString()).isEqualTo("{\"name\":\"required\",\"value\":1,\"bound\":1}");
        assertThat(String.join("|", report.at("/programme/unmatched").findValuesAsText("reason")))
                .matches(
                        ".*another required recipient.*\\|no donor.*\\|no cycle or chain.*\\|.*failed the crossmatch.*");
    }

    @Test
    void offersThatAreLeftOutForDoubtAreCountedAndListed() throws IOException {
        Path list = folder.resolve("doubtful.csv");
        JsonNode report = Assay.call("simulate", LISTS, "--doubtful-offers", list, "--json")
                .json();
        assertThat(Files.readAllLines(list))
                .hasSize(1 + report.at("/programme/doubtfulOffers").asInt())
                .anyMatch(line -> line.matches("D3,R8,.*A2.*A\\*02:05.*,type the donor at HLA-A to two fields"));
    }

    @ParameterizedTest
    @CsvSource({"2020-01-01, 2025-01-01, R2", "2025-01-01, 2020-01-01, R3"})
    void whoHasWaitedLongerComesFirst(String second, String third, String matched) throws IOException {
        Path people = Files.writeString(folder.resolve("people.csv"), """
                donor,donor_blood_group,donor_hla,recipient,recipient_blood_group,unacceptable,listed
                D1,A,A1,R1,B,,2025-12-31
                D2,B,A1,R2,A,,%s
                D3,B,A1,R3,A,,%s
                """.formatted(second, third));
        JsonNode report = Assay.call(
                        "simulate", people, Assay.words("--objective waiting-days --as-of 2026-01-01 --p 1 --json"))
                .json();
        assertThat(report.get("selected").toString()).contains("D1>" + matched);
        assertThat(report.get("value").asInt()).isEqualTo(1 + 6 * 365 + 2);
    }

    @Test
    void theTemplateIsReadAsAnEmptyPool() {
        assertThat(Assay.call("check", Workspace.example("lists/template.xlsx")).text())
                .contains("lists of donors and recipients");
    }
}
