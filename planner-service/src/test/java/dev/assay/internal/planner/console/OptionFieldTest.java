package dev.assay.internal.planner.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.internal.formats.ProblemFile;
import dev.assay.internal.formats.read.ReadOptions;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.OptionScope;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OptionFieldTest {
    private static List<String> names(OptionField.Group group) {
        return Stream.concat(group.common().stream(), group.others().stream())
                .map(field -> field.option().name())
                .toList();
    }

    private static List<String> choices(String table, Map<String, String> values) {
        return names(ReadingChoices.of(
                ProblemFile.read(Input.of("table.csv", table.getBytes(UTF_8)), ReadOptions.NONE), values));
    }

    @Test
    void aFileGetsOnlyTheChoicesThatApplyToIt() {
        assertThat(choices("donor,paired_with,recipient\nD1,R1,R2\nD2,R2,R1\n", Map.of()))
                .contains("objective", "max-cycle", "check", "stepwise")
                .doesNotContain("capacity", "sense", "as", "left-capacity", "batch", "choose", "mfi-cutoff")
                .doesNotHaveDuplicates();
        assertThat(choices("left,right,value\na,x,1\n", Map.of()))
                .contains("sense", "left-capacity", "batch")
                .doesNotContain("objective", "capacity", "stepwise")
                .doesNotHaveDuplicates();
    }

    @Test
    void aFieldThatHasAValueOrThatAFaultSpeaksOfIsNeverMissing() {
        assertThat(choices("left,right,value\na,x,1\n", Map.of("max-cycle", "2")))
                .contains("max-cycle");
        assertThat(ReadingChoices.after("Add one, or give the option capacity.", false, Map.of())
                        .common())
                .extracting(field -> field.option().name())
                .containsExactly("capacity");
    }

    @Test
    void theLaterStepsHaveTheOptionsThatSuitEveryProblem() {
        assertThat(Stream.of(OptionScope.PLANNING, OptionScope.RUNNING)
                        .flatMap(scope -> names(OptionField.of(scope, Map.of())).stream()))
                .contains("replan-at", "budget", "attempts")
                .doesNotContain("epsilon", "oracle", "name", "batch")
                .doesNotHaveDuplicates();
    }

    @Test
    void aChoiceLeftAtItsDefaultSendsNothing() {
        assertThat(new OptionField(Catalogue.ON_DEADLINE, "").choices())
                .containsExactly(
                        Map.entry("", "Let me decide"),
                        Map.entry("retry", "Order it once more"),
                        Map.entry("abandon", "Go on without it"));
    }
}
