package dev.assay.internal.planner.http;

import dev.assay.internal.contract.http.ServiceInfo;
import dev.assay.internal.contract.routes.InfoApi;
import dev.assay.internal.service.auth.Caller;
import dev.assay.internal.service.auth.Roles;
import jakarta.annotation.security.RolesAllowed;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Serves {@link InfoApi}. */
@RolesAllowed({Roles.VIEWER, Roles.COORDINATOR, Roles.LAB, Roles.PROGRAMME})
public class InfoRoute implements InfoApi {

    private final String oracleUrl;
    private final Caller caller;

    InfoRoute(@ConfigProperty(name = "assay.oracle-url") String oracleUrl, Caller caller) {
        this.oracleUrl = oracleUrl;
        this.caller = caller;
    }

    @Override
    public ServiceInfo read() {
        return new ServiceInfo(
                oracleUrl,
                caller.limit().map(programmes -> !programmes.isEmpty()).orElse(true));
    }
}
