package dev.assay.internal.contract.routes;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** For the rounding service, which keeps nothing: the count of its attempts, and whether they are still wanted. */
@Path("/internal/roundings/{campaign}/{version}")
@Produces(MediaType.TEXT_PLAIN)
public interface RoundingLeaseApi {
    /** The problem's items, or -1 if that version is not to be rounded. */
    @GET
    @Operation(hidden = true)
    int size(@PathParam("campaign") String campaign, @PathParam("version") long version);

    @POST
    @Operation(hidden = true)
    int begin(
            @PathParam("campaign") String campaign,
            @PathParam("version") long version,
            @QueryParam("holder") @DefaultValue("") String holder);

    /** 0 if the work is not wanted, 2 if somebody has stopped the campaign and waits for its plan, and else 1. */
    @PUT
    @Operation(hidden = true)
    int renew(
            @PathParam("campaign") String campaign,
            @PathParam("version") long version,
            @QueryParam("holder") @DefaultValue("") String holder);

    @DELETE
    @Operation(hidden = true)
    int end(
            @PathParam("campaign") String campaign,
            @PathParam("version") long version,
            @QueryParam("holder") @DefaultValue("") String holder,
            @QueryParam("complete") boolean complete);
}
