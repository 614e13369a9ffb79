package dev.assay.internal.planner.http;

import dev.assay.internal.contract.routes.PayloadApi;
import dev.assay.internal.planner.actions.planning.Roundings;
import dev.assay.internal.service.auth.Roles;
import jakarta.annotation.security.RolesAllowed;

/** Serves {@link PayloadApi}. */
@RolesAllowed(Roles.SERVICE)
public class PayloadRoutes implements PayloadApi {
    private final Roundings roundings;

    PayloadRoutes(Roundings roundings) {
        this.roundings = roundings;
    }

    @Override
    public byte[] read(String campaign, String digest) {
        return roundings.payload(campaign, digest);
    }

    @Override
    public void write(String campaign, String digest, byte[] content) {
        roundings.savePayload(campaign, digest, content);
    }
}
