package dev.assay.internal.system;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.internal.contract.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Screens in one process: suggestions, units, noise and plates. */
class ScreensTest {
    private static final String CONDITIONS = Workspace.example("screen/conditions.csv");

    @TempDir
    Path folder;

    private Path file(String content) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "table", ".csv"), content);
    }

    private static List<String> texts(JsonNode list) {
        return list.valueStream().map(JsonNode::asText).toList();
    }

    private static String rows(int count, String header, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(joining("\n", header + "\n", "\n"));
    }

    @ParameterizedTest
    @CsvSource({"min,linear,0,1", "min,linear,-40,2", "max,linear,-40,3", "min,log,1,4", "max,log,1,5"})
    void anAssignmentIsTheBestOfAllFullOnesInTheUsersUnits(String sense, String scale, int low, long seed)
            throws IOException {
        int[] values = new Random(seed).ints(16, low, 60).toArray();
        // The last row has only its first pair, which a plan must take however poor it is.
        IntFunction<String> pair = cell -> "a" + cell / 4 + ",b" + cell % 4;
        List<Object> table = List.of(
                file(rows(13, "left,right,low,high", cell -> pair.apply(cell) + "," + low + ",60")),
                "--sense",
                sense,
                "--scale",
                scale);
        Path proof = folder.resolve("proof.json");

        JsonNode report = Assay.call(
                        "simulate",
                        table,
                        "--truth",
                        file(rows(13, "left,right,value", cell -> pair.apply(cell) + "," + values[cell])),
                        "--epsilon",
                        0,
                        "--proof",
                        proof,
                        "--json")
                .json();

        DoubleSummaryStatistics plans = Stream.of("123", "132", "213", "231", "312", "321")
                .map(order ->
                        IntStream.range(0, 4).mapToDouble(row -> values[4 * row + (order + "0").charAt(row) - '0']))
                .mapToDouble(plan ->
                        scale.equals("log") ? Math.exp(plan.map(Math::log).sum() / 4) : plan.sum())
                .summaryStatistics();
        assertThat(List.of(report.get("value"), report.get("upperBound")))
                .allSatisfy(figure -> assertThat(figure.asDouble())
                        .isCloseTo(sense.equals("min") ? plans.getMin() : plans.getMax(), Offset.offset(1e-4)));
        assertThat(report.get("selected")).hasSize(4);
        Assay.call("verify", table, "--proof", proof).text();
        ObjectNode forged = Json.read(Files.readString(proof), ObjectNode.class)
                .put("upperBound", report.get("upperBound").asDouble() + (sense.equals("min") ? 1 : -1));
        assertThat(Assay.call(
                                "verify",
                                table,
                                "--proof",
                                file(Json.write(forged.set("provenBound", forged.get("upperBound")))))
                        .status())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"linear", "log"})
    void aWeakCompoundIsNotCertifiedWhileAPotentOneCouldBeUntested(String scale) throws IOException {
        Assay next = Assay.call(
                "suggest",
                file(rows(6, "id,low,high", row -> "c" + row + ",1,10000")),
                "--choose",
                1,
                "--sense",
                "min",
                "--scale",
                scale,
                "--results",
                file("id,value\nc0,450\n"),
                "--json");

        assertThat(next.json().at("/report/stopReason").asText()).isEqualTo("so-far");
        assertThat(next.json().get("queries")).isNotEmpty();
        assertThat(next.err()).contains("Its value is 450, at most 450 times the best possible", "fall below 1.");
    }

    @Test
    void aProofIsAboutTheReadingsAndTheEstimateAllowsForLuck() throws IOException {
        Random random = new Random(3);
        List<Object> screen = List.of(
                file(rows(20, "left,right,low,high", row -> "target,c" + row + ",0,100")),
                "--truth",
                file(rows(
                        20,
                        "id,value",
                        row -> String.format(Locale.ROOT, "target~c%d,%.1f", row, 50 + 5 * random.nextGaussian()))));

        JsonNode report = Assay.call("simulate", screen, "--json").json();
        assertThat(report.at("/trueValue/low").asDouble()).isLessThan(51);
        assertThat(report.at("/trueValue/mean").asDouble())
                .isLessThan(report.get("value").asDouble() - 2);
        assertThat(report.get("rounds").asInt()).isLessThanOrEqualTo(5);
        assertThat(Assay.call("simulate", screen, "--noise", 5, "--json")
                        .json()
                        .at("/trueValue/mean")
                        .asDouble())
                .isBetween(47.0, 54.0);
        assertThat(Assay.call("simulate", screen).text()).contains("about the readings");
    }

    @Test
    void aPreviewDrawsFromWhatIsLearnedOrSaysThatItCannot() throws IOException {
        assertThat(Assay.call("simulate", CONDITIONS, "--choose", 1, "--trials", 3)
                        .refusal())
                .contains("no forecast is possible yet");

        Path table = file(rows(40, "id,low,high", row -> "c" + row + ",0,100"));
        JsonNode preview = Assay.call(
                        "simulate",
                        table,
                        "--choose",
                        1,
                        "--known",
                        file(rows(12, "id,value", row -> "c" + row + "," + (20 + row))),
                        "--trials",
                        5,
                        "--json")
                .json();
        assertThat(preview.at("/value/mean").asDouble()).isBetween(31.0, 45.0);
        assertThat(preview.at("/queries/mean").asDouble()).isEqualTo(28);
    }

    @Test
    void descriptorsLeadToTheBestOfItemsThatShareNothingElse() throws IOException {
        IntUnaryOperator size = row -> row * 37 % 100;
        JsonNode next = Assay.call(
                        "suggest",
                        file(rows(100, "id", row -> "c" + row)),
                        "--choose",
                        1,
                        "--batch",
                        4,
                        "--json",
                        "--descriptors",
                        "item="
                                + file(rows(
                                        100,
                                        "id,size,colour",
                                        row -> "C" + row + "," + size.applyAsInt(row) + ","
                                                + (row % 3 == 0 ? "red" : "blue"))),
                        "--results",
                        file(rows(
                                14,
                                "id,value",
                                row -> "c" + row + ","
                                        + (3000 - (size.applyAsInt(row) - 54) * (size.applyAsInt(row) - 54)))))
                .json();

        assertThat(next.get("queries").findValuesAsText("id"))
                .hasSize(4)
                .allMatch(id -> Math.abs(size.applyAsInt(Integer.parseInt(id.substring(1))) - 54) <= 8);
        assertThat(next.get("report").has("upperBound")).isFalse();
    }

    @Test
    void aPlateHasItsWellsAndOneSettingAndItsSheetComesBackAsResults() throws IOException {
        List<Object> command =
                List.of("suggest", CONDITIONS, "--choose", 2, "--batch", 12, "--plate-shares", "celsius");
        String first = Assay.call(command).text();
        Path proof = folder.resolve("proof.json");
        Path predictions = folder.resolve("predictions.csv");
        Path map = folder.resolve("map.svg");

        JsonNode second = Assay.call(
                        command,
                        "--results",
                        file(first.replaceAll("(?m)^(L(\\d)[^,]*),", "$1,$20")),
                        "--proof",
                        proof,
                        "--predictions",
                        predictions,
                        "--heat-map",
                        map,
                        "--json")
                .json();

        assertThat(second.get("queries").findValuesAsText("well"))
                .containsExactly("A1", "A2", "A3", "A4", "B1", "B2", "B3", "B4", "C1", "C2", "C3", "C4");
        assertThat(Set.copyOf(second.get("queries").findValuesAsText("group:celsius")))
                .hasSize(1);
        assertThat(second.get("queries").findValuesAsText("id")).noneMatch(id -> first.contains(id + ","));
        assertThat(Files.readAllLines(predictions))
                .hasSize(73)
                .filteredOn(line -> line.endsWith(",yes,"))
                .hasSize(12);
        assertThat(Files.readString(map).split("<title>")).hasSize(73);
        Assay.call("verify", CONDITIONS, "--choose", 2, "--proof", proof).text();
        assertThat(Assay.call(command, "--results", predictions, "--output", predictions)
                        .refusal())
                .contains("overwritten");
    }

    @Test
    void replicatesAreAveragedAndCloseFrontRunnersAreRetested() throws IOException {
        JsonNode next = Assay.call(
                        "suggest",
                        file(rows(6, "id,low,high", row -> "c" + row + ",0,100")),
                        "--choose",
                        1,
                        "--json",
                        "--results",
                        file("id,value\nc0,76\nc0,84\nc1,79\nc2,10\nc3,14\nc4,22\nc5,30\nc5,36\n"))
                .json();

        assertThat(next.at("/report/value").asInt()).isEqualTo(80);
        assertThat(next.get("queries").findValuesAsText("id")).containsExactlyInAnyOrder("c0", "c1");
        assertThat(next.get("queries").findValuesAsText("retest")).containsOnly("true");
    }

    @Test
    void withNoKnownLimitThereIsNoBoundAndAReadingPastOneBlocksNothing() throws IOException {
        Path open = file(rows(30, "id,low,high", row -> "c" + row + ",0,"));
        Path truth = file(rows(30, "id,value", row -> "c" + row + "," + 1000 * row));
        assertThat(Assay.call("simulate", open, "--choose", 2, "--truth", truth).refusal())
                .contains("Give a budget or a number of rounds");
        assertThat(Assay.call("simulate", open, "--choose", 2, "--rounds", 1).refusal())
                .contains("no result can be made up");
        assertThat(Assay.call("simulate", open, "--choose", 2, "--truth", truth, "--budget", 8)
                        .text())
                .contains("It took 8 of 30", "there is no bound and no certificate");

        JsonNode past = Assay.call(
                        "suggest",
                        CONDITIONS,
                        "--choose",
                        1,
                        "--results",
                        file("id,value\nL1-water-60,104\nL2-water-60,-1.5\n"),
                        "--json")
                .json();
        assertThat(texts(past.at("/report/selected"))).containsExactly("L1-water-60");
        assertThat(past.at("/report/value").asInt()).isEqualTo(104);
        assertThat(past.get("report").has("upperBound")).isFalse();
        assertThat(past.get("queries")).isNotEmpty();
    }

    @Test
    void theJavaApiSuggestsWhatTheCommandDoes() throws IOException {
        Path results = file("id,value\nL1-water-60,4\nL4-toluene-80,66\nL6-dioxane-60,25\n");
        Path ligands = Path.of(Workspace.example("screen/ligands.csv"));

        dev.assay.api.Suggestion next = dev.assay.api.Suggestion.of(
                Path.of(CONDITIONS),
                dev.assay.api.ReadOptions.defaults().choose(1),
                Map.of("ligand", ligands),
                results,
                dev.assay.api.Options.defaults().batch(6));

        assertThat(next.ids())
                .hasSize(6)
                .isEqualTo(Assay.call(
                                "suggest",
                                CONDITIONS,
                                "--choose",
                                1,
                                "--descriptors",
                                "ligand=" + ligands,
                                "--results",
                                results,
                                "--batch",
                                6,
                                "--json")
                        .json()
                        .get("queries")
                        .findValuesAsText("id"));
        assertThat(next.soFar().value()).isEqualByComparingTo("66");
    }
}
