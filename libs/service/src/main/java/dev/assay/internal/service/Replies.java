package dev.assay.internal.service;

import dev.assay.internal.contract.routes.Reply;
import jakarta.ws.rs.container.ContainerResponseContext;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Sends a {@link Reply} as its status, headers and body. */
public class Replies {
    @ServerResponseFilter
    public void unwrap(ContainerResponseContext response) {
        if (response.getEntity() instanceof Reply<?> reply) {
            response.setStatus(reply.status());
            response.setEntity(reply.body());
            reply.headers().forEach(response.getHeaders()::putSingle);
        }
    }
}
