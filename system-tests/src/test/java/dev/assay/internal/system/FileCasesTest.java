package dev.assay.internal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Files that were once misread or refused, with the right outcome of each. */
class FileCasesTest {
    static Stream<Arguments> cases() throws IOException {
        List<Arguments> cases = new ArrayList<>();
        for (String folder : List.of("files", "people", "tables")) {
            Path expected = Workspace.shared("../cases/" + folder + "/expected.csv");
            try (CSVParser rows = CSVFormat.DEFAULT.parse(Files.newBufferedReader(expected))) {
                rows.stream()
                        .skip(1)
                        .forEach(row ->
                                cases.add(Arguments.of(expected.resolveSibling(row.get(0)), row.get(1), row.get(2))));
            }
        }
        return cases.stream();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void eachGivesItsValueOrARefusalWithItsCause(Path file, String options, String expected) {
        List<String> words = Stream.of(
                        (options + " --p 1 --epsilon 0 --json").strip().split(" "))
                .map(word -> word.endsWith(".csv") ? file.resolveSibling(word).toString() : word)
                .toList();
        Assay result = Assay.call("simulate", file, words);
        if (result.status() != 0 && expected.contains("refused: ")) {
            assertThat(result.refusal()).contains(expected.replaceFirst(".*refused: ", ""));
        } else {
            assertThat(result.json().get("value").asDouble())
                    .isCloseTo(Double.parseDouble(expected.replaceFirst(" .*", "")), within(0.00001));
        }
    }
}
