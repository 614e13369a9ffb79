package dev.assay.internal.cli.client;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.internal.cli.support.Failure;
import dev.assay.internal.cli.support.Pause;
import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.http.GivenAnswer;
import dev.assay.internal.contract.http.GivenAnswers;
import dev.assay.internal.contract.http.LabCheck;
import dev.assay.internal.contract.http.Page;
import dev.assay.internal.contract.http.PendingQuery;
import dev.assay.internal.contract.http.PreviewStatus;
import dev.assay.internal.contract.http.Receipt;
import dev.assay.internal.contract.http.Succession;
import dev.assay.internal.contract.http.Totals;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.contract.report.Preview;
import dev.assay.internal.contract.routes.AnswerApi;
import dev.assay.internal.contract.routes.AttentionApi;
import dev.assay.internal.contract.routes.CampaignApi;
import dev.assay.internal.contract.routes.ControlApi;
import dev.assay.internal.contract.routes.DeadLetterApi;
import dev.assay.internal.contract.routes.GivenOptions;
import dev.assay.internal.contract.routes.InfoApi;
import dev.assay.internal.contract.routes.InquiryApi;
import dev.assay.internal.contract.routes.LabCheckApi;
import dev.assay.internal.contract.routes.PreviewApi;
import dev.assay.internal.contract.routes.ProgrammeApi;
import dev.assay.internal.contract.routes.SuccessionApi;
import dev.assay.internal.formats.ProblemFile;
import dev.assay.internal.model.Problem;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A running stack, reached through its planner, which knows where the oracle is. */
public final class Client {

    private static final Duration CATCHING_UP = Duration.ofSeconds(60);
    private static final int PAGE = 5000;

    private final Http planner;
    private final String token;
    private @Nullable Http oracle;

    /** An empty token is not sent. */
    public Client(String plannerUrl, String token) {
        this.token = token;
        planner = new Http(plannerUrl, token);
    }

    public CampaignApi campaigns() {
        return planner.routes(CampaignApi.class);
    }

    public ControlApi control() {
        return planner.routes(ControlApi.class);
    }

    public InquiryApi inquiries() {
        return planner.routes(InquiryApi.class);
    }

    public ProgrammeApi programmes() {
        return planner.routes(ProgrammeApi.class);
    }

    public AttentionApi attention() {
        return planner.routes(AttentionApi.class);
    }

    public DeadLetterApi deadLetters() {
        return planner.routes(DeadLetterApi.class);
    }

    public AnswerApi answers() {
        return oracle().routes(AnswerApi.class);
    }

    /** One page of a list. */
    public interface Pages<T> {
        Page<T> read(long after, int limit);
    }

    public static <T> List<T> all(Pages<T> pages) {
        List<T> items = new ArrayList<>();
        for (Long after = 0L; after != null; ) {
            Page<T> page = pages.read(after, PAGE);
            items.addAll(page.items());
            after = page.next();
        }
        return items;
    }

    public CampaignStatus create(byte[] problem, Map<String, String> settings, String idempotencyKey) {
        return upload(problem, file -> campaigns().create(idempotencyKey, new GivenOptions(settings), file))
                .body();
    }

    public CampaignStatus status(String id) {
        return campaigns().read(id);
    }

    public Succession rehearseSuccession(byte[] problem, Map<String, String> settings) {
        return upload(problem, file -> planner.routes(SuccessionApi.class).rehearse(new GivenOptions(settings), file));
    }

    /** Waits for its result. */
    public Preview previewContinuation(String id, Totals totals, Map<String, String> settings) {
        return requireNonNull(finished(planner.routes(PreviewApi.class)
                        .continuation(id, new GivenOptions(settings), totals)
                        .body())
                .result());
    }

    /** Waits for it. */
    public PreviewStatus finished(PreviewStatus started) {
        PreviewStatus status = started;
        while (status.state().equals("running")) {
            Pause.millis(200);
            status = planner.routes(PreviewApi.class).read(status.id());
        }
        if (status.failure() != null) {
            throw new Failure(status.failure());
        }
        return status;
    }

    public Problem problem(String id) {
        return ProblemFile.stored(campaigns().problem(id, null));
    }

    /** As it is stored. Without a revision, the last. */
    public JsonNode result(String id, @Nullable Integer revision) {
        String report = campaigns().result(id, revision);
        try {
            return Json.MAPPER.readTree(report);
        } catch (JsonProcessingException e) {
            throw planner.notAssay(e);
        }
    }

    public LabCheck checkLab(String name, byte[] sample) {
        return upload(sample, file -> oracle().routes(LabCheckApi.class).check(name, file));
    }

    public List<String> labs() {
        return answers().labs();
    }

    public String storeTruth(List<GivenAnswer> entries) {
        return answers().storeTruth(new GivenAnswers(new ArrayList<>(entries))).id();
    }

    public List<PendingQuery> pending(String id) {
        return !awaitOrders(id) ? List.of() : all((after, limit) -> answers().pending(id, after, limit));
    }

    public Receipt answer(String id, List<GivenAnswer> entries) {
        awaitOrders(id);
        return answers().answer(id, new GivenAnswers(new ArrayList<>(entries)));
    }

    /** The oracle reads the sheet itself, so that it can name every fault at its line. */
    public Receipt answer(String id, byte[] sheet, Map<String, String> settings) {
        awaitOrders(id);
        return upload(sheet, file -> answers().answerSheet(id, new GivenOptions(settings), file));
    }

    /** Orders reach the oracle a moment after the planner shows them, and a user should never see that gap. Says whether any may be open. */
    private boolean awaitOrders(String id) {
        if (!planner.routes(InfoApi.class).read().seesCampaigns()) {
            return true;
        }
        CampaignStatus status = status(id);
        Instant deadline = Instant.now().plus(CATCHING_UP);
        while (status.openQueries() > 0 && answers().arrivals(id).orders() < status.orderCount()) {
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
            oracle = new Http(planner.routes(InfoApi.class).read().oracleUrl(), token);
        }
        return oracle;
    }

    private interface Upload<T> {
        T send(InputStream file) throws IOException;
    }

    private static <T> T upload(byte[] content, Upload<T> route) {
        try {
            return route.send(new ByteArrayInputStream(content));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
