package dev.assay.internal.contract.routes;

import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.http.Page;
import dev.assay.internal.contract.http.Proposal;
import dev.assay.internal.contract.http.QueryView;
import dev.assay.internal.contract.report.History;
import dev.assay.internal.contract.report.Report;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.extensions.Extension;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Starts, lists and reads campaigns. */
@Path(CampaignApi.PATH)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "campaigns")
public interface CampaignApi {
    String PATH = "/api/v1/campaigns";

    @POST
    @Consumes(MediaType.WILDCARD)
    @RequestBody(
            required = true,
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_OCTET_STREAM,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    @Operation(
            extensions = @Extension(name = GivenOptions.SCOPES, value = "READING PLANNING RUNNING"),
            operationId = "startCampaign",
            summary = "Start a campaign",
            description =
                    "The body is a problem file, gzipped or not. Or it has parts: each 'file' is the problem, its .dat or .ndds, or one of a pool's lists or of the WHO's HLA tables, and 'known' has results known beforehand.")
    @APIResponse(
            responseCode = "201",
            description = "Started",
            content = @Content(schema = @Schema(implementation = CampaignStatus.class)))
    @APIResponse(
            responseCode = "200",
            description = "Started by an earlier request with this idempotency key",
            content = @Content(schema = @Schema(implementation = CampaignStatus.class)))
    Reply<CampaignStatus> create(
            @HeaderParam("Idempotency-Key") @Nullable String key, @Context GivenOptions options, InputStream body)
            throws IOException;

    @GET
    @Operation(
            operationId = "listCampaigns",
            summary = "List campaigns, newest first",
            description = "The state may also be needs-approval, or busy for planning and rounding.")
    Page<CampaignStatus> list(
            @QueryParam("after") @Nullable Long after,
            @QueryParam("limit") @DefaultValue("50") int limit,
            @QueryParam("state") @DefaultValue("") String state,
            @QueryParam("search") @DefaultValue("") String search);

    @GET
    @Path("{id}")
    @Operation(operationId = "getCampaign", summary = "Read a campaign's state and its rounds so far")
    CampaignStatus read(@PathParam("id") String id);

    @GET
    @Path("{id}/options")
    @Operation(operationId = "getKeptOptions", summary = "Read the options that a run which follows this one keeps")
    Map<String, String> keptOptions(@PathParam("id") String id);

    @GET
    @Path("{id}/queries")
    @Operation(
            operationId = "listQueries",
            summary = "List a campaign's queries in the order of asking",
            description =
                    "The state is out, overdue, answered, abandoned, suspended, lost or needless. With known, it lists the results that count here but were not ordered here.")
    Page<QueryView> queries(
            @PathParam("id") String id,
            @QueryParam("after") @DefaultValue("0") long after,
            @QueryParam("limit") @DefaultValue("1000") int limit,
            @QueryParam("state") @DefaultValue("") String state,
            @QueryParam("search") @DefaultValue("") String search);

    @GET
    @Path("{id}/result")
    @Operation(operationId = "getReport", summary = "Read a finished campaign's report")
    @APIResponse(
            responseCode = "200",
            description = "The report",
            content = @Content(schema = @Schema(implementation = Report.class)))
    @APIResponse(responseCode = "409", description = "The campaign has not finished, or has failed")
    String result(@PathParam("id") String id, @QueryParam("revision") @Nullable Integer revision);

    @GET
    @Path("{id}/plan.{extension: csv|xlsx}")
    @Produces(MediaType.WILDCARD)
    @APIResponse(
            responseCode = "200",
            description = "The table",
            content = {
                @Content(mediaType = "text/csv", schema = @Schema(type = SchemaType.STRING, format = "binary")),
                @Content(mediaType = Reply.XLSX, schema = @Schema(type = SchemaType.STRING, format = "binary"))
            })
    @Operation(operationId = "exportPlan", summary = "Export a finished campaign's plan as a table")
    Reply<byte[]> plan(
            @PathParam("id") String id,
            @PathParam("extension") String extension,
            @QueryParam("revision") @Nullable Integer revision);

    @GET
    @Path("{id}/doubtful-offers.{extension: csv|xlsx}")
    @Produces(MediaType.WILDCARD)
    @APIResponse(
            responseCode = "200",
            description = "The table",
            content = {
                @Content(mediaType = "text/csv", schema = @Schema(type = SchemaType.STRING, format = "binary")),
                @Content(mediaType = Reply.XLSX, schema = @Schema(type = SchemaType.STRING, format = "binary"))
            })
    @Operation(
            operationId = "exportDoubtfulOffers",
            summary = "Export the offers that are left out only for doubt, with what would settle each")
    Reply<byte[]> doubtfulOffers(@PathParam("id") String id, @PathParam("extension") String extension);

    @GET
    @Path("{id}/proof.json")
    @Operation(
            operationId = "exportProof",
            summary = "Export a report with its proof",
            description = "'assay verify --proof' checks it with no solver.")
    @APIResponse(
            responseCode = "200",
            description = "The report's fields, and 'proof'",
            content = @Content(schema = @Schema(type = SchemaType.OBJECT)))
    @APIResponse(responseCode = "409", description = "There is no report yet, or it has no proof")
    Reply<StreamingOutput> proof(@PathParam("id") String id, @QueryParam("revision") @Nullable Integer revision);

    @GET
    @Path("{id}/proposal")
    @Operation(operationId = "getProposal", summary = "Read the round that is waiting for approval")
    Proposal proposal(@PathParam("id") String id);

    @GET
    @Path("{id}/history")
    @Operation(operationId = "getHistory", summary = "Export everything that has happened")
    History history(@PathParam("id") String id);

    @GET
    @Path("{id}/history.csv")
    @Produces("text/csv;charset=UTF-8")
    @Operation(operationId = "exportHistory", summary = "Export the same as CSV")
    String historyAsCsv(@PathParam("id") String id);

    @GET
    @Path("{id}/problem")
    @APIResponse(
            responseCode = "200",
            description = "The problem",
            content = @Content(schema = @Schema(type = SchemaType.OBJECT)))
    @Operation(
            operationId = "getProblem",
            summary = "Read the problem as it was understood, in assay/1",
            description =
                    "A programme's run follows its register. With a revision, it is the problem that this plan was made for.")
    byte[] problem(@PathParam("id") String id, @QueryParam("revision") @Nullable Integer revision);
}
