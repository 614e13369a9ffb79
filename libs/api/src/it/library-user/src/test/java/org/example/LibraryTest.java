package org.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrowsExactly;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.assay.api.Campaign;
import dev.assay.api.Candidate;
import dev.assay.api.Family;
import dev.assay.api.Options;
import dev.assay.api.Problem;
import dev.assay.api.ReadOptions;
import dev.assay.api.Result;
import dev.assay.api.StopReason;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryTest {
    @TempDir
    Path folder;

    @Test
    void aPoolGoesFromItsFileToAProofAndSurvivesARestart() throws IOException {
        Path table = Files.writeString(
                folder.resolve("pool.csv"), "id,donor,paired_with,recipient\nx,Dora,Rita,Ravi\ny,Dan,Ravi,Rita\n");
        Problem problem = Problem.read(table, ReadOptions.defaults().maxCycle(2));
        Path saved = folder.resolve("campaign.json");
        try (Campaign campaign =
                Campaign.start(problem, Options.defaults().epsilon(0).budget(2))) {
            assertFalse(campaign.queries().get(0).reason().isEmpty());
            campaign.save(saved);
        }

        try (Campaign campaign = Campaign.resume(problem, saved)) {
            for (List<String> round = campaign.ask(); !round.isEmpty(); round = campaign.ask()) {
                round.forEach(id -> campaign.tell(id, true));
            }
            Result result = campaign.finish();
            assertEquals(StopReason.CERTIFIED, result.whyStopped());
            assertEquals(Family.KIDNEY_EXCHANGE, problem.family());
            assertEquals(2, result.cycles().get(0).size());
            result.writeProof(folder.resolve("proof.json"));
        }
        assertTrue(problem.faultsOf(folder.resolve("proof.json")).isEmpty());
    }

    @Test
    void badInputThrowsNoTypeOfAssays() {
        assertThrowsExactly(IllegalArgumentException.class, () -> Candidate.of("a", -1));
    }
}
