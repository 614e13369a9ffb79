package dev.assay.internal.planner.http;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.http.Page;
import dev.assay.internal.contract.http.PreviewStatus;
import dev.assay.internal.contract.programme.PeriodReport;
import dev.assay.internal.contract.programme.PersonEdit;
import dev.assay.internal.contract.programme.PersonRecord;
import dev.assay.internal.contract.programme.ProgrammeEvent;
import dev.assay.internal.contract.programme.ProgrammeFiles;
import dev.assay.internal.contract.programme.ProgrammeStatus;
import dev.assay.internal.contract.programme.RegisterUpdate;
import dev.assay.internal.contract.programme.Registered;
import dev.assay.internal.contract.routes.GivenOptions;
import dev.assay.internal.contract.routes.ProgrammeApi;
import dev.assay.internal.contract.routes.Reply;
import dev.assay.internal.formats.table.PeriodWorkbook;
import dev.assay.internal.formats.table.Xlsx;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.planner.actions.programme.ProgrammeRuns;
import dev.assay.internal.planner.actions.programme.ProgrammeViews;
import dev.assay.internal.planner.actions.programme.Registrar;
import dev.assay.internal.planner.actions.submission.Previewing;
import dev.assay.internal.planner.actions.submission.Upload;
import dev.assay.internal.service.Refusal;
import dev.assay.internal.service.auth.Caller;
import dev.assay.internal.service.auth.Roles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** Serves {@link ProgrammeApi}. The path is repeated so that the OpenAPI scan finds the route with parts. */
@Path(ProgrammeApi.PATH)
@RolesAllowed(Roles.COORDINATOR)
public class ProgrammeRoutes implements ProgrammeApi {
    private static final String REHEARSAL = "dry-run";

    private final ProgrammeViews views;
    private final Registrar registrar;
    private final ProgrammeRuns runs;
    private final Previewing previewing;
    private final Caller caller;

    ProgrammeRoutes(
            ProgrammeViews views, Registrar registrar, ProgrammeRuns runs, Previewing previewing, Caller caller) {
        this.views = views;
        this.registrar = registrar;
        this.runs = runs;
        this.previewing = previewing;
        this.caller = caller;
    }

    @Override
    @RolesAllowed({Roles.VIEWER, Roles.COORDINATOR, Roles.PROGRAMME})
    public Page<String> list() {
        return new Page<>(views.names(), null);
    }

    @Override
    public ProgrammeStatus create(String programme, GivenOptions options, @Nullable ProgrammeFiles files) {
        if (options.byName().containsKey(Catalogue.AFTER.name()) && !caller.coordinatesAll()) {
            throw new Refusal(403, "Only a coordinator of all campaigns can let a programme take one over.");
        }
        registrar.create(programme, options.byName(), Upload.of(files), caller.name());
        return views.status(programme);
    }

    @Override
    @RolesAllowed({Roles.VIEWER, Roles.COORDINATOR})
    public ProgrammeStatus read(String programme) {
        return views.status(programme);
    }

    @Override
    public ProgrammeStatus change(String programme, GivenOptions options) {
        registrar.changeRules(programme, options.byName(), caller.name());
        return views.status(programme);
    }

    @Override
    public RegisterUpdate update(
            String programme, boolean rehearsal, GivenOptions options, @Nullable ProgrammeFiles files) {
        return registrar.update(
                programme, Upload.of(files), options.without(REHEARSAL), rehearsal, null, caller.name());
    }

    /** The same route with parts. It stands here because their type is the server's own. */
    @POST
    @Path("{programme}/lists")
    @Produces(MediaType.APPLICATION_JSON)
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public RegisterUpdate updateFromParts(
            @PathParam("programme") String programme,
            @QueryParam(REHEARSAL) boolean rehearsal,
            @RestForm("file") List<FileUpload> files,
            @RestForm("known") @Nullable FileUpload known,
            @Context GivenOptions options) {
        return registrar.update(
                programme, Upload.of(files, known), options.without(REHEARSAL), rehearsal, null, caller.name());
    }

    @Override
    public CampaignStatus run(
            String programme, @Nullable String key, GivenOptions options, @Nullable ProgrammeFiles files) {
        return runs.start(programme, options.byName(), Upload.of(files).known(), key, caller.name());
    }

    @Override
    @RolesAllowed({Roles.VIEWER, Roles.COORDINATOR})
    public Page<Registered> people(String programme) {
        return new Page<>(views.people(programme), null);
    }

    @Override
    @RolesAllowed({Roles.VIEWER, Roles.COORDINATOR})
    public PersonRecord person(String programme, String name) {
        return views.person(programme, name);
    }

    @Override
    public RegisterUpdate edit(String programme, @Nullable PersonEdit edit) {
        return registrar.edit(
                programme, requireNonNullElse(edit, new PersonEdit(null, null, null, null)), caller.name());
    }

    @Override
    public void erase(String programme, String name) {
        registrar.erase(programme, name, caller.name());
    }

    @Override
    @RolesAllowed({Roles.VIEWER, Roles.COORDINATOR})
    public Page<ProgrammeEvent> history(String programme) {
        return new Page<>(views.history(programme), null);
    }

    @Override
    @RolesAllowed({Roles.VIEWER, Roles.COORDINATOR})
    public PeriodReport report(String programme, @Nullable String from, @Nullable String to) {
        return views.report(programme, from, to);
    }

    @Override
    @RolesAllowed({Roles.VIEWER, Roles.COORDINATOR})
    public Reply<byte[]> workbook(String programme, @Nullable String from, @Nullable String to) {
        PeriodReport report = report(programme, from, to);
        return Reply.download(
                (report.simulated() ? "SIMULATED-" : "") + "report.xlsx", Xlsx.MEDIA_TYPE, PeriodWorkbook.of(report));
    }

    @Override
    public PreviewStatus replay(String programme, GivenOptions options) {
        return previewing.startYears(programme, true, options.byName());
    }

    @Override
    public PreviewStatus simulate(String programme, GivenOptions options) {
        return previewing.startYears(programme, false, options.byName());
    }

    @Override
    public void delete(String programme) {
        registrar.delete(programme);
    }
}
