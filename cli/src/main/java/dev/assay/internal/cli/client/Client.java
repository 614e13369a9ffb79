package dev.assay.internal.cli.client;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.internal.cli.support.Failure;
import dev.assay.internal.cli.support.Pause;
import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.http.GivenAnswer;
import dev.assay.internal.contract.http.HeldResult;
import dev.assay.internal.contract.http.LabCheck;
import dev.assay.internal.contract.http.Need;
import dev.assay.internal.contract.http.PendingQuery;
import dev.assay.internal.contract.http.Proposal;
import dev.assay.internal.contract.http.RecordedResult;
import dev.assay.internal.contract.http.Succession;
import dev.assay.internal.contract.http.Totals;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.contract.report.History;
import dev.assay.internal.contract.report.Preview;
import dev.assay.internal.formats.ProblemFile;
import dev.assay.internal.model.Problem;
import java.io.IOException;
import java.io.OutputStream;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A running stack, reached through its planner, which knows where the oracle is. */
public final class Client {

    private static final Duration CATCHING_UP = Duration.ofSeconds(60);

    private final Http planner;
    private final String token;
    private @Nullable Http oracle;

    /** An empty token is not sent. */
    public Client(String plannerUrl, String token) {
        this.token = token;
        planner = new Http(plannerUrl, token);
    }

    public CampaignStatus create(byte[] problem, Map<String, String> settings, String idempotencyKey) {
        return asStatus(planner.json(planner.request("/campaigns" + Http.query(settings))
                .header("Idempotency-Key", Http.escape(idempotencyKey))
                .header("Content-Type", "application/octet-stream")
                .POST(HttpRequest.BodyPublishers.ofByteArray(problem))));
    }

    public List<CampaignStatus> campaigns() {
        return planner.pages("/campaigns", Map.of(), CampaignStatus.class);
    }

    public CampaignStatus status(String id) {
        return asStatus(planner.get(path(id)));
    }

    /** An action that gives the campaign's status afterwards, such as stop. */
    public CampaignStatus control(String id, String action, Object body) {
        return post(id, action, body, CampaignStatus.class);
    }

    public <T> T post(String id, String route, Object body, Class<T> type) {
        return Json.MAPPER.convertValue(planner.post(path(id) + "/" + route, body), type);
    }

    public <T> T get(String id, String route, Map<String, String> parameters, Class<T> type) {
        return Json.MAPPER.convertValue(planner.get(path(id) + "/" + route + Http.query(parameters)), type);
    }

    public Succession rehearseSuccession(byte[] problem, Map<String, String> settings) {
        return Json.MAPPER.convertValue(
                planner.json(planner.request("/successions" + Http.query(settings))
                        .header("Content-Type", "application/octet-stream")
                        .POST(HttpRequest.BodyPublishers.ofByteArray(problem))),
                Succession.class);
    }

    /** Waits for its result. */
    public Preview previewContinuation(String id, Totals totals, Map<String, String> settings) {
        JsonNode status = planner.post("/previews/continuations/" + Http.escape(id) + Http.query(settings), totals);
        while (!status.hasNonNull("result")) {
            if (status.hasNonNull("failure")) {
                throw new Failure(status.get("failure").asText());
            }
            Pause.millis(200);
            status = planner.get("/previews/" + status.get("id").asText());
        }
        return Json.MAPPER.convertValue(status.get("result"), Preview.class);
    }

    public List<Need> needs() {
        return planner.pages("/attention", Map.of(), Need.class);
    }

    public List<RecordedResult> recorded(String lab, String search) {
        return oracle().pages(
                        "/labs/" + Http.escape(lab) + "/recorded", Map.of("search", search), RecordedResult.class);
    }

    /** The report's fields, and its proof. */
    public byte[] proofSoFar(String id) {
        return planner.bytes(planner.request(path(id) + "/so-far/proof.json"));
    }

    public Problem problem(String id) {
        return ProblemFile.stored(planner.bytes(planner.request(path(id) + "/problem")));
    }

    public Proposal proposal(String id) {
        return Json.MAPPER.convertValue(planner.get(path(id) + "/proposal"), Proposal.class);
    }

    public History history(String id) {
        return Json.MAPPER.convertValue(planner.get(path(id) + "/history"), History.class);
    }

    public List<JsonNode> queries(String id, String state) {
        return planner.pages(path(id) + "/queries", Map.of("state", state), JsonNode.class);
    }

    public JsonNode revision(String id, int revision) {
        return planner.get(path(id) + "/result?revision=" + revision);
    }

    public void proof(String id, int revision, OutputStream out) throws IOException {
        planner.download(planner.request(path(id) + "/proof.json?revision=" + revision), out);
    }

    public List<HeldResult> held() {
        return oracle().pages("/held-results", Map.of(), HeldResult.class);
    }

    public void dismiss(long number) {
        oracle().post("/held-results/" + number + "/dismiss", Map.of());
    }

    public void delete(String id) {
        planner.bytes(planner.request(path(id)).DELETE());
    }

    public JsonNode result(String id) {
        return planner.get(path(id) + "/result");
    }

    public JsonNode deadLetters() {
        return planner.get("/dead-letters");
    }

    public void replay(String letter) {
        planner.post("/dead-letters/" + Http.escape(letter) + "/replay", Map.of());
    }

    public LabCheck checkLab(String name, byte[] sample) {
        return Json.MAPPER.convertValue(
                oracle().json(oracle().request("/labs/" + Http.escape(name) + "/check")
                        .header("Content-Type", "application/octet-stream")
                        .POST(HttpRequest.BodyPublishers.ofByteArray(sample))),
                LabCheck.class);
    }

    public List<String> labs() {
        return oracle().get("/labs").valueStream().map(JsonNode::asText).toList();
    }

    public String storeTruth(List<GivenAnswer> entries) {
        return oracle().post("/truths", Map.of("answers", entries)).path("id").asText();
    }

    public List<PendingQuery> pending(String id) {
        return !awaitOrders(id) ? List.of() : oracle().pages(path(id) + "/orders", Map.of(), PendingQuery.class);
    }

    public JsonNode answer(String id, List<GivenAnswer> entries) {
        awaitOrders(id);
        return oracle().post(path(id) + "/answers", Map.of("answers", entries));
    }

    /** The oracle reads the sheet itself, so that it can name every fault at its line. */
    public JsonNode answer(String id, byte[] sheet, Map<String, String> settings) {
        awaitOrders(id);
        return oracle().json(oracle().request(path(id) + "/answer-sheet" + Http.query(settings))
                .header("Content-Type", "application/octet-stream")
                .POST(HttpRequest.BodyPublishers.ofByteArray(sheet)));
    }

    /** Orders reach the oracle a moment after the planner shows them, and a user should never see that gap. Says whether any may be open. */
    private boolean awaitOrders(String id) {
        if (!planner.get("").path("seesCampaigns").asBoolean()) {
            return true;
        }
        CampaignStatus status = status(id);
        Instant deadline = Instant.now().plus(CATCHING_UP);
        while (status.openQueries() > 0 && oracle().get(path(id)).path("orders").asInt() < status.orderCount()) {
            if (Instant.now().isAfter(deadline)) {
                throw new Failure(
                        "the campaign's orders have not reached the oracle. Check that the broker is running.");
            }
            Pause.millis(100);
            status = status(id);
        }
        return status.openQueries() > 0;
    }

    private Http oracle() {
        if (oracle == null) {
            oracle = new Http(planner.get("").path("oracleUrl").asText(), token);
        }
        return oracle;
    }

    private static String path(String id) {
        return "/campaigns/" + Http.escape(id);
    }

    private static CampaignStatus asStatus(JsonNode json) {
        return Json.MAPPER.convertValue(json, CampaignStatus.class);
    }
}
