package dev.assay.internal.planner.report;

import dev.assay.internal.contract.events.Payload;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.planner.PlannerStore;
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

/** For the rounding service: final states and solutions that are too large for a record. */
@Path("/internal/payloads/{campaign}/{digest}")
@RolesAllowed(Roles.SERVICE)
public class PayloadRoutes {
    private final PlannerStore store;

    PayloadRoutes(PlannerStore store) {
        this.store = store;
    }

    @GET
    @Produces(MediaType.APPLICATION_OCTET_STREAM)
    @Operation(hidden = true)
    public byte[] read(@PathParam("campaign") String campaign, @PathParam("digest") String digest) {
        return store.query(tables -> tables.documents(campaign).payload(digest))
                .orElseThrow(() -> Refusal.notFound("There is no such payload."));
    }

    @PUT
    @Operation(hidden = true)
    public void write(@PathParam("campaign") String campaign, @PathParam("digest") String digest, byte[] content) {
        if (!Payload.digest(content).equals(digest)) {
            throw new InvalidInputException("The content does not match its digest.");
        }
        store.run(tables -> tables.documents(tables.locked(campaign).id()).savePayload(digest, content));
    }
}
