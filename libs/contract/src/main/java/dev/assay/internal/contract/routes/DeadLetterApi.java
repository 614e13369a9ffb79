package dev.assay.internal.contract.routes;

import dev.assay.internal.contract.http.DeadLetter;
import dev.assay.internal.contract.http.Page;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The records that a service could not handle. */
@Path("/api/v1/dead-letters")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "operations")
public interface DeadLetterApi {
    @GET
    @Operation(operationId = "listDeadLetters", summary = "List the latest dead letters, newest first")
    Page<DeadLetter> list(@QueryParam("limit") @DefaultValue("100") int limit);

    @POST
    @Path("{id}/replay")
    @APIResponse(responseCode = "204", description = "Done")
    @Operation(operationId = "replayDeadLetter", summary = "Put a dead letter back on its topic")
    void replay(@PathParam("id") String id);
}
