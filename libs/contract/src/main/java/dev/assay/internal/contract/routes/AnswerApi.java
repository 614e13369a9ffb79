package dev.assay.internal.contract.routes;

import dev.assay.internal.contract.http.Arrivals;
import dev.assay.internal.contract.http.GivenAnswers;
import dev.assay.internal.contract.http.HeldResult;
import dev.assay.internal.contract.http.Page;
import dev.assay.internal.contract.http.PendingQuery;
import dev.assay.internal.contract.http.Receipt;
import dev.assay.internal.contract.http.RecordedResult;
import dev.assay.internal.contract.http.StoredTruth;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.extensions.Extension;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Truths, worklists and answers. */
@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "answers")
public interface AnswerApi {
    @GET
    @Path("labs")
    @Operation(operationId = "listLabs", summary = "List the labs that a campaign can name")
    List<String> labs();

    @GET
    @Path("labs/{name}/orders")
    @Operation(operationId = "listLabOrders", summary = "List a lab's unanswered orders of all campaigns, oldest first")
    Page<PendingQuery> worklist(
            @PathParam("name") String name,
            @QueryParam("after") @DefaultValue("0") long after,
            @QueryParam("limit") @DefaultValue("1000") int limit);

    @GET
    @Path("labs/{name}/recorded")
    @Operation(
            operationId = "listRecordedResults",
            summary = "List a lab's answered orders, the last recorded first",
            description = "The search is of item, reference, identifiers and campaign.")
    Page<RecordedResult> recorded(
            @PathParam("name") String name,
            @QueryParam("search") @DefaultValue("") String search,
            @QueryParam("after") @DefaultValue("0") long after,
            @QueryParam("limit") @DefaultValue("1000") int limit);

    @POST
    @Path("truths")
    @Operation(operationId = "storeTruth", summary = "Store what the simulated lab is to answer")
    StoredTruth storeTruth(@Nullable GivenAnswers sheet);

    @POST
    @Path("truth-sheets")
    @Consumes(MediaType.WILDCARD)
    @RequestBody(
            required = true,
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_OCTET_STREAM,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    @Operation(operationId = "storeTruthSheet", summary = "Store the same from a table in CSV, TSV or xlsx")
    StoredTruth storeTruthSheet(InputStream body) throws IOException;

    @GET
    @Path("campaigns/{id}")
    @Operation(operationId = "countArrivals", summary = "Count the orders that have arrived")
    Arrivals arrivals(@PathParam("id") String id);

    @GET
    @Path("campaigns/{id}/orders")
    @Operation(operationId = "listPendingOrders", summary = "List the unanswered orders, most useful first")
    Page<PendingQuery> pending(
            @PathParam("id") String id,
            @QueryParam("after") @DefaultValue("0") long after,
            @QueryParam("limit") @DefaultValue("1000") int limit);

    @POST
    @Path("campaigns/{id}/answers")
    @Operation(
            operationId = "recordAnswers",
            summary = "Hand in answers",
            description = "All are stored before the reply, or none is. A repeat is ignored.")
    Receipt answer(@PathParam("id") String id, @Nullable GivenAnswers sheet);

    @POST
    @Path("campaigns/{id}/answer-sheet")
    @Consumes(MediaType.WILDCARD)
    @RequestBody(
            required = true,
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_OCTET_STREAM,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    @Operation(
            extensions = @Extension(name = GivenOptions.SCOPES, value = "SHEET"),
            operationId = "recordAnswerSheet",
            summary = "Hand in answers as a table",
            description = "The body is CSV, TSV or xlsx with the columns id and value. ")
    Receipt answerSheet(@PathParam("id") String id, @Context GivenOptions options, InputStream body) throws IOException;

    @GET
    @Path("held-results")
    @Operation(
            operationId = "listHeldResults",
            summary = "List the labs' results that do not count as answers, and need a person")
    Page<HeldResult> held(
            @QueryParam("after") @DefaultValue("0") long after, @QueryParam("limit") @DefaultValue("1000") int limit);

    @POST
    @Path("held-results/{number}/dismiss")
    @APIResponse(responseCode = "204", description = "Done")
    @Operation(operationId = "dismissHeldResult", summary = "Take a result off that list. It stays on record")
    void dismiss(@PathParam("number") long number);
}
