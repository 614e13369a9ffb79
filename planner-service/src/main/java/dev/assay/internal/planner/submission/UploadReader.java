package dev.assay.internal.planner.submission;

import dev.assay.internal.formats.ProblemFile;
import dev.assay.internal.formats.read.ReadOptions;
import dev.assay.internal.messaging.Unavailable;
import dev.assay.internal.service.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Reads uploads a few at a time, since each may take much memory. */
@ApplicationScoped
public class UploadReader {
    private static final int PATIENCE_SECONDS = 20;
    private final Semaphore places;

    UploadReader(@ConfigProperty(name = "assay.limits.uploads") int atOnce) {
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
            return upload.read(options);
        } catch (OutOfMemoryError e) {
            throw new Refusal(
                    413, "The problem is too large for the planner's memory. Split it, or give the planner more.");
        } finally {
            places.release();
        }
    }
}
