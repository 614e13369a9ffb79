package dev.assay.internal.planner.api;

import dev.assay.internal.contract.events.Payload;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.planner.store.Campaigns;
import dev.assay.internal.planner.store.Documents;
import dev.assay.internal.service.Refusal;
import dev.assay.internal.service.auth.Roles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jdbi.v3.core.Jdbi;

/** For the rounding service: final states and solutions that are too large for a record. */
@Path("/internal/payloads/{campaign}/{digest}")
@RolesAllowed(Roles.SERVICE)
public class PayloadRoutes {
    private final Jdbi jdbi;

    PayloadRoutes(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    @GET
    @Produces(MediaType.APPLICATION_OCTET_STREAM)
    @Operation(hidden = true)
    public byte[] read(@PathParam("campaign") String campaign, @PathParam("digest") String digest) {
        return jdbi.withHandle(sql -> new Documents(sql, campaign).payload(digest))
                .orElseThrow(() -> Refusal.notFound("There is no such payload."));
    }

    @PUT
    @Operation(hidden = true)
    public void write(@PathParam("campaign") String campaign, @PathParam("digest") String digest, byte[] content) {
        if (!Payload.digest(content).equals(digest)) {
            throw new InvalidInputException("The content does not match its digest.");
        }
        jdbi.useTransaction(
                sql -> new Documents(sql, new Campaigns(sql).getLocked(campaign).id()).savePayload(digest, content));
    }
}
