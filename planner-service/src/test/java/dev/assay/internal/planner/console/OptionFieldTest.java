package dev.assay.internal.planner.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.OptionScope;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OptionFieldTest {
    @Test
    void theFormHasAFieldForEveryOptionThatThePageDoesNotDrawItself() {
        List<String> names = Stream.of(OptionScope.READING, OptionScope.PLANNING, OptionScope.RUNNING)
                .map(OptionField::of)
                .flatMap(group -> Stream.concat(group.common().stream(), group.others().stream()))
                .map(field -> field.option().name())
                .toList();

        assertThat(names)
                .contains("replan-at", "budget", "max-cycle", "attempts")
                .doesNotContain("epsilon", "oracle", "name")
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
