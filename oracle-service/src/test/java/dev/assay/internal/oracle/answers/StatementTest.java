package dev.assay.internal.oracle.answers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.internal.contract.events.AnswersRecorded;
import dev.assay.internal.model.Weights;
import dev.assay.internal.oracle.store.Order;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatementTest {
    private static Order after(String said) {
        Order order = Crossmatch.order(1, Crossmatch.ARC, null);
        return Revision.of(
                        order,
                        AnswerRule.rule(order, Crossmatch.heard(Crossmatch.findings(said), order, Crossmatch.LAB), 0))
                .order();
    }

    private static Revision say(Order order, String kind, String value, Integer seen, Long... read) {
        return Statement.of(order, AnswersRecorded.Kind.parse(kind), value, Statement.BY_HAND)
                .having(seen)
                .applyTo(order, new Findings.Digest(3, Set.of(read)), 0)
                .orElseThrow();
    }

    @Test
    void onlyACorrectionOrARetractionSettlesADoubtAndOnlyOneThatWasSeen() {
        Order suspended = after("T F neg; B F neg; T F pos");
        assertThatThrownBy(() -> say(suspended, "result", "pass", null)).hasMessageContaining("suspended");
        assertThatThrownBy(() -> say(suspended, "correction", "pass", 0)).hasMessageContaining("since you looked");
        assertThat(say(suspended, "correction", "pass", 1).order().progress())
                .isEqualTo(new Order.Progress(Order.State.ANSWERED, "pass", 1, 2, null));
        assertThat(say(suspended, "retraction", null, 1).order().progress())
                .isEqualTo(new Order.Progress(Order.State.RETRACTED, null, 0, 2, null));
        assertThat(say(suspended, "result", "fail", null).order().progress().value())
                .isEqualTo("fail");
    }

    @Test
    void aSheetDoesNotOverruleAPositiveUnseen() {
        assertThatThrownBy(() -> say(after("T F pos"), "result", "pass", null, Weights.ABSENT))
                .hasMessageContaining("the lab has sent");
    }

    @ParameterizedTest
    @CsvSource({"0,fail", "1,pass"})
    void aPersonsNumbersStillCount(String written, String value) {
        assertThat(say(after(""), "result", written, null).order().progress().value())
                .isEqualTo(value);
    }
}
