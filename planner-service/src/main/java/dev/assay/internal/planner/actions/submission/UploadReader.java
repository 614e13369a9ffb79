package dev.assay.internal.planner.actions.submission;

import dev.assay.internal.formats.ProblemFile;
import dev.assay.internal.formats.read.ReadOptions;
import dev.assay.internal.messaging.Unavailable;
import dev.assay.internal.service.Refusal;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.core.http.HttpServerResponse;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Reads uploads a few at a time, since each may take much memory. It stops when the client has left. */
@ApplicationScoped
public class UploadReader {
    private static final int PATIENCE_SECONDS = 20;
    private final Semaphore places;

    private final CurrentVertxRequest request;

    UploadReader(CurrentVertxRequest request, @ConfigProperty(name = "assay.limits.uploads") int atOnce) {
        this.request = request;
        places = new Semaphore(atOnce, true);
    }

    public ProblemFile read(Upload upload, ReadOptions options) {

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
