package dev.assay.internal.audit;

import static dev.assay.internal.model.Weights.ABSENT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.internal.model.Conflicts;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.Otherwise;
import dev.assay.internal.model.Problem;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class AuditTest {
    private final Problem problem = new Problem(
            List.of(
                    new Item("a", 1, 9, 0.5, 1),
                    new Item("b", 2, 8, 0.5, 1),
                    new Item("c", 3, 7, 0.5, 1),
                    new Item("sure", 4, 4, 1, 1)),
            new Conflicts(new int[][] {{0, 1}}),
            Otherwise.LOW);
    private final Evidence evidence = new Evidence(problem);
    private final Audit audit = new Audit(evidence);

    @Test
    void anItemWithoutAnAnswerIsLowInThePlanAndHighInTheBound() {
        evidence.withdraw(2);
        evidence.answer(2, 6);
        evidence.answer(0, 5);
        assertThat(evidence.atWorst()).containsExactly(5, 2, ABSENT, 4);
        assertThat(evidence.atBest()).containsExactly(5, 8, ABSENT, 4);
    }

    @Test
    void answersThatCannotBeAreRejected() {
        evidence.answer(0, 5);
        assertThatThrownBy(() -> evidence.answer(0, 5)).hasMessageContaining("twice");
        assertThatThrownBy(() -> evidence.answer(1, 9)).hasMessageContaining("outside its range");
        assertThatThrownBy(() -> evidence.answer(3, 4)).hasMessageContaining("nothing to test");
    }

    @Test
    void aPlanMustFitAndBeSureOfItsValue() {
        audit.plan(new int[] {0, 2}, 4);
        assertThatThrownBy(() -> audit.plan(new int[] {0, 2}, 5))
                .isInstanceOf(Rejection.class)
                .hasMessageContaining("sure of only");
        assertThatThrownBy(() -> audit.plan(new int[] {0, 1}, 0))
                .isInstanceOf(Rejection.class)
                .hasMessageContaining("conflict");
        assertThatThrownBy(() -> audit.plan(new int[] {2, 2}, 0))
                .isInstanceOf(Rejection.class)
                .hasMessageContaining("repeated");
    }

    @Test
    void aBoundMustBeNoLowerThanItsProofGives() {
        Proof proof = Proof.of(1, List.of(new Witness.Clique(new int[] {0, 1})), List.of(new BigDecimal("0.000008")));
        assertThat(audit.bound(proof, 20).value()).isEqualTo(9 + 7 + 4);
        assertThatThrownBy(() -> audit.bound(proof, 19)).hasMessage("The proof gives the bound 0.00002, not 0.000019");
        assertThatThrownBy(() -> audit.bound(Small.proof(1, List.of()), 99))
                .hasMessageStartingWith("The proof is not valid: ");
    }

    @Test
    void aShareIsComparedExactly() {
        Audit.share(95, 100, new BigDecimal("0.95"));
        Audit.share(100, 100, BigDecimal.ONE);
        assertThatThrownBy(() -> Audit.share(95, 100, new BigDecimal("0.950001")))
                .hasMessageContaining("is not 0.950001 of the bound");
        assertThatThrownBy(() -> Audit.share(101, 100, BigDecimal.ONE)).hasMessageContaining("more than its bound");
    }
}
