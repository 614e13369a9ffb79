package dev.assay.internal.contract.routes;

import dev.assay.internal.contract.events.AnswersRecorded;
import dev.assay.internal.contract.events.CampaignDeleted;
import dev.assay.internal.contract.events.OrdersCancelled;
import dev.assay.internal.contract.events.OrdersPlaced;
import dev.assay.internal.contract.http.GivenAnswer;
import dev.assay.internal.contract.record.Delivery;
import dev.assay.internal.contract.record.Enrolment;
import dev.assay.internal.contract.record.Forgetting;
import dev.assay.internal.contract.record.LogChanges;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** For the planner: the oracle's record of results, and a second way for what events may have lost. */
@Path("/internal/record")
@Produces(MediaType.APPLICATION_JSON)
@Consumes(MediaType.APPLICATION_JSON)
public interface RecordApi {
    @POST
    @Path("enrolments")
    @Operation(hidden = true)
    void enrol(Enrolment enrolment);

    /** The entries that enrolling would give. Nothing is stored. */
    @POST
    @Path("rehearsals")
    @Operation(hidden = true)
    List<AnswersRecorded.Answer> rehearse(Enrolment enrolment);

    /** The next few pages of a campaign's log. */
    @GET
    @Path("logs/{id}")
    @Operation(hidden = true)
    List<AnswersRecorded> log(@PathParam("id") String campaignId, @QueryParam("after") long place);

    /** The next few campaigns that have changed since the mark, and have been quiet for this long. */
    @POST
    @Path("changes")
    @Operation(hidden = true)
    LogChanges changes(@QueryParam("after") long mark, @QueryParam("quiet") long quietMillis);

    @POST
    @Path("orders")
    @Operation(hidden = true)
    Delivery place(OrdersPlaced orders);

    @POST
    @Path("cancellations")
    @Operation(hidden = true)
    void cancel(OrdersCancelled orders);

    @POST
    @Path("deletions")
    @Operation(hidden = true)
    void erase(CampaignDeleted deletion);

    @POST
    @Path("erasures")
    @Operation(hidden = true)
    void forget(Forgetting person);

    /** Every order of the campaign is to take this score. */
    @POST
    @Path("ranges/{id}")
    @Operation(hidden = true)
    void widen(@PathParam("id") String campaignId, @QueryParam("score") long score);

    /** A correction or retraction from the console, in the name of its user. */
    @POST
    @Path("corrections/{id}")
    @Operation(hidden = true)
    void correct(@PathParam("id") String campaignId, @QueryParam("by") String by, GivenAnswer correction);
}
