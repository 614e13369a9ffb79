package dev.assay.internal.planner;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.internal.contract.events.OrdersPlaced;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Query;
import dev.assay.internal.model.options.OnDeadline;
import dev.assay.internal.planner.rules.Campaign;
import dev.assay.internal.planner.rules.Policy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The JSON that the release stored, read through today's types, which may not skip any of it. */
class ReleasedDataTest {
    private static <T> T strictly(String json, Class<T> type) throws IOException {
        return Json.MAPPER
                .readerFor(type)
                .with(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .readValue(json);
    }

    private static List<String> stored(String table) throws IOException {
        return Files.readAllLines(Path.of(
                        System.getProperty("assay.root"), "system-tests/src/test/resources/released/database-v1.sql"))
                .stream()
                .filter(line -> line.startsWith("INSERT INTO planner." + table + " "))
                .map(line -> line.substring(line.indexOf("'{") + 1, line.lastIndexOf("}'") + 1)
                        .replace("''", "'"))
                .toList();
    }

    @Test
    void aCampaignKeepsItsSetup() throws IOException {
        assertThat(strictly(stored("campaigns").get(0), Campaign.Setup.class))
                .isEqualTo(new Campaign.Setup(
                        Map.of(),
                        new Policy(604_800_000, OnDeadline.WAIT, 2, false),
                        new OrdersPlaced.Lab(
                                "simulated", new OrdersPlaced.Simulation(1, false, null, 0, null), null, null),
                        List.of(),
                        "coordinator",
                        null));
    }

    @Test
    void aReportKeepsEveryField() throws IOException {
        String then = stored("reports").get(0);
        JsonNode now = Json.read(Json.write(strictly(then, Report.class)), JsonNode.class);

        assertThat(now.properties()).containsAll(Json.read(then, JsonNode.class).properties());
        assertThat(now.get("value").asInt()).isEqualTo(637);
    }

    @Test
    void aProposedRoundCanStillBeApproved() throws IOException {
        assertThat(strictly("""
                {"queries":[{"item":3,"reason":"why"}],"value":1,"upperBound":2,"iterations":4,"note":"n"}""", Decision.Ask.class))
                .isEqualTo(new Decision.Ask(List.of(new Query(3, "why")), 1, 2, 4, "n"));
    }
}
