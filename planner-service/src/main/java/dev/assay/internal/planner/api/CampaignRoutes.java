package dev.assay.internal.planner.api;

import dev.assay.internal.formats.history.HistoryFile;

import dev.assay.internal.contract.http.QueryView;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.contract.report.History;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.formats.table.Export;
import dev.assay.internal.contract.http.Proposal;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.planner.flow.Records;
import dev.assay.internal.planner.flow.Submissions;
import dev.assay.internal.planner.flow.Upload;
import dev.assay.internal.planner.store.Campaign;
import dev.assay.internal.planner.store.Campaigns;
import dev.assay.internal.planner.store.Documents;
import dev.assay.internal.planner.store.Queries;
import dev.assay.internal.planner.store.QueryRow;
import dev.assay.internal.service.Downloads;
import dev.assay.internal.contract.http.Page;
import dev.assay.internal.service.QueryParameters;
import dev.assay.internal.service.auth.Caller;
import dev.assay.internal.service.auth.Roles;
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
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Starts, lists and reads campaigns. */
@Path("/api/v1/campaigns")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed({Roles.VIEWER, Roles.COORDINATOR})
public class CampaignRoutes {
    private final Jdbi jdbi;
    private final Submissions submissions;
    private final Records records;
    private final Caller caller;

    CampaignRoutes(Jdbi jdbi, Submissions submissions, Records records, Caller caller) {
        this.jdbi = jdbi;
        this.submissions = submissions;
        this.records = records;
        this.caller = caller;
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary = "Start a campaign",
            description =
                    "The body is a problem file, gzipped or not. Options are query parameters, named as the flags of 'assay submit'.")
    @APIResponse(
            responseCode = "201",
            description = "Started",
            content = @Content(schema = @Schema(implementation = CampaignStatus.class)))
    @APIResponse(responseCode = "200", description = "Started by an earlier request with this idempotency key")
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
    @Operation(
            summary = "Start a campaign",
            description =
                    "Each part 'file' is the problem, or its .dat or .ndds. The part 'known' has results known beforehand.")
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
    @Operation(summary = "List campaigns, newest first")
    public Page<CampaignStatus> list(
            @QueryParam("after") @Nullable Long after,
            @QueryParam("limit") @DefaultValue("50") int limit,
            @QueryParam("state") @DefaultValue("") String state,
            @QueryParam("search") @DefaultValue("") String search) {
        return jdbi.withHandle(sql -> {
            Campaigns campaigns = new Campaigns(sql);
            return Page.of(
                    campaigns.list(requireNonNullElse(after, Long.MAX_VALUE), state, search, Page.limit(limit) + 1),
                    limit,
                    Campaign::serial,
                    campaigns::brief);
        });
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Read a campaign's state and its rounds so far")
    public CampaignStatus read(@PathParam("id") String id) {
        return jdbi.withHandle(sql -> new Campaigns(sql).status(id));
    }

    @GET
    @Path("{id}/queries")
    @Operation(
            summary = "List a campaign's queries in the order of asking",
            description = "The state is out, overdue, answered, abandoned or suspended.")
    public Page<QueryView> queries(
            @PathParam("id") String id,
            @QueryParam("after") @DefaultValue("0") long after,
            @QueryParam("limit") @DefaultValue("1000") int limit,
            @QueryParam("state") @DefaultValue("") String state,
            @QueryParam("search") @DefaultValue("") String search) {
        List<QueryRow> rows = jdbi.withHandle(sql ->
                new Queries(sql, new Campaigns(sql).get(id).id()).list(after, state, search, Page.limit(limit) + 1));
        return Page.of(rows, limit, QueryRow::position, QueryRow::view);
    }

    @GET
    @Path("{id}/result")
    @Operation(summary = "Read a finished campaign's report")
    @APIResponse(
            responseCode = "200",
            description = "The report",
            content = @Content(schema = @Schema(implementation = Report.class)))
    @APIResponse(responseCode = "409", description = "The campaign has not finished, or has failed")
    public String result(@PathParam("id") String id, @QueryParam("revision") @Nullable Integer revision) {
        return records.report(id, revision);
    }

    @GET
    @Path("{id}/plan.{extension: csv|xlsx}")
    @Produces(MediaType.WILDCARD)
    @Operation(summary = "Export a finished campaign's plan as a table")
    public Response plan(@PathParam("id") String id, @PathParam("extension") String extension) {
        String name = "plan." + extension;
        return Downloads.of(
                name,
                Export.mediaType(name),
                Export.ofPlan(Json.read(records.report(id, null), Report.class)).asFile(name));
    }

    @GET
    @Path("{id}/proof.json")
    @Operation(
            summary = "Export a report with its proof",
            description = "'assay verify --proof' checks it with no solver.")
    @APIResponse(responseCode = "200", description = "The report's fields, and 'proof'")
    @APIResponse(responseCode = "409", description = "There is no report yet, or it has no proof")
    public Response proof(@PathParam("id") String id, @QueryParam("revision") @Nullable Integer revision) {
        return Downloads.of("proof.json", MediaType.APPLICATION_JSON, records.proofFile(id, revision));
    }

    @GET
    @Path("{id}/proposal")
    @Operation(summary = "Read the round that is waiting for approval")
    public Proposal proposal(@PathParam("id") String id) {
        return records.proposal(id);
    }

    @GET
    @Path("{id}/history")
    @Operation(summary = "Export everything that has happened")
    public History history(@PathParam("id") String id) {
        return records.history(id);
    }

    @GET
    @Path("{id}/history.csv")
    @Produces("text/csv;charset=UTF-8")
    @Operation(summary = "Export the same as CSV")
    public String historyAsCsv(@PathParam("id") String id) {
        return HistoryFile.csv(records.history(id));
    }

    @GET
    @Path("{id}/problem")
    @Operation(summary = "Read the problem as it was understood, in assay/1")
    public byte[] problem(@PathParam("id") String id) {
        return Input.of(
                        "the problem",
                        jdbi.<byte[], RuntimeException>withHandle(sql -> new Documents(sql, id).problem()))
                .bytes();
    }
}
