package dev.assay.internal.planner.http;

import dev.assay.internal.contract.http.Need;
import dev.assay.internal.contract.http.Page;
import dev.assay.internal.contract.routes.AttentionApi;
import dev.assay.internal.planner.actions.report.CampaignViews;
import dev.assay.internal.service.auth.Roles;
import jakarta.annotation.security.RolesAllowed;

/** Serves {@link AttentionApi}. */
@RolesAllowed({Roles.VIEWER, Roles.COORDINATOR, Roles.PROGRAMME})
public class AttentionRoutes implements AttentionApi {
    private final CampaignViews views;

    AttentionRoutes(CampaignViews views) {
        this.views = views;
    }

    @Override
    public Page<Need> list(long after, int limit) {
        return views.needs(after, limit);
    }
}
