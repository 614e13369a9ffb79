package dev.assay.internal.service;

import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import io.quarkus.security.ForbiddenException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Turns every failure of a route into problem details. */
public class Errors {
    @ServerExceptionMapper
    public Response any(Exception failure) {
        return ErrorReplies.response(ErrorReplies.of(failure));
    }

    @ServerExceptionMapper
    public Response forbidden(ForbiddenException failure) {
        return ErrorReplies.response(ErrorReplies.of(403, "Your role does not allow this."));
    }

    /** Quarkus has a mapper of its own for this one, which would otherwise win. */
    @ServerExceptionMapper
    public Response mismatch(MismatchedInputException failure) {
        return any(failure);
    }

    /** A generated client asks for the one JSON type that an operation declares, even if that is only its errors'. */
    @ServerRequestFilter(preMatching = true)
    public void acceptSuccessToo(ContainerRequestContext request) {
        if ("application/problem+json".equals(request.getHeaderString("Accept"))) {
            request.getHeaders().putSingle("Accept", MediaType.WILDCARD);
        }
    }
}
