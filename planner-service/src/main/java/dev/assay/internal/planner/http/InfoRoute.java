package dev.assay.internal.planner.http;

import dev.assay.internal.contract.http.ServiceInfo;
import dev.assay.internal.service.auth.Caller;
import dev.assay.internal.service.auth.Roles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Tells clients where the rest of the installation is. */
@Path("/api/v1")
@Tag(name = "operations")
public class InfoRoute {

    private final String oracleUrl;
    private final Caller caller;

    InfoRoute(@ConfigProperty(name = "assay.oracle-url") String oracleUrl, Caller caller) {
        this.oracleUrl = oracleUrl;
        this.caller = caller;
    }

    @GET
    @Produces(MediaType.APPLICATION_JSON)
    @RolesAllowed({Roles.VIEWER, Roles.COORDINATOR, Roles.LAB})
    @Operation(operationId = "getServiceInfo", summary = "Find the oracle")
    public ServiceInfo read() {
        return new ServiceInfo(oracleUrl, caller.oversees());
    }
}
