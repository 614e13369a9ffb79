package dev.assay.internal.planner.console;

import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Scheduler;
import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.http.Need;
import dev.assay.internal.contract.http.Page;
import dev.assay.internal.contract.http.Proposal;
import dev.assay.internal.contract.http.Succession;
import dev.assay.internal.contract.report.History;
import dev.assay.internal.formats.table.PlanTable;
import dev.assay.internal.planner.actions.campaign.WarmPlanners;
import dev.assay.internal.planner.actions.report.CampaignReports;
import dev.assay.internal.planner.actions.report.CampaignViews;
import dev.assay.internal.planner.rules.QueryRow;
import dev.assay.internal.service.auth.Roles;
import dev.assay.internal.web.Done;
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
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The pages that show campaigns. Live parts are fetched again and again, so any replica can serve them. */
@Path("/")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed({Roles.VIEWER, Roles.COORDINATOR})
@Blocking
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
    private static final int FIRST_TESTS = 8;
    private static final int PLAN_ROWS = 500;

    private final CampaignViews views;
    private final CampaignReports reports;
    private final WarmPlanners planners;
    /** For paging through a large plan without reading its problem each time. */
    private final Cache<String, PlanView> plans = Caffeine.newBuilder()
            .maximumSize(8)
            .expireAfterWrite(Duration.ofMinutes(1))
            .scheduler(Scheduler.systemScheduler())
            .build();

    CampaignPages(CampaignViews views, CampaignReports reports, WarmPlanners planners) {
        this.views = views;
        this.reports = reports;
        this.planners = planners;
    }

    @GET
    @RolesAllowed({Roles.VIEWER, Roles.COORDINATOR, Roles.PROGRAMME})
    public TemplateInstance campaigns(
            @RestQuery @Nullable Long after,
            @RestQuery @DefaultValue("") String search,
            @RestQuery @DefaultValue("") String state) {
        return Templates.campaigns(views.list(after, state, search.strip(), ROWS), search, state, waiting());
    }

    @GET
    @Path("needs")
    @RolesAllowed({Roles.VIEWER, Roles.COORDINATOR, Roles.PROGRAMME})
    public Response needs(@RestQuery @DefaultValue("") String seen) {
        Waiting needs = waiting();
        return Htmx.unlessSeen(seen, needs.fingerprint(), () -> Templates.needs(needs));
    }

    private Waiting waiting() {
        Page<Need> needs = views.needs(0, NEEDS);
        return new Waiting(needs.items(), needs.next() != null);
    }

    @GET
    @Path("campaigns/{id}")
    public TemplateInstance overview(@RestPath String id) {
        Overview live = overviewOf(id);
        return Templates.overview(
                live.status(),
                live,
                views.succession(id).orElse(null),
                UUID.randomUUID().toString());
    }

    @GET
    @Path("campaigns/{id}/live")
    public Response live(@RestPath String id, @RestQuery @DefaultValue("") String seen) {
        Overview live = overviewOf(id);
        return Htmx.unlessSeen(seen, live.fingerprint(), () -> Templates.live(live.status(), live));
    }

    private Overview overviewOf(String id) {
        CampaignStatus status = views.status(id);
        Optional<Proposal> proposal = status.awaitingApproval() ? reports.findProposal(id) : Optional.empty();
        return new Overview(
                status,
                views.countAnswered(id),
                proposal,
                proposal.map(round ->
                                round.queries().stream().limit(FIRST_TESTS).toList())
                        .orElseGet(() -> status.openQueries() == 0
                                ? List.of()
                                : views.queries(
                                                id,
                                                0,
                                                "out",
                                                "",
                                                FIRST_TESTS,
                                                false,
                                                row -> new Proposal.Test(
                                                        row.item().id(), row.why()))
                                        .items()),
                views.upsets(id).entrySet().stream()
                        .map(upset -> new Chart.Mark(upset.getKey(), upset.getValue()))
                        .toList());
    }

    @GET
    @Path("campaigns/{id}/tests")
    public TemplateInstance tests(
            @RestPath String id,
            @RestQuery long after,
            @RestQuery @DefaultValue("") String search,
            @RestQuery @DefaultValue("") String state) {
        return Templates.tests(
                Alerts.of(views, id),
                views.queries(id, after, state, search.strip(), ROWS, true, row -> row),
                search,
                state,
                UUID.randomUUID().toString());
    }

    @GET
    @Path("campaigns/{id}/proposal")
    public TemplateInstance proposal(@RestPath String id, @RestQuery int after) {
        Proposal proposal = reports.proposal(id);
        return Templates.proposal(
                Alerts.of(views, id),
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
        Alerts alerts = Alerts.of(views, id);
        CampaignStatus status = alerts.status();
        int wanted = requireNonNullElse(revision, status.revisions());
        if (wanted == 0 || (revision == null && status.remaking())) {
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
    @Path("campaigns/{id}/plan/ready")
    public Response planReady(@RestPath String id, @RestQuery @Nullable String done) {
        String page = Actions.page(id) + "/plan";
        return views.brief(views.campaign(id)).remaking()
                ? Response.noContent().build()
                : Done.named(done).map(what -> Htmx.done(page, what)).orElseGet(() -> Htmx.go(page));
    }

    @GET
    @Path("campaigns/{id}/history")
    public TemplateInstance history(
            @RestPath String id, @RestQuery int after, @RestQuery @DefaultValue("") String search) {
        Alerts alerts = Alerts.of(views, id);
        return Templates.history(
                alerts,
                numbered(reports.latest(id, search.strip(), Math.max(0, after), ROWS + 1), after, ROWS),
                search,
                PlanTable.fileName(
                        "history", alerts.status().name(), alerts.status().simulated()));
    }

    static <T> Page<T> numbered(List<T> rows, int skipped, int size) {
        return Page.of(rows, size, last -> (long) skipped + size, row -> row);
    }
}
