package dev.assay.internal.planner.console;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.http.Page;
import dev.assay.internal.contract.http.Proposal;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.contract.report.History;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.planner.PlannerStore;
import dev.assay.internal.planner.campaign.Campaign;
import dev.assay.internal.planner.campaign.Campaigns;
import dev.assay.internal.planner.order.Queries;
import dev.assay.internal.planner.order.QueryRow;
import dev.assay.internal.planner.report.CampaignReports;
import dev.assay.internal.planner.round.WarmPlanners;
import dev.assay.internal.service.auth.Roles;
import dev.assay.internal.web.Htmx;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The pages that show campaigns. Live parts are fetched again and again, so any replica can serve them. */
@Path("/")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed({Roles.VIEWER, Roles.COORDINATOR})
@io.smallrye.common.annotation.Blocking
public class CampaignPages {
    @CheckedTemplate(basePath = "console")
    static class Templates {
        static native TemplateInstance campaigns(Page<CampaignStatus> page, String search, String state);

        static native TemplateInstance overview(CampaignStatus status, Overview live);

        static native TemplateInstance live(CampaignStatus status, Overview live);

        static native TemplateInstance tests(
                CampaignStatus status, Alerts alerts, Page<QueryRow> page, String search, String state, String key);

        static native TemplateInstance proposal(CampaignStatus status, Proposal proposal, Page<Proposal.Test> page);

        static native TemplateInstance plan(
                CampaignStatus status, Alerts alerts, @Nullable PlanView plan, @Nullable Integer next);

        static native TemplateInstance history(CampaignStatus status, Page<History.Entry> page, String search);
    }

    private static final int ROWS = 50;
    private static final int GLIMPSE = 8;
    private static final int PLAN_ROWS = 500;

    private final PlannerStore store;
    private final CampaignReports reports;
    private final WarmPlanners planners;
    /** For paging through a large plan without reading its problem each time. */
    private final com.github.benmanes.caffeine.cache.Cache<String, PlanView> plans =
            com.github.benmanes.caffeine.cache.Caffeine.newBuilder()
                    .maximumSize(8)
                    .expireAfterWrite(Duration.ofMinutes(1))
                    .scheduler(com.github.benmanes.caffeine.cache.Scheduler.systemScheduler())
                    .build();

    CampaignPages(PlannerStore store, CampaignReports reports, WarmPlanners planners) {
        this.store = store;
        this.reports = reports;
        this.planners = planners;
    }

    @GET
    public TemplateInstance campaigns(
            @RestQuery @Nullable Long after,
            @RestQuery @DefaultValue("") String search,
            @RestQuery @DefaultValue("") String state) {
        return store.query(tables -> {
            Campaigns campaigns = tables.campaigns();
            return Templates.campaigns(
                    Page.of(
                            campaigns.list(requireNonNullElse(after, Long.MAX_VALUE), state, search.strip(), ROWS + 1),
                            ROWS,
                            Campaign::serial,
                            campaigns::brief),
                    search,
                    state);
        });
    }

    @GET
    @Path("campaigns/{id}")
    public TemplateInstance overview(@RestPath String id) {
        Overview live = overviewOf(id);
        return Templates.overview(live.status(), live);
    }

    @GET
    @Path("campaigns/{id}/live")
    public Response live(@RestPath String id, @RestQuery @DefaultValue("") String seen) {
        Overview live = overviewOf(id);
        return Htmx.unlessSeen(seen, live.fingerprint(), () -> Templates.live(live.status(), live));
    }

    private Overview overviewOf(String id) {
        CampaignStatus status = status(id);
        Optional<Proposal> proposal = status.awaitingApproval() ? reports.findProposal(id) : Optional.empty();
        return store.query(tables -> {
            Queries queries = tables.queries(id);
            return new Overview(
                    status,
                    queries.count("answered"),
                    proposal,
                    proposal.map(round -> round.queries().stream())
                            .orElseGet(() -> status.openQueries() == 0
                                    ? Stream.of()
                                    : queries.list(0, "out", "", GLIMPSE).stream()
                                            .map(row ->
                                                    new Proposal.Test(row.item().id(), row.reason())))
                            .limit(GLIMPSE)
                            .toList());
        });
    }

    @GET
    @Path("campaigns/{id}/tests")
    public TemplateInstance tests(
            @RestPath String id,
            @RestQuery long after,
            @RestQuery @DefaultValue("") String search,
            @RestQuery @DefaultValue("") String state) {
        CampaignStatus status = status(id);
        return Templates.tests(
                status,
                new Alerts(status, 0),
                Page.of(
                        store.query(tables -> tables.queries(id).list(after, state, search.strip(), ROWS + 1)),
                        ROWS,
                        QueryRow::position,
                        row -> row),
                search,
                state,
                UUID.randomUUID().toString());
    }

    @GET
    @Path("campaigns/{id}/proposal")
    public TemplateInstance proposal(@RestPath String id, @RestQuery int after) {
        Proposal proposal = reports.proposal(id);
        return Templates.proposal(
                status(id),
                proposal,
                numbered(
                        proposal.queries().stream()
                                .skip(Math.max(0, after))
                                .limit(ROWS + 1L)
                                .toList(),
                        after));
    }

    @GET
    @Path("campaigns/{id}/plan")
    public TemplateInstance plan(@RestPath String id, @RestQuery @Nullable Integer revision, @RestQuery int after) {
        CampaignStatus status = status(id);
        int wanted = requireNonNullElse(revision, status.revisions());
        if (wanted == 0) {
            return Templates.plan(status, new Alerts(status, 0), null, null);
        }
        PlanView plan = plans.get(
                id + " " + wanted + " " + status.revisions() + " " + status.state(),
                key -> PlanView.of(Json.read(reports.report(id, wanted), Report.class), () -> planners.problem(id)));
        int from = Math.max(0, after);
        return Templates.plan(
                status,
                new Alerts(status, wanted),
                plan.part(from, PLAN_ROWS),
                plan.length() - from > PLAN_ROWS ? from + PLAN_ROWS : null);
    }

    @GET
    @Path("campaigns/{id}/history")
    public TemplateInstance history(
            @RestPath String id, @RestQuery int after, @RestQuery @DefaultValue("") String search) {
        return Templates.history(
                status(id),
                numbered(
                        store.query(tables -> tables.journal(id).latest(search.strip(), Math.max(0, after), ROWS + 1)),
                        after),
                search);
    }

    private static <T> Page<T> numbered(List<T> rows, int skipped) {
        return Page.of(rows, ROWS, last -> (long) skipped + ROWS, row -> row);
    }

    private CampaignStatus status(String id) {
        return store.query(tables -> tables.campaigns().status(id));
    }
}
