package dev.assay.internal.rounding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.internal.contract.events.FinalStateReached;
import dev.assay.internal.contract.events.Payload;
import dev.assay.internal.contract.events.RoundingFailed;
import dev.assay.internal.contract.events.RoundingInput;
import dev.assay.internal.contract.events.SolutionFound;
import dev.assay.internal.contract.json.Wire;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.messaging.Unavailable;
import dev.assay.internal.model.Solution;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RoundingJobTest {
    /** The middle edge of a path is the heaviest, and the two outer ones are worth more together. */
    private static final byte[] PATH = """
            {"format": "assay/1", "kind": "matching", "items": [{"id": "a", "high": 3, "vertices": [1, 2]},
              {"id": "b", "high": 4, "vertices": [2, 3]}, {"id": "c", "high": 3, "vertices": [3, 4]}]}""".getBytes(UTF_8);

    private final RoundingJob job = new RoundingJob(new PlannerDown(), new Cancellation());

    private static final class PlannerDown implements RoundingJob.Payloads {
        @Override
        public byte[] fetch(String campaignId, String digest) {
            throw new Unavailable("The planner", null);
        }

        @Override
        public void store(String campaignId, String digest, byte[] content) {
            throw new Unavailable("The planner", null);
        }
    }

    private static FinalStateReached state(byte[] problem, int... plannersPlan) {
        byte[] input = Wire.write(new RoundingInput(
                problem, Map.of(), new long[] {3_000_000, 4_000_000, 3_000_000}, plannersPlan, 6_000_000));
        return new FinalStateReached("c", 7, new Payload(Payload.digest(input), input), null);
    }

    @Test
    void theBestPlanComesBackWhateverThePlannerHad() {
        for (int[] plan : List.of(new int[] {1}, new int[] {0, 1, 2})) {
            SolutionFound found = (SolutionFound) job.answer(state(PATH, plan));

            assertThat(found.version()).isEqualTo(7);
            assertThat(Wire.read(found.solution().inline(), Solution.class).items())
                    .containsExactly(0, 2);
        }
    }

    @Test
    void aBrokenStateFailsItsCampaignButAnOutageDoesNot() {
        assertThat(job.answer(state("{".getBytes(UTF_8)))).isInstanceOf(RoundingFailed.class);
        assertThatThrownBy(() -> job.answer(new FinalStateReached("c", 7, new Payload("0".repeat(64), null), null)))
                .isInstanceOf(Unavailable.class);
    }
}
