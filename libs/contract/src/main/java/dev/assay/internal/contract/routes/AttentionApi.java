package dev.assay.internal.contract.routes;

import dev.assay.internal.contract.http.Need;
import dev.assay.internal.contract.http.Page;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** What needs a person. */
@Path("/api/v1/attention")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "campaigns")
public interface AttentionApi {
    @GET
    @Operation(operationId = "listNeeds", summary = "List what needs a person, the gravest first")
    Page<Need> list(
            @QueryParam("after") @DefaultValue("0") long after, @QueryParam("limit") @DefaultValue("1000") int limit);
}
