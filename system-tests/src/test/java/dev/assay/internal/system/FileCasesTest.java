package dev.assay.internal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Files that were once misread or refused, with the right outcome of each. */
class FileCasesTest {
    static Stream<Arguments> cases() throws IOException {
        Path expected = Workspace.shared("../cases/files/expected.csv");
        return Files.readAllLines(expected).stream()
                .skip(1)
                .map(line -> line.split(","))
                .map(row -> Arguments.of(expected.resolveSibling(row[0]), row[1], row[2]));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void eachGivesItsValueOrARefusalWithItsCause(Path file, String options, String expected) {
        Assay result = Assay.call("simulate", file, Assay.words((options + " --p 1 --epsilon 0 --json").strip()));

        if (result.status() != 0 && expected.contains("refused: ")) {
            assertThat(result.refusal()).contains(expected.replaceFirst(".*refused: ", ""));
        } else {
            assertThat(result.json().get("value").asDouble())
                    .isCloseTo(Double.parseDouble(expected.replaceFirst(" .*", "")), within(0.00001));
        }
    }
}
