package dev.assay.internal.service.solves;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class AdmissionTest {
    private final Admission admission = new Admission(1000);

    private boolean fits(long size) throws InterruptedException {
        return admission.enter(size, () -> true);
    }

    @Test
    void largeSolvesShareTheCapacityAndSmallOnesPassThem() throws InterruptedException {
        assertThat(List.of(fits(600), fits(500), fits(400), fits(21), fits(20)))
                .containsExactly(true, false, true, false, true);
        admission.leave(600);
        assertThat(fits(500)).isTrue();
    }

    @Test
    void oneBeyondTheCapacityRunsAlone() throws InterruptedException {
        assertThat(List.of(fits(100), fits(5000))).containsExactly(true, false);
        admission.leave(100);
        assertThat(List.of(fits(5000), fits(100), fits(1))).containsExactly(true, false, true);
    }
}
