package dev.assay.internal.planner.http;

import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.http.Page;
import dev.assay.internal.contract.http.Proposal;
import dev.assay.internal.contract.http.QueryView;
import dev.assay.internal.contract.report.History;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.contract.routes.CampaignApi;
import dev.assay.internal.contract.routes.GivenOptions;
import dev.assay.internal.contract.routes.Reply;
import dev.assay.internal.formats.ProblemFile;
import dev.assay.internal.formats.history.HistoryFile;
import dev.assay.internal.formats.table.DoubtfulOffersTable;
import dev.assay.internal.formats.table.Export;
import dev.assay.internal.formats.table.PlanTable;
import dev.assay.internal.planner.actions.report.CampaignReports;
import dev.assay.internal.planner.actions.report.CampaignViews;
import dev.assay.internal.planner.actions.submission.Submissions;
import dev.assay.internal.planner.actions.submission.Upload;
import dev.assay.internal.planner.rules.QueryRow;
import dev.assay.internal.service.auth.Caller;
import dev.assay.internal.service.auth.Roles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** Serves {@link CampaignApi}. The path is repeated so that the OpenAPI scan finds the route with parts. */
@Path(CampaignApi.PATH)
@RolesAllowed({Roles.VIEWER, Roles.COORDINATOR})
public class CampaignRoutes implements CampaignApi {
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

    @Override
    @RolesAllowed(Roles.COORDINATOR)
    public Reply<CampaignStatus> create(@Nullable String key, GivenOptions options, InputStream body)
            throws IOException {
        return start(Upload.of(options.name(), body), options, key);
    }

    /** The same route with parts. It stands here because their type is the server's own. */
    @POST
    @Produces(MediaType.APPLICATION_JSON)
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @APIResponse(
            responseCode = "201",
            description = "Started",
            content = @Content(schema = @Schema(implementation = CampaignStatus.class)))
    @RolesAllowed(Roles.COORDINATOR)
    public Reply<CampaignStatus> createFromParts(
            @HeaderParam("Idempotency-Key") @Nullable String key,
            @RestForm("file") List<FileUpload> files,
            @RestForm("known") @Nullable FileUpload known,
            @Context GivenOptions options) {
        return start(Upload.of(files, known), options, key);
    }

    private Reply<CampaignStatus> start(Upload upload, GivenOptions options, @Nullable String key) {
        Submissions.Submitted submitted = submissions.submit(upload, options.byName(), key, caller.name());
        return Reply.located(
                submitted.created() ? 201 : 200, PATH + "/" + submitted.status().id(), submitted.status());
    }

    @Override
    @RolesAllowed({Roles.VIEWER, Roles.COORDINATOR, Roles.PROGRAMME})
    public Page<CampaignStatus> list(@Nullable Long after, int limit, String state, String search) {
        return views.list(after, state, search, limit);
    }

    @Override
    public CampaignStatus read(String id) {
        return views.status(id);
    }

    @Override
    public Page<QueryView> queries(String id, long after, int limit, String state, String search) {
        return views.queries(id, after, state, search, limit, false, QueryRow::view);
    }

    @Override
    public Map<String, String> keptOptions(String id) {
        return views.keptOptions(id).texts();
    }

    @Override
    public String result(String id, @Nullable Integer revision) {
        return reports.report(id, revision);
    }

    @Override
    public Reply<byte[]> plan(String id, String extension, @Nullable Integer revision) {
        Report report = reports.typed(id, revision);
        String name = PlanTable.fileName("plan", report) + "." + extension;
        return Reply.download(name, Export.mediaType(name), PlanTable.of(report).asFile(name));
    }

    @Override
    public Reply<byte[]> doubtfulOffers(String id, String extension) {
        String name = "doubtful-offers." + extension;
        return Reply.download(
                name,
                Export.mediaType(name),
                DoubtfulOffersTable.of(ProblemFile.stored(problem(id, null))).asFile(name));
    }

    @Override
    public Reply<StreamingOutput> proof(String id, @Nullable Integer revision) {
        return Reply.download(
                PlanTable.fileName("proof", reports.typed(id, revision)) + ".json",
                MediaType.APPLICATION_JSON,
                reports.proofFile(id, revision));
    }

    @Override
    public Proposal proposal(String id) {
        return reports.proposal(id);
    }

    @Override
    public History history(String id) {
        return reports.history(id);
    }

    @Override
    public String historyAsCsv(String id) {
        return HistoryFile.csv(reports.history(id));
    }

    @Override
    public byte[] problem(String id, @Nullable Integer revision) {
        return views.problem(id, revision);
    }
}
