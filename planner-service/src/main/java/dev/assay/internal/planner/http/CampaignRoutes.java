package dev.assay.internal.planner.http;

import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.http.Page;
import dev.assay.internal.contract.http.Proposal;
import dev.assay.internal.contract.http.QueryView;
import dev.assay.internal.contract.report.History;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.formats.ProblemFile;
import dev.assay.internal.formats.history.HistoryFile;
import dev.assay.internal.formats.table.DoubtfulOffersTable;
import dev.assay.internal.formats.table.Export;
import dev.assay.internal.formats.table.PlanTable;
import dev.assay.internal.formats.table.Xlsx;
import dev.assay.internal.planner.actions.report.CampaignReports;
import dev.assay.internal.planner.actions.report.CampaignViews;
import dev.assay.internal.planner.actions.submission.Submissions;
import dev.assay.internal.planner.actions.submission.Upload;
import dev.assay.internal.planner.rules.QueryRow;
import dev.assay.internal.service.Downloads;
import dev.assay.internal.service.QueryParameters;
import dev.assay.internal.service.auth.Caller;
import dev.assay.internal.service.auth.Roles;
import dev.assay.internal.service.openapi.ApiDocument;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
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
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** Starts, lists and reads campaigns. */
@Path("/api/v1/campaigns")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed({Roles.VIEWER, Roles.COORDINATOR})
@Tag(name = "campaigns")
public class CampaignRoutes {
    private final CampaignViews views;
    private final Submissions submissions;
    private final CampaignReports reports;
    private final Caller caller;

    CampaignRoutes(CampaignViews views, Submissions submissions, CampaignReports reports, Caller caller) {
        this.views = views;
        this.submissions = submissions;
        this.reports = reports;
        this.caller = caller;
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @RequestBody(
            required = true,
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_OCTET_STREAM,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    @Operation(
            extensions = @Extension(name = ApiDocument.OPTIONS, value = "READING PLANNING RUNNING"),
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
    @RolesAllowed(Roles.COORDINATOR)
    public Response create(
            @HeaderParam("Idempotency-Key") @Nullable String key,
            @QueryParam("name") @DefaultValue("the problem") String name,
            UriInfo uri,
            InputStream body)
            throws IOException {
        return start(Upload.of(name, body), uri, key);
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @APIResponse(
            responseCode = "201",
            description = "Started",
            content = @Content(schema = @Schema(implementation = CampaignStatus.class)))
    @RolesAllowed(Roles.COORDINATOR)
    public Response createFromParts(
            @HeaderParam("Idempotency-Key") @Nullable String key,
            @RestForm("file") List<FileUpload> files,
            @RestForm("known") @Nullable FileUpload known,
            UriInfo uri) {
        return start(Upload.of(files, known), uri, key);
    }

    private Response start(Upload upload, UriInfo uri, @Nullable String key) {
        Submissions.Submitted submitted = submissions.submit(upload, QueryParameters.of(uri), key, caller.name());
        return Response.status(submitted.created() ? 201 : 200)
                .header("Location", "/api/v1/campaigns/" + submitted.status().id())
                .entity(submitted.status())
                .build();
    }

    @GET
    @Operation(
            operationId = "listCampaigns",
            summary = "List campaigns, newest first",
            description = "The state may also be needs-approval, or busy for planning and rounding.")
    public Page<CampaignStatus> list(
            @QueryParam("after") @Nullable Long after,
            @QueryParam("limit") @DefaultValue("50") int limit,
            @QueryParam("state") @DefaultValue("") String state,
            @QueryParam("search") @DefaultValue("") String search) {
        return views.list(after, state, search, limit);
    }

    @GET
    @Path("{id}")
    @Operation(operationId = "getCampaign", summary = "Read a campaign's state and its rounds so far")
    public CampaignStatus read(@PathParam("id") String id) {
        return views.status(id);
    }

    @GET
    @Path("{id}/queries")
    @Operation(
            operationId = "listQueries",
            summary = "List a campaign's queries in the order of asking",
            description = "The state is out, overdue, answered, abandoned, suspended or needless.")
    public Page<QueryView> queries(
            @PathParam("id") String id,
            @QueryParam("after") @DefaultValue("0") long after,
            @QueryParam("limit") @DefaultValue("1000") int limit,
            @QueryParam("state") @DefaultValue("") String state,
            @QueryParam("search") @DefaultValue("") String search) {
        return views.queries(id, after, state, search, limit, QueryRow::view);
    }

    @GET
    @Path("{id}/result")
    @Operation(operationId = "getReport", summary = "Read a finished campaign's report")
    @APIResponse(
            responseCode = "200",
            description = "The report",
            content = @Content(schema = @Schema(implementation = Report.class)))
    @APIResponse(responseCode = "409", description = "The campaign has not finished, or has failed")
    public String result(@PathParam("id") String id, @QueryParam("revision") @Nullable Integer revision) {
        return reports.report(id, revision);
    }

    @GET
    @Path("{id}/plan.{extension: csv|xlsx}")
    @Produces(MediaType.WILDCARD)
    @APIResponse(
            responseCode = "200",
            description = "The table",
            content = {
                @Content(mediaType = "text/csv", schema = @Schema(type = SchemaType.STRING, format = "binary")),
                @Content(mediaType = Xlsx.MEDIA_TYPE, schema = @Schema(type = SchemaType.STRING, format = "binary"))
            })
    @Operation(operationId = "exportPlan", summary = "Export a finished campaign's plan as a table")
    public Response plan(
            @PathParam("id") String id,
            @PathParam("extension") String extension,
            @QueryParam("revision") @Nullable Integer revision) {
        Report report = reports.typed(id, revision);
        String name = PlanTable.fileName("plan", report) + "." + extension;
        return Downloads.of(name, Export.mediaType(name), PlanTable.of(report).asFile(name));
    }

    @GET
    @Path("{id}/doubtful-offers.{extension: csv|xlsx}")
    @Produces(MediaType.WILDCARD)
    @APIResponse(
            responseCode = "200",
            description = "The table",
            content = {
                @Content(mediaType = "text/csv", schema = @Schema(type = SchemaType.STRING, format = "binary")),
                @Content(mediaType = Xlsx.MEDIA_TYPE, schema = @Schema(type = SchemaType.STRING, format = "binary"))
            })
    @Operation(
            operationId = "exportDoubtfulOffers",
            summary = "Export the offers that are left out only for doubt, with what would settle each")
    public Response doubtfulOffers(@PathParam("id") String id, @PathParam("extension") String extension) {
        String name = "doubtful-offers." + extension;
        return Downloads.of(
                name,
                Export.mediaType(name),
                DoubtfulOffersTable.of(ProblemFile.stored(problem(id))).asFile(name));
    }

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
    public Response proof(@PathParam("id") String id, @QueryParam("revision") @Nullable Integer revision) {
        return Downloads.of(
                PlanTable.fileName("proof", reports.typed(id, revision)) + ".json",
                MediaType.APPLICATION_JSON,
                reports.proofFile(id, revision));
    }

    @GET
    @Path("{id}/proposal")
    @Operation(operationId = "getProposal", summary = "Read the round that is waiting for approval")
    public Proposal proposal(@PathParam("id") String id) {
        return reports.proposal(id);
    }

    @GET
    @Path("{id}/history")
    @Operation(operationId = "getHistory", summary = "Export everything that has happened")
    public History history(@PathParam("id") String id) {
        return reports.history(id);
    }

    @GET
    @Path("{id}/history.csv")
    @Produces("text/csv;charset=UTF-8")
    @Operation(operationId = "exportHistory", summary = "Export the same as CSV")
    public String historyAsCsv(@PathParam("id") String id) {
        return HistoryFile.csv(reports.history(id));
    }

    @GET
    @Path("{id}/problem")
    @APIResponse(
            responseCode = "200",
            description = "The problem",
            content = @Content(schema = @Schema(type = SchemaType.OBJECT)))
    @Operation(operationId = "getProblem", summary = "Read the problem as it was understood, in assay/1")
    public byte[] problem(@PathParam("id") String id) {
        return views.problem(id);
    }
}
