package dev.assay.internal.planner.console;

import dev.assay.internal.contract.http.Impact;
import dev.assay.internal.contract.http.Page;
import dev.assay.internal.contract.report.Explanation;
import dev.assay.internal.contract.report.PlanChanges;
import dev.assay.internal.formats.text.Lines;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.planner.actions.campaign.WarmPlanners;
import dev.assay.internal.planner.actions.inquiry.Inquiries;
import dev.assay.internal.planner.actions.inquiry.Revisions;
import dev.assay.internal.planner.actions.report.CampaignViews;
import dev.assay.internal.service.auth.Roles;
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
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The plan so far and what if, why somebody is left out, what has changed, and what a withdrawal would break. */
@Path("/")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed({Roles.VIEWER, Roles.COORDINATOR})
@Blocking
public class InquiryPages {
    @CheckedTemplate(basePath = "console")
    static class Templates {
        static native TemplateInstance soFar(
                Alerts alerts,
                Question question,
                @Nullable PlanView plan,
                @Nullable Integer next,
                @Nullable String fault);

        static native TemplateInstance why(
                Alerts alerts, String name, Page<Explanation.Subject> page, int count, @Nullable String fault);

        static native TemplateInstance changes(Alerts alerts, @Nullable PlanChanges changes);

        static native TemplateInstance withdrawal(String id, String what, String name, Impact impact);
    }

    /** As it was typed, so that the form keeps it. */
    public record Question(String fails, String what, String name) {}

    private static final int ROWS = 100;
    private static final int PLAN_ROWS = 500;

    private final CampaignViews views;
    private final WarmPlanners planners;
    private final Inquiries inquiries;
    private final Revisions revisions;

    InquiryPages(CampaignViews views, WarmPlanners planners, Inquiries inquiries, Revisions revisions) {
        this.views = views;
        this.planners = planners;
        this.inquiries = inquiries;
        this.revisions = revisions;
    }

    @GET
    @Path("campaigns/{id}/so-far")
    public TemplateInstance soFar(
            @RestPath String id,
            @RestQuery @DefaultValue("") String fails,
            @RestQuery @DefaultValue("participant") String what,
            @RestQuery @DefaultValue("") String name,
            @RestQuery int after) {
        Alerts alerts = Alerts.of(views, id);
        Question question = new Question(fails, what, name);
        try {
            PlanView plan = PlanView.of(
                    inquiries.soFar(
                            id,
                            Named.selection(what, name, fails.isBlank() ? List.of() : List.of(Lines.clean(fails)), "")),
                    () -> planners.problem(id));
            int from = Math.max(0, after);
            return Templates.soFar(
                    alerts.showing(0, alerts.mark()),
                    question,
                    plan.part(from, PLAN_ROWS),
                    plan.length() - from > PLAN_ROWS ? from + PLAN_ROWS : null,
                    null);
        } catch (InvalidInputException e) {
            return Templates.soFar(alerts, question, null, null, e.getMessage());
        }
    }

    @GET
    @Path("campaigns/{id}/why")
    public TemplateInstance why(@RestPath String id, @RestQuery @DefaultValue("") String name, @RestQuery int after) {
        Alerts alerts = Alerts.of(views, id);
        try {
            Explanation why = name.isEmpty() ? inquiries.unmatched(id) : inquiries.why(id, Lines.clean(name));
            return Templates.why(
                    alerts.showing(why.revision(), why.revision() == 0 ? alerts.mark() : 0),
                    name,
                    CampaignPages.numbered(
                            why.subjects().stream()
                                    .skip(Math.max(0, after))
                                    .limit(ROWS + 1L)
                                    .toList(),
                            after,
                            ROWS),
                    why.subjects().size(),
                    null);
        } catch (InvalidInputException e) {
            return Templates.why(alerts, name, new Page<>(List.of(), null), 0, e.getMessage());
        }
    }

    @GET
    @Path("campaigns/{id}/changes")
    public TemplateInstance changes(
            @RestPath String id, @RestQuery @Nullable Integer from, @RestQuery @Nullable Integer to) {
        Alerts alerts = Alerts.of(views, id);
        PlanChanges changes = alerts.status().revisions() < 2 ? null : revisions.changes(id, from, to);
        return Templates.changes(
                alerts.showing(changes == null ? alerts.status().revisions() : changes.to(), 0), changes);
    }

    @POST
    @Path("campaigns/{id}/withdrawal")
    public TemplateInstance withdrawal(
            @RestPath String id,
            @RestForm @DefaultValue("participant") String what,
            @RestForm @DefaultValue("") String name) {
        return Templates.withdrawal(
                id, what, name, inquiries.withdrawal(id, Named.selection(what, name, List.of(), "")));
    }
}
