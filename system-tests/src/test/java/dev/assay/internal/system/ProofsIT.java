package dev.assay.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Proofs through the services. */
class ProofsIT {
    private static final String POOL = Workspace.example("kidney-pool.json");

    @TempDir
    static Path folder;

    private static RunningStack stack;

    @BeforeAll
    static void start() throws IOException {
        stack = new RunningStack(folder, Map.of());
    }

    @AfterAll
    static void stop() {
        stack.close();
    }

    private static Path proof(String id, Object... flags) throws IOException {
        Path file = Files.createTempFile(folder, "proof", ".json");
        stack.call("result", id, "--proof", file, List.of(flags)).text();
        return file;
    }

    @Test
    void everyFamilysProofAndHistoryAreVerified() throws IOException {
        Map<Path, String> campaigns = new LinkedHashMap<>();
        ProofFilesTest.examples().forEach(problem -> campaigns.put(problem, stack.submit(problem, "--epsilon", 0)));
        for (Map.Entry<Path, String> campaign : campaigns.entrySet()) {
            Path proof = proof(campaign.getValue(), "--wait");
            Path history = Files.writeString(
                    folder.resolve("history.csv"),
                    stack.call("history", campaign.getValue()).text());
            for (List<Object> evidence : List.<List<Object>>of(
                    List.of("--proof", proof), List.of(history), List.of(history, "--proof", proof))) {
                assertThat(Assay.call("verify", campaign.getKey(), evidence).text())
                        .startsWith("Verified")
                        .doesNotContain("solver");
            }
        }
    }

    @Test
    void eachRevisionKeepsItsProofAndADeletedCampaignNone() throws IOException {
        String id = stack.submit(POOL);
        String arc = stack.result(id).at("/selected/0").asText();
        stack.call("withdraw", id, arc).text();
        Assay second = Assay.call("verify", POOL, "--proof", proof(id, "--wait"));
        Assay first = Assay.call("verify", POOL, "--proof", proof(id, "--revision", 1));

        assertThat(second.text() + second.err())
                .contains("revision 2", "items that are withdrawn: ")
                .doesNotContain("SUPERSEDED");
        assertThat(first.text() + first.err()).contains("revision 1", "SUPERSEDED");
        String stored = "SELECT digest FROM planner.proofs WHERE campaign_id = ?";
        assertThat(stack.database().query(stored, id)).hasSizeBetween(1, 2);

        stack.database().query("UPDATE planner.reports SET proof_digest = NULL WHERE campaign_id = ?", id);
        assertThat(stack.call("result", id, "--proof", folder.resolve("none.json"))
                        .err())
                .contains("older than proofs are");
        assertThat(folder.resolve("none.json")).doesNotExist();
        stack.call("delete", id).text();
        assertThat(stack.database().query(stored, id)).isEmpty();
    }

    @Test
    void aPlannerThatRestartsKeepsTheBoundThatWasProven() throws IOException {
        Path problem = Workspace.shared("../cases/engine/false-bound-8-items.json");
        String id = stack.submit(problem, "--p", 1, "--epsilon", 0, "--oracle", "manual");
        stack.answer(id, stack.awaitPending(id), item -> "pass").text();
        RunningStack.soon().until(() -> stack.status(id).path("upperBound").asInt() == 159);
        stack.kill("planner");

        // A stop does no more than solve the LP, whose bound is higher.
        RunningStack.soon().until(() -> stack.call("stop", id).status() == 0);
        assertThat(Assay.call("verify", problem, "--proof", proof(id, "--wait")).text())
                .contains("no plan could exceed 159");
    }

    @Test
    void thePlansPageOffersTheProofAndSaysWhenTheBoundRestsOnTheSolver() {
        String id = stack.submit(POOL);
        stack.result(id);
        stack.database()
                .query(
                        "UPDATE planner.reports SET report = replace(report, '\"boundRestsOnSolver\":false', '\"boundRestsOnSolver\":true') WHERE campaign_id = ?",
                        id);
        String link = "/api/v1/campaigns/" + id + "/proof.json?revision=1";
        Api planner = stack.planner();

        assertThat(planner.send("GET", "/campaigns/" + id + "/plan", "").body())
                .contains(link, "rests on the integer solver");
        assertThat(planner.send("GET", link, "").headers().firstValue("Content-Disposition"))
                .get()
                .asString()
                .startsWith("attachment; filename=\"SIMULATED-proof-kidney-pool")
                .endsWith(".json\"");
    }
}
