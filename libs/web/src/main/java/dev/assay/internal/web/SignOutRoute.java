package dev.assay.internal.web;

import dev.assay.internal.contract.routes.SignOutApi;
import dev.assay.internal.service.auth.Roles;
import dev.assay.internal.service.auth.SignOuts;
import jakarta.annotation.security.RolesAllowed;

/** Serves {@link SignOutApi}. */
@RolesAllowed(Roles.SERVICE)
public class SignOutRoute implements SignOutApi {
    private final SignOuts signOuts;

    SignOutRoute(SignOuts signOuts) {
        this.signOuts = signOuts;
    }

    @Override
    public void note(String key, long endedAt) {
        signOuts.note(key, endedAt);
    }
}
