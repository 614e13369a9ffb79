package dev.assay.internal.contract.routes;

import dev.assay.internal.contract.http.ServiceInfo;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Tells clients where the rest of the installation is. */
@Path("/api/v1")
@Tag(name = "operations")
public interface InfoApi {
    @GET
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(operationId = "getServiceInfo", summary = "Find the oracle")
    ServiceInfo read();
}
