package dev.assay.internal.contract.routes;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** For the rounding service: final states and solutions that are too large for a record. */
@Path("/internal/payloads/{campaign}/{digest}")
public interface PayloadApi {
    @GET
    @Produces(MediaType.APPLICATION_OCTET_STREAM)
    @Operation(hidden = true)
    byte[] read(@PathParam("campaign") String campaign, @PathParam("digest") String digest);

    @PUT
    @Consumes(MediaType.APPLICATION_OCTET_STREAM)
    @Operation(hidden = true)
    void write(@PathParam("campaign") String campaign, @PathParam("digest") String digest, byte[] content);
}
