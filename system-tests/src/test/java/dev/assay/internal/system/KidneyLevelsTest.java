package dev.assay.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small pools whose levels can be worked out by hand. */
class KidneyLevelsTest {
    @TempDir
    Path folder;

    /** Donor Dn is paired with Rn. An arc is a donor, a recipient and a score, such as {@code D1 R2 1}. */
    private Path pool(String donors, String arcs, String programme) throws IOException {
        return Files.writeString(
                folder.resolve("pool.json"),
                "{'format': 'assay/1', 'kind': 'kidney', 'donors': [%s], 'items': [%s], 'programme': {%s}}"
                        .formatted(
                                Stream.of(donors.split(" "))
                                        .map(donor -> donor.startsWith("A")
                                                ? "{'id': '" + donor + "'}"
                                                : "{'id': '" + donor + "', 'pairedWith': 'R" + donor.charAt(1) + "'}")
                                        .collect(Collectors.joining(",")),
                                Stream.of(arcs.split(", "))
                                        .map(arc -> "{'donor': '%s', 'recipient': '%s', 'high': %s}"
                                                .formatted((Object[]) arc.split(" ")))
                                        .collect(Collectors.joining(",")),
                                programme)
                        .replace('\'', '"'));
    }

    /** The report of a campaign in which every test passes. Its proof has been verified. */
    private JsonNode report(Path pool, String rules) {
        Path proof = folder.resolve("proof.json");
        JsonNode report = Assay.call(
                        "simulate", pool, Assay.words(rules), Assay.words("--p 1 --epsilon 0 --json --proof"), proof)
                .json();
        assertThat(Assay.call("verify", pool, Assay.words(rules), "--proof", proof)
                        .text())
                .startsWith("Verified");
        return report;
    }

    @Test
    void aProofThatTheLastReleaseMadeOverTheListOfAllExchangesStillVerifies() {
        assertThat(Assay.call(
                                "verify",
                                Workspace.RELEASED.resolve("ranked-pool.json.gz"),
                                Assay.words("--objective transplants,three-ways,back-arcs --require R4 --proof"),
                                Workspace.RELEASED.resolve("ranked-proof-1.json.gz"))
                        .text())
                .startsWith("Verified")
                .contains("It is certified");
    }

    @Test
    void byDefaultNoPatientIsLeftOutToSaveATest() throws IOException {
        // Twenty swaps are nearly sure, and the last is not. Stopping within 5% would leave it untested.
        Path pool = Files.writeString(
                folder.resolve("swaps.csv"),
                IntStream.range(0, 42)
                        .mapToObj(pair -> "D%d,R%d,R%d,%s".formatted(pair, pair, pair ^ 1, pair < 40 ? "0.99" : "0.3"))
                        .collect(Collectors.joining("\n", "donor,paired_with,recipient,p\n", "\n")));
        Path truth = Files.writeString(
                folder.resolve("truth.csv"),
                IntStream.range(0, 42)
                        .mapToObj(pair -> "D%d>R%d,pass".formatted(pair, pair ^ 1))
                        .collect(Collectors.joining("\n", "id,value\n", "\n")));

        assertThat(Assay.call("simulate", pool, "--truth", truth, "--json")
                        .json()
                        .get("value")
                        .asInt())
                .isEqualTo(42);
        assertThat(Assay.call("simulate", pool, "--truth", truth, "--epsilon", "0.05", "--json")
                        .json()
                        .get("value")
                        .asInt())
                .isEqualTo(40);
    }

    private static String last(JsonNode report) {
        return report.get("levels")
                .get(report.get("levels").size() - 1)
                .get("value")
                .asText();
    }

    @Test
    void anEndValueOfZeroIsNotReplacedByTheUsualOne() throws IOException {
        Path pool = pool("A D1 D2", "A R1 3, A R2 1", "'donors': {'A': {'endValue': 0}, 'D1': {'endValue': 0}}");
        Path converted = Files.writeString(
                folder.resolve("converted.json"), Assay.call("convert", pool).text());
        Path table = Files.writeString(
                folder.resolve("pool.csv"),
                "donor,paired_with,recipient,score,end_value\nA,,R1,3,0\nA,,R2,1,0\nD1,R1,,,0\nD2,R2,,,\n");

        for (Path file : List.of(pool, converted, table)) {
            assertThat(last(report(file, "--chain-end-value 7"))).as("%s", file).isEqualTo("8");
        }
    }

    @ParameterizedTest
    @CsvSource({"18.2, 38.2, 8.05", "44.4, 64.4, 8.05", "30, 50.1, 2.049800"})
    void aGapOfExactlyTwentyYearsHasItsBonus(String first, String second, double expected) throws IOException {
        Path pool = pool(
                "D1 D2",
                "D1 R2 1, D2 R1 1",
                "'donors': {'D1': {'age': %s}, 'D2': {'age': %s}}".formatted(first, second));

        assertThat(Double.valueOf(last(report(pool, "--objective uk")))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"uk, D1b", "'uk-score,score', D1b", "'score,uk-score', D1", "transplants, D1"})
    void theLastDonorIsTheBestByTheObjective(String objective, String expected) throws IOException {
        Path pool = pool(
                "A D1 D1b",
                "A R1 1",
                "'donors': {'A': {'age': 25}, 'D1': {'age': 60, 'endValue': 2}, 'D1b': {'age': 25}}");

        assertThat(report(pool, "--objective " + objective)
                        .at("/programme/chainEnds/0/donor")
                        .asText())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"'', 2", "--max-chain 3, 3"})
    void theUksObjectiveInAFileHasItsShortChains(String flags, int transplants) throws IOException {
        Path pool = pool("A D1 D2 D3", "A R1 1, D1 R2 1, D2 R3 1", "'objective': ['uk']");

        assertThat(report(pool, flags).get("selected")).hasSize(transplants);
    }

    /** At even odds each set of those who stay has the same chance, so the level is their transplants over the number of sets. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            D1 D2 D3 D4 | D1 R2 1, D2 R3 1, D3 R4 1, D4 R1 1, D2 R4 1, D4 R2 1 | 0.75
            D1 D2 D3 D4 | D1 R2 1, D2 R3 1, D3 R4 1, D4 R1 1, D2 R4 1          | 0.4375
            """)
    void aCycleFallsBackOnPairsWhoAreNoNeighbours(String donors, String arcs, String expected) throws IOException {
        Path pool = pool(donors, arcs, "");

        assertThat(last(report(pool, "--max-cycle 4 --objective transplants,expected-transplants --dropout 0.5")))
                .isEqualTo(expected);
    }
}
