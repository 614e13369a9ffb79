package dev.assay.internal.service;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.assay.internal.contract.http.ProblemDetails;
import dev.assay.internal.messaging.Logs;
import dev.assay.internal.messaging.Unavailable;
import dev.assay.internal.model.InvalidInputException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import org.jboss.logging.Logger;

/** What a client is told when its request fails. */
public final class ErrorReplies {
    private static final Logger LOG = Logger.getLogger(ErrorReplies.class);

    private ErrorReplies() {}

    public static ProblemDetails of(int status, String detail) {
        Response.Status known = Response.Status.fromStatusCode(status);
        return new ProblemDetails("about:blank", known == null ? "Error" : known.getReasonPhrase(), status, detail);
    }

    /** What a client may be told of a failure. One that is not the client's fault is logged instead. */
    public static ProblemDetails of(Throwable failure) {
        if (failure instanceof Refusal refusal) {
            return of(refusal.status(), String.valueOf(refusal.getMessage()));
        }
        if (failure instanceof InvalidInputException) {
            return of(400, String.valueOf(failure.getMessage()));
        }
        if (failure instanceof JsonProcessingException || failure.getCause() instanceof JsonProcessingException) {
            return of(400, "The body is not the JSON that this route takes. See /api/v1/openapi.");
        }
        if (failure instanceof WebApplicationException web) {
            return of(
                    web.getResponse().getStatus(),
                    "The route, method, parameters or media type do not match /api/v1/openapi.");
        }
        LOG.error("A request failed", Logs.redacted(failure));
        return Unavailable.explains(failure)
                ? of(503, "The database or another service is unavailable. Try again shortly.")
                : of(500, "Something went wrong in the service. Its log has the details.");
    }

    public static Response response(ProblemDetails problem) {
        int status = problem.status();
        return Response.status(status)
                .type("application/problem+json")
                .header("Retry-After", status == 429 || status == 503 ? 5 : null)
                .entity(problem)
                .build();
    }
}
