package dev.assay.internal.contract.routes;

import dev.assay.internal.contract.http.Impact;
import dev.assay.internal.contract.http.Selection;
import dev.assay.internal.contract.http.Succession;
import dev.assay.internal.contract.report.Explanation;
import dev.assay.internal.contract.report.PlanChanges;
import dev.assay.internal.contract.report.Report;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.StreamingOutput;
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
@Tag(name = "campaigns")
public interface InquiryApi {
    @GET
    @Path("{id}/so-far")
    @Operation(operationId = "getPlanSoFar", summary = "Work out the best plan now, without stopping anything")
    Report soFar(@PathParam("id") String id);

    @GET
    @Path("{id}/so-far/proof.json")
    @Operation(operationId = "exportProofSoFar", summary = "Export the same with its proof")
    @APIResponse(
            responseCode = "200",
            description = "The report's fields, and 'proof'",
            content = @Content(schema = @Schema(type = SchemaType.OBJECT)))
    Reply<StreamingOutput> proofSoFar(@PathParam("id") String id);

    @POST
    @Path("{id}/what-if")
    @Operation(operationId = "getPlanIf", summary = "Work out the same, if these items failed and these people left")
    Report whatIf(@PathParam("id") String id, @Nullable Selection selection);

    @POST
    @Path("{id}/withdrawal-impact")
    @Operation(operationId = "getWithdrawalImpact", summary = "Say what a withdrawal would cancel and break")
    Impact withdrawal(@PathParam("id") String id, @Nullable Selection selection);

    @GET
    @Path("{id}/why")
    @Operation(
            operationId = "explain",
            summary = "Say why a participant or item is in the plan, or is not",
            description = "Without a name, it lists the unmatched.")
    Explanation why(@PathParam("id") String id, @QueryParam("name") @DefaultValue("") String name);

    @GET
    @Path("{id}/changes")
    @Operation(
            operationId = "getChanges",
            summary = "Say what changed between two revisions, and why",
            description = "By default, between the last and the one before it.")
    PlanChanges changes(
            @PathParam("id") String id,
            @QueryParam("from") @Nullable Integer from,
            @QueryParam("to") @Nullable Integer to);

    @GET
    @Path("{id}/succession")
    @Operation(
            operationId = "getSuccession",
            summary = "Read who joined and left since the run before, and which answers were carried over")
    Succession succession(@PathParam("id") String id);
}
