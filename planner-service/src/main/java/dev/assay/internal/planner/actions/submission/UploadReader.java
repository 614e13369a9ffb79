package dev.assay.internal.planner.actions.submission;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import dev.assay.internal.contract.http.Succession;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.formats.ProblemFile;
import dev.assay.internal.formats.read.ReadOptions;
import dev.assay.internal.messaging.Unavailable;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.options.CampaignOption;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.OptionScope;
import dev.assay.internal.model.options.Settings;
import dev.assay.internal.service.Refusal;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.core.http.HttpServerResponse;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Reads uploads a few at a time, since each may take much memory. It stops when the client has left. */
@ApplicationScoped
public class UploadReader {
    private static final int PATIENCE_SECONDS = 20;
    private final Semaphore places;

    private final CurrentVertxRequest request;
    private final Predecessors predecessors;

    UploadReader(
            CurrentVertxRequest request,
            Predecessors predecessors,
            @ConfigProperty(name = "assay.limits.uploads") int atOnce) {
        this.request = request;
        this.predecessors = predecessors;
        places = new Semaphore(atOnce, true);
    }

    /** Refuses a name that is not among these options. */
    public Intake read(Upload upload, Map<String, String> given, List<CampaignOption<?>> taken) {
        Map<String, String> texts = new TreeMap<>(given);
        Optional<Settings> applied =
                Optional.ofNullable(texts.remove(Succession.READ_WITH)).map(UploadReader::readingOptions);
        Settings own = Settings.checked(texts, taken);
        Settings kept = predecessors.kept(own);
        Settings all = applied.orElse(Settings.NONE).over(own).over(kept);
        return new Intake(
                all,
                predecessors.withKeptRules(
                        all, read(upload, ReadOptions.from(own, applied.isPresent() ? Settings.NONE : kept))));
    }

    private static Settings readingOptions(String json) {
        try {
            return Settings.checked(
                    Json.MAPPER.readValue(json, new TypeReference<Map<String, String>>() {}),
                    Catalogue.of(OptionScope.READING));
        } catch (JsonProcessingException e) {
            throw new InvalidInputException(
                    Succession.READ_WITH + " must be a JSON object of options, with their values as text.", e);
        }
    }

    private ProblemFile read(Upload upload, ReadOptions options) {

        try {
            if (!places.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                throw new Refusal(429, "Too many files are being read. Try again shortly.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Unavailable("Reading", e);
        }
        try {
            HttpServerResponse response = request.getCurrent().response();
            return upload.read(options, () -> !response.closed());
        } catch (OutOfMemoryError e) {
            throw new Refusal(
                    413, "The problem is too large for the planner's memory. Split it, or give the planner more.");
        } finally {
            places.release();
        }
    }
}
