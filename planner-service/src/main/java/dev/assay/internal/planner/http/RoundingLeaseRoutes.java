package dev.assay.internal.planner.http;

import dev.assay.internal.planner.actions.planning.Roundings;
import dev.assay.internal.service.auth.Roles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** For the rounding service, which keeps nothing: the count of its attempts, and whether they are still wanted. */
@Path("/internal/roundings/{campaign}/{version}")
@Produces(MediaType.TEXT_PLAIN)
@RolesAllowed(Roles.SERVICE)
public class RoundingLeaseRoutes {
    private final Roundings roundings;

    RoundingLeaseRoutes(Roundings roundings) {
        this.roundings = roundings;
    }

    /** The problem's items, or -1 if that version is not to be rounded. */
    @GET
    @Operation(hidden = true)
    public int size(@RestPath String campaign, @RestPath long version) {
        return roundings.size(campaign, version).orElse(-1);
    }

    @POST
    @Operation(hidden = true)
    public int begin(@RestPath String campaign, @RestPath long version, @RestQuery @DefaultValue("") String holder) {
        return roundings.attempts(campaign, version).begin(holder);
    }

    /** 0 if the work is not wanted, 2 if somebody has stopped the campaign and waits for its plan, and else 1. */
    @PUT
    @Operation(hidden = true)
    public int renew(@RestPath String campaign, @RestPath long version, @RestQuery @DefaultValue("") String holder) {
        if (!roundings.attempts(campaign, version).renew(holder)) {
            return 0;
        }
        return roundings.isAwaited(campaign) ? 2 : 1;
    }

    @DELETE
    @Operation(hidden = true)
    public int end(
            @RestPath String campaign,
            @RestPath long version,
            @RestQuery @DefaultValue("") String holder,
            @RestQuery boolean complete) {
        roundings.attempts(campaign, version).end(holder, complete);
        return 0;
    }
}
