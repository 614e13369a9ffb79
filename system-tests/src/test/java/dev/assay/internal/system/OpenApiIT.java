package dev.assay.internal.system;

import static dev.assay.internal.system.RunningStack.soon;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.example.oracle.api.AnswersApi;
import org.example.oracle.model.GivenAnswer;
import org.example.oracle.model.GivenAnswers;
import org.example.oracle.model.PendingQuery;
import org.example.planner.ApiClient;
import org.example.planner.ApiException;
import org.example.planner.api.CampaignsApi;
import org.example.planner.api.OperationsApi;
import org.example.planner.api.PreviewsApi;
import org.example.planner.model.Approval;
import org.example.planner.model.Report;
import org.example.planner.model.Selection;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** A client that OpenAPI Generator has made from the checked-in documents, with every response held to them. */
class OpenApiIT {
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

    private static JsonNode document(String service, String url) throws IOException {
        Path file = Workspace.ROOT.resolve("libs/contract/src/main/resources/openapi/" + service + ".yaml");
        String served = Web.send("GET", url + "/api/v1/openapi", "").body();
        if (Boolean.getBoolean("assay.regenerate")) {
            Files.writeString(file, served);
        }
        JsonNode document = new YAMLMapper().readTree(file.toFile());
        assertThat(document).as("run with -Dassay.regenerate").isEqualTo(new YAMLMapper().readTree(served));
        return document;
    }

    @Test
    void theDocumentsHaveEveryRouteOfTheApiAndNoPage() throws IOException {
        for (Map.Entry<String, String> service :
                Map.of("planner", stack.url(), "oracle", stack.oracleUrl()).entrySet()) {
            JsonNode paths = document(service.getKey(), service.getValue()).get("paths");
            List<String> operations = paths.propertyStream()
                    .flatMap(path -> path.getValue()
                            .propertyStream()
                            .map(method -> method.getKey().toUpperCase(Locale.ROOT) + " "
                                    + path.getKey().replace("{extension}", "csv")))
                    .toList();

            assertThat(operations)
                    .hasSameElementsAs(Route.of(service.getKey()).stream()
                            .filter(route -> route.path().startsWith("/api/"))
                            .map(route -> route.method() + " " + route.path())
                            .toList());
            assertThat(paths.findValuesAsText("operationId"))
                    .hasSameSizeAs(operations)
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    @EnabledIfSystemProperty(named = "assay.thorough", matches = "true", disabledReason = "is too slow for every run")
    void aGeneratedClientRunsAManualCampaignWithABudget() throws Exception {
        try (CheckingProxy planner = new CheckingProxy(stack.url(), document("planner", stack.url()));
                CheckingProxy oracle = new CheckingProxy(stack.oracleUrl(), document("oracle", stack.oracleUrl()))) {
            ApiClient client = new ApiClient();
            client.setBasePath(planner.url());
            client.setReadTimeout(0);
            client.setBearerToken(stack.token());
            org.example.oracle.ApiClient labClient = new org.example.oracle.ApiClient();
            labClient.setBasePath(oracle.url());
            labClient.setReadTimeout(0);
            labClient.setBearerToken(stack.token());
            CampaignsApi campaigns = new CampaignsApi(client);
            AnswersApi answers = new AnswersApi(labClient);
            List<File> pool = List.of(new File(Workspace.example("kidney-pool.json")));

            String id = campaigns
                    .startCampaign()
                    ._file(pool)
                    .oracle("manual")
                    .budget(BigDecimal.valueOf(12))
                    .approve(true)
                    .execute()
                    .getId();
            soon().until(() -> step(campaigns, answers, id));
            Report report = campaigns.getReport(id, null);

            assertThat(report.getStopReason()).isEqualTo("budget");
            assertThat(report.getQueryCost()).isBetween(BigDecimal.ONE, BigDecimal.valueOf(12));
            assertThat(report.getSelected())
                    .isNotEmpty()
                    .isSubsetOf(report.getQueries().stream()
                            .map(query -> query.getId())
                            .toList());
            assertThat(campaigns.exportPlan("csv", id, null)).content().contains(report.getSelected());
            assertThat(campaigns.getHistory(id).getEntries())
                    .anyMatch(entry -> entry.getEvent().equals("approved"));
            assertThat(List.of(
                            campaigns.exportProof(id, 1), campaigns.getProblem(id, null), campaigns.exportHistory(id)))
                    .doesNotContainNull();
            assertThat(campaigns.listQueries(id, null, 2, null, null).getNext()).isEqualTo(2);
            assertThat(campaigns.listCampaigns(null, null, null, null).getItems())
                    .hasSize(1);
            assertThat(answers.listHeldResults(0L, 10).getItems()).isEmpty();
            assertThat(new OperationsApi(client).getServiceInfo().getOracleUrl())
                    .isEqualTo(stack.oracleUrl());
            assertThatThrownBy(() -> campaigns.withdraw(id, new Selection().addDonorsItem("nobody")))
                    .isInstanceOfSatisfying(
                            ApiException.class,
                            refusal -> assertThat(refusal.getCode()).isEqualTo(400));
            preview(new PreviewsApi(client), pool);
            campaigns.deleteCampaign(id);
            assertThatThrownBy(() -> campaigns.getCampaign(id)).hasMessageContaining("404");

            assertThat(planner.faults).isEmpty();
            assertThat(oracle.faults).isEmpty();
            assertThat(planner.operations).hasSizeGreaterThan(15);
        }
    }

    /** Says whether the campaign has finished. */
    private static boolean step(CampaignsApi campaigns, AnswersApi answers, String id) throws Exception {
        if (campaigns.getCampaign(id).getAwaitingApproval()) {
            campaigns.approveRound(
                    id, new Approval().version(campaigns.getProposal(id).getVersion()));
        }
        List<PendingQuery> pending = answers.listPendingOrders(id, null, null).getItems();
        if (!pending.isEmpty()) {
            answers.recordAnswers(
                    id,
                    new GivenAnswers()
                            .answers(pending.stream()
                                    .map(query ->
                                            new GivenAnswer().id(query.getId()).value("pass"))
                                    .toList()));
        }
        return campaigns.getCampaign(id).getState().equals("finished");
    }

    private static void preview(PreviewsApi previews, List<File> pool) throws ApiException {
        String id = previews.startPreview()._file(pool).trials(2L).execute().getId();
        soon().until(() -> previews.getPreview(id).getResult() != null);
        previews.deletePreview(id);
    }
}
