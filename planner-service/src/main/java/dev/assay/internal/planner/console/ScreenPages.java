package dev.assay.internal.planner.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Scheduler;
import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.formats.table.Export;
import dev.assay.internal.formats.table.Numbers;
import dev.assay.internal.formats.table.PlanTable;
import dev.assay.internal.formats.text.Lines;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.planner.actions.campaign.Standing;
import dev.assay.internal.planner.actions.control.Steering;
import dev.assay.internal.planner.actions.inquiry.SideSolves;
import dev.assay.internal.planner.actions.report.CampaignViews;
import dev.assay.internal.reporting.BestNow;
import dev.assay.internal.reporting.Predictions;
import dev.assay.internal.service.Downloads;
import dev.assay.internal.service.auth.Caller;
import dev.assay.internal.service.auth.Roles;
import dev.assay.internal.web.Done;
import dev.assay.internal.web.Htmx;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;

/** A screen's heat map and predictions, and the widening of its range. */
@Path("/")
@RolesAllowed({Roles.VIEWER, Roles.COORDINATOR})
@Blocking
public class ScreenPages {
    @CheckedTemplate(basePath = "console")
    static class Templates {
        static native TemplateInstance map(Alerts alerts, List<String> header, List<List<String>> rows);
    }

    private static final int ROWS = 50;

    private final CampaignViews views;
    private final SideSolves campaigns;
    private final Steering steering;
    private final Caller caller;
    /** A page and its picture share one fit. */
    private final Cache<String, Predictions> fits = Caffeine.newBuilder()
            .maximumSize(4)
            .expireAfterWrite(Duration.ofMinutes(1))
            .scheduler(Scheduler.systemScheduler())
            .build();

    ScreenPages(CampaignViews views, SideSolves campaigns, Steering steering, Caller caller) {
        this.views = views;
        this.campaigns = campaigns;
        this.steering = steering;
        this.caller = caller;
    }

    private Predictions predictions(String id) {
        Standing now = campaigns.standing(id);
        Ledger ledger = now.ledger();
        return fits.get(
                id + " " + now.campaign().version() + " " + ledger.countOut(),
                key -> campaigns.run(
                        now,
                        cancellation -> new Predictions(
                                ledger,
                                now.campaign().options().seed(),
                                ledger.testsOut(),
                                BestNow.of(ledger, now.campaign().options(), cancellation)
                                        .solution()
                                        .items())));
    }

    @GET
    @Path("campaigns/{id}/map")
    @Produces(MediaType.TEXT_HTML)
    public TemplateInstance page(@RestPath String id) {
        Export table = predictions(id).table();
        return Templates.map(
                Alerts.of(views, id),
                table.header(),
                table.rows().stream().limit(ROWS).toList());
    }

    @GET
    @Path("campaigns/{id}/heat-map.svg")
    @Produces("image/svg+xml")
    public byte[] picture(@RestPath String id) {
        return predictions(id).heatMap().getBytes(UTF_8);
    }

    @GET
    @Path("campaigns/{id}/predictions.{extension: csv|xlsx}")
    @Produces(MediaType.WILDCARD)
    public Response table(@RestPath String id, @RestPath String extension) {
        CampaignStatus status = views.status(id);
        String name = PlanTable.fileName("predictions", status.name(), status.simulated()) + "." + extension;
        return Downloads.of(
                name, Export.mediaType(name), predictions(id).table().asFile(name));
    }

    @POST
    @Path("campaigns/{id}/widen")
    @RolesAllowed(Roles.COORDINATOR)
    public Response widen(@RestPath String id, @RestForm @DefaultValue("") String value) {
        steering.widen(id, Decimals.number(Numbers.plain(Lines.trim(value)), "the new limit"), caller.name());
        return Htmx.done(Actions.page(id), Done.WIDENED);
    }
}
