package dev.assay.internal.planner.http;

import dev.assay.internal.planner.actions.planning.Roundings;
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
    private final Roundings roundings;

    PayloadRoutes(Roundings roundings) {
        this.roundings = roundings;
    }

    @GET
    @Produces(MediaType.APPLICATION_OCTET_STREAM)
    @Operation(hidden = true)
    public byte[] read(@PathParam("campaign") String campaign, @PathParam("digest") String digest) {
        return roundings.payload(campaign, digest);
    }

    @PUT
    @Operation(hidden = true)
    public void write(@PathParam("campaign") String campaign, @PathParam("digest") String digest, byte[] content) {
        roundings.savePayload(campaign, digest, content);
    }
}
