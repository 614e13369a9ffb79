package dev.assay.internal.planner.http;

import dev.assay.internal.contract.routes.RoundingLeaseApi;
import dev.assay.internal.planner.actions.planning.Roundings;
import dev.assay.internal.service.auth.Roles;
import jakarta.annotation.security.RolesAllowed;

/** Serves {@link RoundingLeaseApi}. */
@RolesAllowed(Roles.SERVICE)
public class RoundingLeaseRoutes implements RoundingLeaseApi {
    private final Roundings roundings;

    RoundingLeaseRoutes(Roundings roundings) {
        this.roundings = roundings;
    }

    @Override
    public int size(String campaign, long version) {
        return roundings.size(campaign, version).orElse(-1);
    }

    @Override
    public int begin(String campaign, long version, String holder) {
        return roundings.attempts(campaign, version).begin(holder);
    }

    @Override
    public int renew(String campaign, long version, String holder) {
        if (!roundings.attempts(campaign, version).renew(holder)) {
            return 0;
        }
        return roundings.isAwaited(campaign) ? 2 : 1;
    }

    @Override
    public int end(String campaign, long version, String holder, boolean complete) {
        roundings.attempts(campaign, version).end(holder, complete);
        return 0;
    }
}
