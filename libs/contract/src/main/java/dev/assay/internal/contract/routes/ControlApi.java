package dev.assay.internal.contract.routes;

import dev.assay.internal.contract.http.Approval;
import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.http.Selection;
import dev.assay.internal.contract.http.Surgery;
import dev.assay.internal.contract.http.Totals;
import dev.assay.internal.contract.http.Widening;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** What a coordinator can do to a campaign. Each gives its status afterwards. */
@Path("/api/v1/campaigns")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "campaigns")
public interface ControlApi {
    @POST
    @Path("{id}/stop")
    @Operation(operationId = "stopCampaign", summary = "Ask nothing more, and finish with the best plan so far")
    CampaignStatus stop(@PathParam("id") String id);

    @POST
    @Path("{id}/resume")
    @Operation(
            operationId = "resumeCampaign",
            summary = "Catch up with the oracle, and get a failed or stuck campaign going",
            description = "A finished campaign reopens if it had missed a correction. No test is ordered twice.")
    CampaignStatus resume(@PathParam("id") String id);

    @POST
    @Path("{id}/approve")
    @Operation(operationId = "approveRound", summary = "Send out the proposed round")
    CampaignStatus approve(@PathParam("id") String id, @Nullable Approval approval);

    @POST
    @Path("{id}/retry")
    @Operation(
            operationId = "retryQueries",
            summary = "Order unanswered tests once more",
            description =
                    "Each attempt is paid from the budget. With an idempotency key, the request is safe to repeat.")
    CampaignStatus retry(
            @PathParam("id") String id,
            @HeaderParam("Idempotency-Key") @Nullable String key,
            @Nullable Selection selection);

    @POST
    @Path("{id}/order")
    @Operation(
            operationId = "orderTests",
            summary = "Order tests of your own choosing",
            description =
                    "They are paid from the budget. While a round waits for approval, they join it. With an idempotency key, the request is safe to repeat.")
    CampaignStatus order(
            @PathParam("id") String id,
            @HeaderParam("Idempotency-Key") @Nullable String key,
            @Nullable Selection selection);

    @POST
    @Path("{id}/continue")
    @Operation(
            operationId = "continueCampaign",
            summary = "Go on with new totals, keeping every answer",
            description = "Tests that a stop has cancelled are ordered again, as far as the budget pays.")
    CampaignStatus goOn(@PathParam("id") String id, @Nullable Totals totals);

    @POST
    @Path("{id}/widen")
    @Operation(
            operationId = "widenRanges",
            summary = "Stretch every item's range to hold a value",
            description = "Every answer is kept, and the bound is proven anew. It is safe to repeat.")
    CampaignStatus widen(@PathParam("id") String id, @Nullable Widening widening);

    @POST
    @Path("{id}/revise")
    @Operation(
            operationId = "revisePlan",
            summary = "Make a new revision with the answers that came late, and order nothing")
    CampaignStatus revise(@PathParam("id") String id);

    @POST
    @Path("{id}/acknowledge")
    @Operation(
            operationId = "acknowledgeSuperseded",
            summary = "Take a superseded plan, and lost samples, off the list of what needs a person")
    CampaignStatus acknowledge(@PathParam("id") String id);

    @POST
    @Path("{id}/abandon")
    @Operation(operationId = "abandonQueries", summary = "Go on without these answers")
    CampaignStatus abandon(@PathParam("id") String id, @Nullable Selection selection);

    @POST
    @Path("{id}/withdraw")
    @Operation(operationId = "withdraw", summary = "Take items or participants out of the problem, for good")
    CampaignStatus withdraw(@PathParam("id") String id, @Nullable Selection selection);

    @POST
    @Path("{id}/lock")
    @Operation(
            operationId = "lockExchanges",
            summary = "Keep exchanges of the last kidney plan in every later one",
            description =
                    "Each is named by one of its items or participants. Bounds then speak only of plans that keep it.")
    CampaignStatus lock(@PathParam("id") String id, @Nullable Selection selection);

    @POST
    @Path("{id}/unlock")
    @Operation(
            operationId = "unlockExchanges",
            summary = "Release locked exchanges, and their people",
            description = "The selection's reason says why they fell through.")
    CampaignStatus unlock(@PathParam("id") String id, @Nullable Selection selection);

    @POST
    @Path("{id}/decline")
    @Operation(
            operationId = "declineOffers",
            summary = "Turn offers down, for later runs too",
            description = "The selection has their items, and the reason.")
    CampaignStatus decline(@PathParam("id") String id, @Nullable Selection selection);

    @POST
    @Path("{id}/transplanted")
    @Operation(
            operationId = "recordTransplants",
            summary = "Record that an exchange has been done, or a chain as far as somebody",
            description = "Its people leave every run for good. It is safe to repeat.")
    CampaignStatus transplanted(@PathParam("id") String id, @Nullable Surgery surgery);

    @POST
    @Path("{id}/reinstate")
    @Operation(
            operationId = "reinstate",
            summary = "Let people or items take part again whom another run's decision keeps out",
            description =
                    "Each is named among the items or participants. The decision then holds only in the run that made it.")
    CampaignStatus reinstate(@PathParam("id") String id, @Nullable Selection selection);

    @DELETE
    @Path("{id}")
    @APIResponse(responseCode = "204", description = "Done")
    @Operation(operationId = "deleteCampaign", summary = "Erase a campaign, here and in the oracle")
    void delete(@PathParam("id") String id);
}
