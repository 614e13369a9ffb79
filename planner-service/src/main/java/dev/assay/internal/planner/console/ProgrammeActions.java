package dev.assay.internal.planner.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.contract.programme.PersonEdit;
import dev.assay.internal.contract.programme.ProgrammeFiles;
import dev.assay.internal.contract.programme.RegisterUpdate;
import dev.assay.internal.model.options.CampaignOption;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.CheckOptions;
import dev.assay.internal.model.options.OptionScope;
import dev.assay.internal.model.options.YearOptions;
import dev.assay.internal.planner.actions.programme.ProgrammeRuns;
import dev.assay.internal.planner.actions.programme.Registrar;
import dev.assay.internal.planner.actions.submission.Previewing;
import dev.assay.internal.planner.actions.submission.Upload;
import dev.assay.internal.service.auth.Caller;
import dev.assay.internal.service.auth.Roles;
import dev.assay.internal.web.Done;
import dev.assay.internal.web.Htmx;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** What the buttons of a programme's pages do. */
@Path("/programmes")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed(Roles.COORDINATOR)
@Blocking
public class ProgrammeActions {
    static final List<CampaignOption<?>> RULES = List.of(
            Catalogue.OBJECTIVE,
            Catalogue.MAX_CYCLE,
            Catalogue.MAX_CHAIN,
            Catalogue.CHAIN_END,
            Catalogue.CHAIN_END_VALUE,
            Catalogue.REQUIRE,
            Catalogue.CENTRE_LIMIT,
            Catalogue.DROPOUT,
            Catalogue.MFI_CUTOFF,
            CheckOptions.CHECK,
            CheckOptions.SHARED_COST,
            Catalogue.BUDGET,
            Catalogue.ROUNDS,
            Catalogue.STRATEGY,
            Catalogue.ORACLE,
            Catalogue.DEADLINE,
            Catalogue.ON_DEADLINE,
            Catalogue.PASS_VALID_FOR,
            Catalogue.COLUMNS,
            Catalogue.APPROVE);
    static final List<CampaignOption<?>> POLICY = List.of(
            Catalogue.OBJECTIVE,
            Catalogue.MAX_CYCLE,
            Catalogue.MAX_CHAIN,
            Catalogue.CHAIN_END,
            Catalogue.BUDGET,
            Catalogue.ROUNDS,
            Catalogue.STRATEGY,
            YearOptions.INTERVAL,
            Catalogue.TRIALS);

    private static final String CELL = "cell:";

    private final Registrar registrar;
    private final ProgrammeRuns runs;
    private final Previewing previewing;
    private final Caller caller;

    ProgrammeActions(Registrar registrar, ProgrammeRuns runs, Previewing previewing, Caller caller) {
        this.registrar = registrar;
        this.runs = runs;
        this.previewing = previewing;
        this.caller = caller;
    }

    /** Those of these options that the form has filled in, or with {@code all}, every one. */
    private static Map<String, String> options(
            MultivaluedMap<String, String> form, List<CampaignOption<?>> options, boolean all) {
        Map<String, String> given = new TreeMap<>();
        options.forEach(
                option -> given.put(option.name(), OptionField.text(form.getOrDefault(option.name(), List.of()))));
        given.values().removeIf(value -> !all && value.isEmpty());
        return given;
    }

    @POST
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response create(MultivaluedMap<String, String> form) {
        String name = requireNonNullElse(form.getFirst("programme"), "").strip();
        registrar.create(name, options(form, RULES, false), Upload.of(ProgrammeFiles.NONE), caller.name());
        return Htmx.done(ProgrammePages.page(name), Done.CREATED);
    }

    @POST
    @Path("{programme}/rules")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response changeRules(@RestPath String programme, MultivaluedMap<String, String> form) {
        registrar.changeRules(programme, options(form, RULES, true), caller.name());
        return Htmx.done(ProgrammePages.page(programme) + "/rules", Done.RULED);
    }

    /** Without {@code seen}, it only shows what would change. */
    @POST
    @Path("{programme}/lists")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response update(
            @RestPath String programme,
            @RestForm("file") List<FileUpload> files,
            @RestForm @DefaultValue("") String columns,
            @RestForm @Nullable Long seen) {
        RegisterUpdate update = registrar.update(
                programme,
                Upload.of(files, null),
                columns.isBlank() ? Map.of() : Map.of(Catalogue.COLUMNS.name(), columns),
                seen == null,
                seen,
                caller.name());
        return update.stored()
                ? Htmx.done(ProgrammePages.page(programme), Done.REGISTERED)
                : Response.ok(ProgrammePages.Templates.changes(programme, update))
                        .build();
    }

    /** The key is the page's, so that a second click starts nothing. */
    @POST
    @Path("{programme}/runs")
    public Response run(@RestPath String programme, @RestForm @Nullable String key) {
        return Htmx.done(
                Actions.page(runs.start(programme, Map.of(), Optional.empty(), key, caller.name())
                        .id()),
                Done.STARTED);
    }

    /** Only the cells that differ from what the page had are sent on, so that antigens in several cells stay apart. */
    @POST
    @Path("{programme}/person")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response edit(
            @RestPath String programme,
            @RestQuery @DefaultValue("") String name,
            @RestQuery @Nullable Long seen,
            MultivaluedMap<String, String> form) {
        Map<String, List<String>> cells = new TreeMap<>();
        form.forEach((field, values) -> {
            if (field.startsWith(CELL) && !values.equals(form.get("was:" + field))) {
                cells.put(field.substring(CELL.length()), values);
            }
        });
        registrar.edit(programme, new PersonEdit(name, cells, form.getFirst("reason"), seen), caller.name());
        return Htmx.done(
                ProgrammePages.page(programme) + "/person?name=" + URLEncoder.encode(name, UTF_8), Done.REGISTERED);
    }

    @POST
    @Path("{programme}/erase")
    public Response erase(@RestPath String programme, @RestQuery @DefaultValue("") String name) {
        registrar.erase(programme, name, caller.name());
        return Htmx.done(ProgrammePages.page(programme) + "/people", Done.ERASED);
    }

    @POST
    @Path("{programme}/policies")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public TemplateInstance estimate(
            @RestPath String programme, @RestQuery boolean replay, MultivaluedMap<String, String> form) {
        Map<String, String> given = options(form, POLICY, false);
        given.putAll(options(form, replay ? List.of() : Catalogue.of(OptionScope.YEARS), false));
        return ProgrammePages.Templates.estimate(programme, previewing.startYears(programme, replay, given));
    }

    @GET
    @Path("{programme}/estimates/{id}")
    public TemplateInstance estimateSoFar(@RestPath String programme, @RestPath String id) {
        return ProgrammePages.Templates.estimate(programme, previewing.status(programme, id));
    }

    @POST
    @Path("{programme}/delete")
    public Response delete(@RestPath String programme) {
        registrar.delete(programme);
        return Htmx.done("/programmes", Done.PROGRAMME_DELETED);
    }
}
