package dev.assay.internal.planner.http;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.contract.http.Approval;
import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.http.Selection;
import dev.assay.internal.contract.http.Totals;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.planner.actions.control.CampaignControl;
import dev.assay.internal.planner.actions.control.Steering;
import dev.assay.internal.planner.actions.report.CampaignViews;
import dev.assay.internal.service.auth.Caller;
import dev.assay.internal.service.auth.Roles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** What a coordinator can do to a campaign. Each gives its status afterwards. */
@Path("/api/v1/campaigns")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Roles.COORDINATOR)
@Tag(name = "campaigns")
public class ControlRoutes {

    private final CampaignViews views;
    private final CampaignControl control;
    private final Steering steering;
    private final Caller caller;

    ControlRoutes(CampaignViews views, CampaignControl control, Steering steering, Caller caller) {
        this.steering = steering;
        this.views = views;
        this.control = control;
        this.caller = caller;
    }

    @POST
    @Path("{id}/stop")
    @Operation(operationId = "stopCampaign", summary = "Ask nothing more, and finish with the best plan so far")
    public CampaignStatus stop(@PathParam("id") String id) {
        control.stop(id, caller.name());
        return views.status(id);
    }

    @POST
    @Path("{id}/resume")
    @Operation(
            operationId = "resumeCampaign",
            summary = "Catch up with the oracle, and get a failed or stuck campaign going",
            description = "A finished campaign reopens if it had missed a correction. No test is ordered twice.")
    public CampaignStatus resume(@PathParam("id") String id) {
        control.resume(id, caller.name());
        return views.status(id);
    }

    @POST
    @Path("{id}/approve")
    @Operation(operationId = "approveRound", summary = "Send out the proposed round")
    public CampaignStatus approve(@PathParam("id") String id, @Nullable Approval approval) {
        if (approval == null) {
            throw new InvalidInputException("The body needs the proposal's 'version'.");
        }
        steering.approve(id, approval.version(), Selection.names(approval.without()), caller.name());
        return views.status(id);
    }

    @POST
    @Path("{id}/retry")
    @Operation(
            operationId = "retryQueries",
            summary = "Order unanswered tests once more",
            description =
                    "Each attempt is paid from the budget. With an idempotency key, the request is safe to repeat.")
    public CampaignStatus retry(
            @PathParam("id") String id,
            @HeaderParam("Idempotency-Key") @Nullable String key,
            @Nullable Selection selection) {
        control.retry(
                id,
                names(selection, Selection::items),
                requireNonNullElse(key, UUID.randomUUID().toString()),
                caller.name());
        return views.status(id);
    }

    @POST
    @Path("{id}/order")
    @Operation(
            operationId = "orderTests",
            summary = "Order tests of your own choosing",
            description =
                    "They are paid from the budget. While a round waits for approval, they join it. With an idempotency key, the request is safe to repeat.")
    public CampaignStatus order(
            @PathParam("id") String id,
            @HeaderParam("Idempotency-Key") @Nullable String key,
            @Nullable Selection selection) {
        steering.order(
                id,
                names(selection, Selection::items),
                requireNonNullElse(key, UUID.randomUUID().toString()),
                caller.name());
        return views.status(id);
    }

    @POST
    @Path("{id}/continue")
    @Operation(
            operationId = "continueCampaign",
            summary = "Go on with new totals, keeping every answer",
            description = "Tests that a stop has cancelled are ordered again, as far as the budget pays.")
    public CampaignStatus goOn(@PathParam("id") String id, @Nullable Totals totals) {
        steering.goOn(id, requireNonNullElse(totals, Totals.SAME), caller.name());
        return views.status(id);
    }

    @POST
    @Path("{id}/revise")
    @Operation(
            operationId = "revisePlan",
            summary = "Make a new revision with the answers that came late, and order nothing")
    public CampaignStatus revise(@PathParam("id") String id) {
        control.revise(id);
        return views.status(id);
    }

    @POST
    @Path("{id}/acknowledge")
    @Operation(
            operationId = "acknowledgeSuperseded",
            summary = "Take a superseded plan off the list of what needs a person")
    public CampaignStatus acknowledge(@PathParam("id") String id) {
        control.acknowledge(id, Integer.MAX_VALUE, caller.name());
        return views.status(id);
    }

    @POST
    @Path("{id}/abandon")
    @Operation(operationId = "abandonQueries", summary = "Go on without these answers")
    public CampaignStatus abandon(@PathParam("id") String id, @Nullable Selection selection) {
        control.abandon(id, names(selection, Selection::items), caller.name());
        return views.status(id);
    }

    @POST
    @Path("{id}/withdraw")
    @Operation(operationId = "withdraw", summary = "Take items or participants out of the problem, for good")
    public CampaignStatus withdraw(@PathParam("id") String id, @Nullable Selection selection) {
        control.withdraw(id, requireNonNullElse(selection, Selection.NOTHING), caller.name());
        return views.status(id);
    }

    @POST
    @Path("{id}/lock")
    @Operation(
            operationId = "lockExchanges",
            summary = "Keep exchanges of the last kidney plan in every later one",
            description =
                    "Each is named by one of its items or participants. Bounds then speak only of plans that keep it.")
    public CampaignStatus lock(@PathParam("id") String id, @Nullable Selection selection) {
        control.lock(id, exchanges(selection), caller.name());
        return views.status(id);
    }

    @POST
    @Path("{id}/unlock")
    @Operation(operationId = "unlockExchanges", summary = "Release locked exchanges, and their people")
    public CampaignStatus unlock(@PathParam("id") String id, @Nullable Selection selection) {
        control.unlock(id, exchanges(selection), caller.name());
        return views.status(id);
    }

    private static List<String> exchanges(@Nullable Selection selection) {
        return Stream.concat(
                        names(selection, Selection::items).stream(), names(selection, Selection::participants).stream())
                .toList();
    }

    @DELETE
    @Path("{id}")
    @APIResponse(responseCode = "204", description = "Done")
    @Operation(operationId = "deleteCampaign", summary = "Erase a campaign, here and in the oracle")
    public void delete(@PathParam("id") String id) {
        control.delete(id);
    }

    private static List<String> names(@Nullable Selection selection, Function<Selection, @Nullable List<String>> part) {
        return Selection.names(selection == null ? null : part.apply(selection));
    }
}
