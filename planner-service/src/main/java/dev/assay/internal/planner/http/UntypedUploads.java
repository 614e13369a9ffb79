package dev.assay.internal.planner.http;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** An upload that states no media type is one file. Left alone, it could be routed to the method for parts. */
public class UntypedUploads {
    @ServerRequestFilter(preMatching = true)
    public void assumeOneFile(ContainerRequestContext request) {
        if (request.getHeaderString("Content-Type") == null
                && request.getUriInfo().getPath().matches("/api/v1/(campaigns|previews)/?")) {
            request.getHeaders().putSingle("Content-Type", MediaType.APPLICATION_OCTET_STREAM);
        }
    }
}
