package dev.assay.internal.planner.http;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.contract.http.Impact;
import dev.assay.internal.contract.http.Selection;
import dev.assay.internal.contract.http.Succession;
import dev.assay.internal.contract.report.Explanation;
import dev.assay.internal.contract.report.PlanChanges;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.planner.actions.inquiry.Inquiries;
import dev.assay.internal.planner.actions.inquiry.Revisions;
import dev.assay.internal.planner.actions.report.CampaignViews;
import dev.assay.internal.service.Downloads;
import dev.assay.internal.service.Refusal;
import dev.assay.internal.service.auth.Roles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Questions about a campaign. None changes anything. */
@Path("/api/v1/campaigns")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed({Roles.VIEWER, Roles.COORDINATOR})
@Tag(name = "campaigns")
public class InquiryRoutes {
    private final CampaignViews views;
    private final Inquiries inquiries;
    private final Revisions revisions;

    InquiryRoutes(CampaignViews views, Inquiries inquiries, Revisions revisions) {
        this.views = views;
        this.inquiries = inquiries;
        this.revisions = revisions;
    }

    @GET
    @Path("{id}/so-far")
    @Operation(operationId = "getPlanSoFar", summary = "Work out the best plan now, without stopping anything")
    public Report soFar(@PathParam("id") String id) {
        return inquiries.soFar(id, Selection.NOTHING);
    }

    @GET
    @Path("{id}/so-far/proof.json")
    @Operation(operationId = "exportProofSoFar", summary = "Export the same with its proof")
    @APIResponse(
            responseCode = "200",
            description = "The report's fields, and 'proof'",
            content = @Content(schema = @Schema(type = SchemaType.OBJECT)))
    public Response proofSoFar(@PathParam("id") String id) {
        return Downloads.of("proof-so-far.json", MediaType.APPLICATION_JSON, inquiries.proofSoFar(id));
    }

    @POST
    @Path("{id}/what-if")
    @Operation(operationId = "getPlanIf", summary = "Work out the same, if these items failed and these people left")
    public Report whatIf(@PathParam("id") String id, @Nullable Selection selection) {
        return inquiries.soFar(id, requireNonNullElse(selection, Selection.NOTHING));
    }

    @POST
    @Path("{id}/withdrawal-impact")
    @Operation(operationId = "getWithdrawalImpact", summary = "Say what a withdrawal would cancel and break")
    public Impact withdrawal(@PathParam("id") String id, @Nullable Selection selection) {
        return inquiries.withdrawal(id, requireNonNullElse(selection, Selection.NOTHING));
    }

    @GET
    @Path("{id}/why")
    @Operation(
            operationId = "explain",
            summary = "Say why a participant or item is in the plan, or is not",
            description = "Without a name, it lists the unmatched.")
    public Explanation why(@PathParam("id") String id, @QueryParam("name") @DefaultValue("") String name) {
        return name.isEmpty() ? inquiries.unmatched(id) : inquiries.why(id, name);
    }

    @GET
    @Path("{id}/changes")
    @Operation(
            operationId = "getChanges",
            summary = "Say what changed between two revisions, and why",
            description = "By default, between the last and the one before it.")
    public PlanChanges changes(
            @PathParam("id") String id,
            @QueryParam("from") @Nullable Integer from,
            @QueryParam("to") @Nullable Integer to) {
        return revisions.changes(id, from, to);
    }

    @GET
    @Path("{id}/succession")
    @Operation(
            operationId = "getSuccession",
            summary = "Read who joined and left since the run before, and which answers were carried over")
    public Succession succession(@PathParam("id") String id) {
        return views.succession(id).orElseThrow(() -> Refusal.notFound("The campaign follows no other."));
    }
}
