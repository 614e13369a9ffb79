package dev.assay.internal.planner.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.internal.formats.table.Numbers;
import dev.assay.internal.formats.text.Lines;
import dev.assay.internal.planner.actions.control.CampaignControl;
import dev.assay.internal.planner.actions.record.OracleClient;
import dev.assay.internal.service.auth.Caller;
import dev.assay.internal.service.auth.Roles;
import dev.assay.internal.web.Done;
import dev.assay.internal.web.Htmx;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** What the console's buttons do. */
@Path("/")
@RolesAllowed(Roles.COORDINATOR)
public class Actions {
    private final CampaignControl control;
    private final OracleClient oracle;
    private final Caller caller;

    Actions(CampaignControl control, OracleClient oracle, Caller caller) {
        this.control = control;
        this.oracle = oracle;
        this.caller = caller;
    }

    @POST
    @Path("campaigns/{id}/revise")
    public Response revise(@RestPath String id) {
        control.revise(id);
        return Htmx.done(page(id), Done.REVISED);
    }

    @POST
    @Path("campaigns/{id}/acknowledge")
    public Response acknowledge(@RestPath String id, @RestQuery int revision) {
        control.acknowledge(id, revision, caller.name());
        return Htmx.done("/", Done.ACKNOWLEDGED);
    }

    @POST
    @Path("campaigns/{id}/stop")
    public Response stop(@RestPath String id) {
        control.stop(id, caller.name());
        return Htmx.done(page(id), Done.STOPPED);
    }

    @POST
    @Path("campaigns/{id}/resume")
    public Response resume(@RestPath String id) {
        control.resume(id, caller.name());
        return Htmx.done(page(id), Done.RESUMED);
    }

    @POST
    @Path("campaigns/{id}/delete")
    public Response delete(@RestPath String id) {
        control.delete(id);
        return Htmx.done("/", Done.DELETED);
    }

    @POST
    @Path("campaigns/{id}/withdraw")
    public Response withdraw(
            @RestPath String id,
            @RestForm @DefaultValue("") String name,
            @RestForm @DefaultValue("participant") String what,
            @RestForm @DefaultValue("") String reason) {
        control.withdraw(id, Named.selection(what, name, List.of(), reason), caller.name());
        return Htmx.done(page(id), Done.WITHDRAWN);
    }

    @POST
    @Path("campaigns/{id}/reinstate")
    public Response reinstate(@RestPath String id, @RestForm @DefaultValue("") String name) {
        control.reinstate(id, List.of(name), caller.name());
        return Htmx.done(page(id), Done.REINSTATED);
    }

    /** The key is the page's, so that a second click orders nothing twice. */
    @POST
    @Path("campaigns/{id}/retry")
    public Response retry(
            @RestPath String id,
            @RestForm @DefaultValue("") String item,
            @RestForm @DefaultValue("") String key,
            @RestForm @DefaultValue("") String view,
            @RestForm @Nullable Integer attempt) {
        control.retry(id, List.of(item), attempt, key + item, caller.name());
        return Htmx.done(tests(id, view), Done.RETRIED);
    }

    @POST
    @Path("campaigns/{id}/abandon")
    public Response abandon(
            @RestPath String id,
            @RestForm @DefaultValue("") String item,
            @RestForm @DefaultValue("") String view,
            @RestForm @Nullable Integer attempt) {
        control.abandon(id, List.of(item), attempt, caller.name());
        return Htmx.done(tests(id, view), Done.ABANDONED);
    }

    @POST
    @Path("campaigns/{id}/correct")
    public Response correct(
            @RestPath String id,
            @RestForm @DefaultValue("") String item,
            @RestForm @DefaultValue("") String value,
            @RestForm int sequence,
            @RestForm @DefaultValue("") String reason) {
        oracle.correct(id, item, Numbers.plain(Lines.trim(value)), sequence, reason, caller.name());
        return Htmx.done(page(id), Done.CORRECTED);
    }

    @POST
    @Path("campaigns/{id}/retract")
    public Response retract(
            @RestPath String id,
            @RestForm @DefaultValue("") String item,
            @RestForm int sequence,
            @RestForm @DefaultValue("") String reason) {
        oracle.correct(id, item, null, sequence, reason, caller.name());
        return Htmx.done(page(id), Done.CORRECTED);
    }

    @POST
    @Path("campaigns/{id}/settle")
    public Response settle(
            @RestPath String id,
            @RestForm @DefaultValue("") String item,
            @RestForm @DefaultValue("") String value,
            @RestForm int sequence,
            @RestForm @DefaultValue("") String reason) {
        oracle.correct(id, item, Numbers.plain(Lines.trim(value)), sequence, reason, caller.name());
        return Htmx.done(page(id) + "/suspended", Done.CORRECTED);
    }

    @POST
    @Path("campaigns/{id}/drop")
    public Response drop(
            @RestPath String id,
            @RestForm @DefaultValue("") String item,
            @RestForm int sequence,
            @RestForm @DefaultValue("") String reason) {
        oracle.correct(id, item, null, sequence, reason, caller.name());
        return Htmx.done(page(id) + "/suspended", Done.ABANDONED);
    }

    static String page(String id) {
        return "/campaigns/" + URLEncoder.encode(id, UTF_8);
    }

    private static String tests(String id, String view) {
        return page(id) + "/tests" + Htmx.filters(view);
    }
}
