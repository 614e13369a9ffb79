package dev.assay.internal.planner.console;

import dev.assay.internal.contract.http.Selection;
import dev.assay.internal.contract.http.Surgery;
import dev.assay.internal.planner.actions.control.CampaignControl;
import dev.assay.internal.planner.actions.control.Scheduling;
import dev.assay.internal.planner.actions.report.CampaignViews;
import dev.assay.internal.service.auth.Caller;
import dev.assay.internal.service.auth.Roles;
import dev.assay.internal.web.Done;
import dev.assay.internal.web.Htmx;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** What the buttons do that take an exchange from offer to transplant. */
@Path("/")
@RolesAllowed(Roles.COORDINATOR)
public class SchedulingActions {
    private final Scheduling scheduling;
    private final CampaignControl control;
    private final CampaignViews views;
    private final Caller caller;

    SchedulingActions(Scheduling scheduling, CampaignControl control, CampaignViews views, Caller caller) {
        this.scheduling = scheduling;
        this.control = control;
        this.views = views;
        this.caller = caller;
    }

    @POST
    @Path("campaigns/{id}/lock")
    public Response lock(
            @RestPath String id,
            @RestForm @DefaultValue("") String item,
            @RestForm @Nullable Integer revision,
            @RestForm boolean fromProgramme) {
        scheduling.lock(id, List.of(item), revision, caller.name());
        return done(id, fromProgramme, Done.LOCKED);
    }

    @POST
    @Path("campaigns/{id}/unlock")
    public Response unlock(
            @RestPath String id,
            @RestForm @DefaultValue("") String item,
            @RestForm @DefaultValue("") String reason,
            @RestForm boolean fromProgramme) {
        scheduling.unlock(id, List.of(item), reason, caller.name());
        return done(id, fromProgramme, Done.UNLOCKED);
    }

    @POST
    @Path("campaigns/{id}/decline")
    public Response decline(
            @RestPath String id,
            @RestForm @DefaultValue("") String item,
            @RestForm @DefaultValue("") String reason,
            @RestForm boolean fromProgramme) {
        control.decline(id, Selection.ofItems(List.of(item)).because(reason), caller.name());
        return done(id, fromProgramme, Done.DECLINED);
    }

    @POST
    @Path("campaigns/{id}/transplanted")
    public Response transplanted(
            @RestPath String id,
            @RestForm @DefaultValue("") String item,
            @RestForm @DefaultValue("") String date,
            @RestForm boolean only,
            @RestForm boolean undo,
            @RestForm boolean fromProgramme) {
        scheduling.transplanted(
                id, new Surgery(List.of(item), date.isBlank() ? null : date, only, undo), caller.name());
        return done(id, fromProgramme, undo ? Done.UNDONE : Done.TRANSPLANTED);
    }

    private Response done(String id, boolean fromProgramme, Done what) {
        String programme = fromProgramme ? views.campaign(id).ties().programmeName() : null;
        return Htmx.done(programme == null ? Actions.page(id) + "/plan" : ProgrammePages.page(programme), what);
    }
}
