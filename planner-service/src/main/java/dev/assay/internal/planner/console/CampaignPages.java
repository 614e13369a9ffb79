package dev.assay.internal.planner.console;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.http.Need;
import dev.assay.internal.contract.http.Page;
import dev.assay.internal.contract.http.Proposal;
import dev.assay.internal.contract.http.Succession;
import dev.assay.internal.contract.report.History;
import dev.assay.internal.formats.table.PlanTable;
import dev.assay.internal.planner.PlannerStore;
import dev.assay.internal.planner.PlannerTables;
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
        static native TemplateInstance campaigns(Page<CampaignStatus> page, String search, String state, Waiting needs);

        static native TemplateInstance needs(Waiting needs);

        static native TemplateInstance overview(
                CampaignStatus status, Overview live, @Nullable Succession succession, String key);

        static native TemplateInstance live(CampaignStatus status, Overview live);

        static native TemplateInstance tests(
                Alerts alerts, Page<QueryRow> page, String search, String state, String key);

        static native TemplateInstance proposal(Alerts alerts, Proposal proposal, Page<Proposal.Test> page);

        static native TemplateInstance plan(Alerts alerts, @Nullable PlanView plan, @Nullable Integer next);

        static native TemplateInstance history(Alerts alerts, Page<History.Entry> page, String search, String fileName);
    }

    /** The gravest of what needs a person. */
    public record Waiting(List<Need> first, boolean more) {
        public String fingerprint() {
            return Htmx.fingerprint(this);
        }
    }

    private static final int ROWS = 50;
    private static final int NEEDS = 20;
    private static final int PROPOSED_ROWS = 1000;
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
                    state,
                    waiting(tables));
        });
    }

    @GET
    @Path("needs")
    public Response needs(@RestQuery @DefaultValue("") String seen) {
        Waiting needs = store.query(CampaignPages::waiting);
        return Htmx.unlessSeen(seen, needs.fingerprint(), () -> Templates.needs(needs));
    }

    private static Waiting waiting(PlannerTables tables) {
        List<Need> needs = tables.needs().list(0, NEEDS + 1);
        return new Waiting(needs.stream().limit(NEEDS).toList(), needs.size() > NEEDS);
    }

    @GET
    @Path("campaigns/{id}")
    public TemplateInstance overview(@RestPath String id) {
        Overview live = overviewOf(id);
        return Templates.overview(
                live.status(),
                live,
                store.query(tables -> tables.documents(id).succession()).orElse(null),
                UUID.randomUUID().toString());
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
                                                    new Proposal.Test(row.item().id(), row.why())))
                            .limit(GLIMPSE)
                            .toList(),
                    tables.journal(id).upsets().entrySet().stream()
                            .map(upset -> new Chart.Mark(upset.getKey(), upset.getValue()))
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
        return Templates.tests(
                Alerts.of(store, id),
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
                Alerts.of(store, id),
                proposal,
                numbered(
                        proposal.queries().stream()
                                .skip(Math.max(0, after))
                                .limit(PROPOSED_ROWS + 1L)
                                .toList(),
                        after,
                        PROPOSED_ROWS));
    }

    @GET
    @Path("campaigns/{id}/plan")
    public TemplateInstance plan(@RestPath String id, @RestQuery @Nullable Integer revision, @RestQuery int after) {
        Alerts alerts = Alerts.of(store, id);
        CampaignStatus status = alerts.status();
        int wanted = requireNonNullElse(revision, status.revisions());
        if (wanted == 0) {
            return Templates.plan(alerts, null, null);
        }
        PlanView plan = plans.get(
                id + " " + wanted + " " + status.revisions() + " " + status.state(),
                key -> PlanView.of(reports.typed(id, wanted), () -> planners.problem(id)));
        int from = Math.max(0, after);
        return Templates.plan(
                alerts.showing(wanted, 0),
                plan.part(from, PLAN_ROWS),
                plan.length() - from > PLAN_ROWS ? from + PLAN_ROWS : null);
    }

    @GET
    @Path("campaigns/{id}/history")
    public TemplateInstance history(
            @RestPath String id, @RestQuery int after, @RestQuery @DefaultValue("") String search) {
        Alerts alerts = Alerts.of(store, id);
        return Templates.history(
                alerts,
                numbered(
                        store.query(tables -> tables.journal(id).latest(search.strip(), Math.max(0, after), ROWS + 1)),
                        after,
                        ROWS),
                search,
                PlanTable.fileName(
                        "history", alerts.status().name(), alerts.status().simulated()));
    }

    static <T> Page<T> numbered(List<T> rows, int skipped, int size) {
        return Page.of(rows, size, last -> (long) skipped + size, row -> row);
    }

    private CampaignStatus status(String id) {
        return store.query(tables -> tables.campaigns().status(id));
    }
}
