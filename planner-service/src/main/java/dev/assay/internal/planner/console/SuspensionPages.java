package dev.assay.internal.planner.console;

import dev.assay.internal.planner.actions.report.CampaignViews;
import dev.assay.internal.planner.rules.QueryRow;
import dev.assay.internal.service.auth.Roles;
import dev.assay.internal.web.Htmx;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** Where suspended answers are settled, and the live notice that leads there. */
@Path("/")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed({Roles.VIEWER, Roles.COORDINATOR})
@Blocking
public class SuspensionPages {
    @CheckedTemplate(basePath = "console")
    static class Templates {
        static native TemplateInstance suspended(Alerts alerts, Suspended live);

        static native TemplateInstance suspendedList(Alerts alerts, Suspended live);

        static native TemplateInstance alerts(Alerts alerts);
    }

    /** The first of the suspended queries. The key makes a second click on Retry order nothing. */
    public record Suspended(List<QueryRow> rows, String key) {
        public String fingerprint() {
            return Htmx.fingerprint(rows.stream()
                    .map(row -> row.orderId() + " " + row.progress().sequence())
                    .toList());
        }
    }

    private static final int ROWS = 50;

    private final CampaignViews views;

    SuspensionPages(CampaignViews views) {
        this.views = views;
    }

    @GET
    @Path("campaigns/{id}/suspended")
    public TemplateInstance suspended(@RestPath String id) {
        return Templates.suspended(Alerts.of(views, id), suspendedOf(id));
    }

    @GET
    @Path("campaigns/{id}/suspended/live")
    public Response live(@RestPath String id, @RestQuery @DefaultValue("") String seen) {
        Alerts alerts = Alerts.of(views, id);
        Suspended live = suspendedOf(id);
        return Htmx.unlessSeen(seen, live.fingerprint(), () -> Templates.suspendedList(alerts, live));
    }

    @GET
    @Path("campaigns/{id}/alerts")
    public Response alerts(
            @RestPath String id,
            @RestQuery int revision,
            @RestQuery long basis,
            @RestQuery @DefaultValue("") String seen) {
        Alerts alerts = Alerts.of(views, id).showing(revision, basis);
        return Htmx.unlessSeen(seen, alerts.fingerprint(), () -> Templates.alerts(alerts));
    }

    private Suspended suspendedOf(String id) {
        return new Suspended(
                views.queries(id, 0, "suspended", "", ROWS, true, row -> row).items(),
                UUID.randomUUID().toString());
    }
}
