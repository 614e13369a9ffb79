package dev.assay.internal.web;

import dev.assay.internal.service.auth.Roles;
import dev.assay.internal.service.auth.SignOuts;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.RestPath;

/** Where the other console tells of a sign-out. */
@Path("/internal/sign-outs/{key}/{endedAt}")
@RolesAllowed(Roles.SERVICE)
public class SignOutRoute {
    private final SignOuts signOuts;

    SignOutRoute(SignOuts signOuts) {
        this.signOuts = signOuts;
    }

    @PUT
    public void note(@RestPath String key, @RestPath long endedAt) {
        signOuts.note(key, endedAt);
    }
}
