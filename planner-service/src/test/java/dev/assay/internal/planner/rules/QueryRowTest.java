package dev.assay.internal.planner.rules;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueryRowTest {
    /** The ids are those of the released database. With any other, a test could be ordered twice. */
    @ParameterizedTest
    @CsvSource({"45, 0e49um4k12bfqde5", "43, 21kqtatqmfukt6np", "5, k7ibo5rem3g4i0mj", "16, lsm8vv96r0klcue0"})
    void anOrderKeepsTheIdThatTheFirstReleaseGaveIt(int item, String id) {
        assertThat(QueryRow.orderId("a49db6cf-f05f-4321-8587-defd77176512", item))
                .isEqualTo(id);
    }
}
