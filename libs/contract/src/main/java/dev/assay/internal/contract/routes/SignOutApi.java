package dev.assay.internal.contract.routes;

import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Where the other console tells of a sign-out. */
@Path("/internal/sign-outs/{key}/{endedAt}")
public interface SignOutApi {
    @PUT
    @Operation(hidden = true)
    void note(@PathParam("key") String key, @PathParam("endedAt") long endedAt);
}
