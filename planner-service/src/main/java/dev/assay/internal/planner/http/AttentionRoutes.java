package dev.assay.internal.planner.http;

import dev.assay.internal.contract.http.Need;
import dev.assay.internal.contract.http.Page;
import dev.assay.internal.planner.actions.report.CampaignViews;
import dev.assay.internal.service.auth.Roles;
import jakarta.annotation.security.RolesAllowed;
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
@RolesAllowed({Roles.VIEWER, Roles.COORDINATOR})
@Tag(name = "campaigns")
public class AttentionRoutes {
    private final CampaignViews views;

    AttentionRoutes(CampaignViews views) {
        this.views = views;
    }

    @GET
    @Operation(operationId = "listNeeds", summary = "List what needs a person, the gravest first")
    public Page<Need> list(
            @QueryParam("after") @DefaultValue("0") long after, @QueryParam("limit") @DefaultValue("1000") int limit) {
        return views.needs(after, limit);
    }
}
