package dev.assay.internal.planner.http;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.contract.http.Impact;
import dev.assay.internal.contract.http.Selection;
import dev.assay.internal.contract.http.Succession;
import dev.assay.internal.contract.report.Explanation;
import dev.assay.internal.contract.report.PlanChanges;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.contract.routes.InquiryApi;
import dev.assay.internal.contract.routes.Reply;
import dev.assay.internal.planner.actions.inquiry.Inquiries;
import dev.assay.internal.planner.actions.inquiry.Revisions;
import dev.assay.internal.planner.actions.report.CampaignViews;
import dev.assay.internal.service.Refusal;
import dev.assay.internal.service.auth.Roles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.StreamingOutput;
import org.jspecify.annotations.Nullable;

/** Serves {@link InquiryApi}. */
@RolesAllowed({Roles.VIEWER, Roles.COORDINATOR})
public class InquiryRoutes implements InquiryApi {
    private final CampaignViews views;
    private final Inquiries inquiries;
    private final Revisions revisions;

    InquiryRoutes(CampaignViews views, Inquiries inquiries, Revisions revisions) {
        this.views = views;
        this.inquiries = inquiries;
        this.revisions = revisions;
    }

    @Override
    public Report soFar(String id) {
        return inquiries.soFar(id, Selection.NOTHING);
    }

    @Override
    public Reply<StreamingOutput> proofSoFar(String id) {
        return Reply.download("proof-so-far.json", MediaType.APPLICATION_JSON, inquiries.proofSoFar(id));
    }

    @Override
    public Report whatIf(String id, @Nullable Selection selection) {
        return inquiries.soFar(id, requireNonNullElse(selection, Selection.NOTHING));
    }

    @Override
    public Impact withdrawal(String id, @Nullable Selection selection) {
        return inquiries.withdrawal(id, requireNonNullElse(selection, Selection.NOTHING));
    }

    @Override
    public Explanation why(String id, String name) {
        return name.isEmpty() ? inquiries.unmatched(id) : inquiries.why(id, name);
    }

    @Override
    public PlanChanges changes(String id, @Nullable Integer from, @Nullable Integer to) {
        return revisions.changes(id, from, to);
    }

    @Override
    public Succession succession(String id) {
        return views.succession(id).orElseThrow(() -> Refusal.notFound("The campaign follows no other."));
    }
}
