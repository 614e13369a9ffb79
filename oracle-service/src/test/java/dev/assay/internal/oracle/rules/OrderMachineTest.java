package dev.assay.internal.oracle.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.internal.contract.events.AnswersRecorded;
import dev.assay.internal.model.Weights;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrderMachineTest {
    private static Order after(String said) {
        Order order = Crossmatch.order(1, Crossmatch.ARC, null);
        return OrderMachine.next(
                        order,
                        new OrderEvent.Ruled(AnswerRule.rule(
                                order, Crossmatch.heard(Crossmatch.findings(said), order, Crossmatch.LAB), 0)))
                .order();
    }

    private static OrderMachine.Transition say(Order order, String kind, String value, Integer seen, Long... read) {
        return OrderMachine.next(
                order,
                new OrderEvent.Stated(
                        Statement.of(order, AnswersRecorded.Kind.parse(kind), value, Statement.BY_HAND)
                                .having(seen),
                        new Heard(3, Set.of(read)),
                        0));
    }

    @Test
    void onlyACorrectionOrARetractionSettlesASuspensionAndOnlyOneThatWasSeen() {
        Order suspended = after("T F neg; B F neg; T F pos");
        assertThatThrownBy(() -> say(suspended, "result", "pass", null)).hasMessageContaining("suspended");
        assertThatThrownBy(() -> say(suspended, "correction", "pass", 0)).hasMessageContaining("since you looked");
        assertThat(say(suspended, "correction", "pass", 1).order().progress())
                .isEqualTo(new Order.Progress(OrderState.ANSWERED, "pass", 1, 2, null));
        assertThat(say(suspended, "retraction", null, 1).order().progress())
                .isEqualTo(new Order.Progress(OrderState.RETRACTED, null, 0, 2, null));
        assertThat(say(suspended, "result", "fail", null).order().progress().value())
                .isEqualTo("fail");
    }

    @Test
    void aSheetDoesNotOverruleAPositiveUnseen() {
        assertThatThrownBy(() -> say(after("T F pos"), "result", "pass", null, Weights.ABSENT))
                .hasMessageContaining("the lab has sent");
    }

    @ParameterizedTest
    @CsvSource({"0", "1"})
    void aPersonsNumberIsNoResultOfACrossmatch(String written) {
        assertThatThrownBy(() -> say(after(""), "result", written, null)).hasMessageContaining("Write pass or fail");
    }

    @Test
    void aCancellationEndsOnlyAnOpenAttemptThatItCovers() {
        Order second = Crossmatch.order(2, Crossmatch.ARC, null);
        OrderMachine.Transition cancelled = OrderMachine.next(second, new OrderEvent.Cancelled(2));

        assertThat(cancelled.order().state()).isEqualTo(OrderState.CANCELLED);
        assertThat(cancelled.effects()).containsExactly(new OrderEffect.Recall(new Reference("o", 2)));
        assertThat(OrderMachine.next(second, new OrderEvent.Cancelled(1)))
                .isEqualTo(new OrderMachine.Transition(second, List.of()));
        assertThat(OrderMachine.next(after("T F neg; B F neg"), new OrderEvent.Cancelled(1))
                        .order()
                        .state())
                .isEqualTo(OrderState.ANSWERED);
    }

    @Test
    void aRetryReplacesTheOpenAttemptOnceAndYieldsToAnAnswer() {
        OrderEvent retry = new OrderEvent.Retried(2);
        OrderMachine.Transition retried = OrderMachine.next(after(""), retry);

        assertThat(retried.effects()).containsExactly(new OrderEffect.Recall(new Reference("o", 1)));
        assertThat(OrderMachine.next(retried.order(), retry).effects()).isEmpty();
        assertThat(OrderMachine.next(retried.order(), new OrderEvent.Cancelled(2))
                        .effects())
                .as("it has not been sent")
                .isEmpty();
        assertThat(OrderMachine.next(after("T F neg; B F neg"), retry).order().state())
                .isEqualTo(OrderState.ANSWERED);
    }

    @Test
    void aLostSampleIsLoggedOnce() {
        OrderMachine.Transition lost = say(after(""), "failure", null, null);

        assertThat(lost.effects()).containsExactly(new OrderEffect.Log(AnswersRecorded.Kind.FAILURE, 1));
        assertThat(say(lost.order(), "failure", null, null).effects()).isEmpty();
    }

    @Test
    void aResultForALostAttemptIsNotTheNewOnesButItsFailCounts() {
        Order retried = OrderMachine.next(say(after(""), "failure", null, null).order(), new OrderEvent.Retried(2))
                .order();
        Function<String, Order> forTheFirst = value -> OrderMachine.next(
                        retried,
                        new OrderEvent.Stated(
                                Statement.of(retried, AnswersRecorded.Kind.RESULT, value, 1), Heard.NOTHING, 0))
                .order();

        assertThatThrownBy(() -> forTheFirst.apply("pass")).hasMessageContaining("reported lost");
        assertThat(forTheFirst.apply("fail").progress().value()).isEqualTo("fail");
    }

    @Test
    void aSampleThatHasBeenAnsweredIsNotLost() {
        assertThatThrownBy(() -> say(after("T F neg; B F neg"), "failure", null, null))
                .hasMessageContaining("has been answered");
    }
}
