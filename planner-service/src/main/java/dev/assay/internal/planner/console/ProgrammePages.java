package dev.assay.internal.planner.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.internal.contract.http.Page;
import dev.assay.internal.contract.http.PreviewStatus;
import dev.assay.internal.contract.programme.Listing;
import dev.assay.internal.contract.programme.PeriodReport;
import dev.assay.internal.contract.programme.PersonRecord;
import dev.assay.internal.contract.programme.ProgrammeEvent;
import dev.assay.internal.contract.programme.ProgrammeStatus;
import dev.assay.internal.contract.programme.RegisterUpdate;
import dev.assay.internal.contract.programme.Registered;
import dev.assay.internal.formats.lists.Listings;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.OptionScope;
import dev.assay.internal.planner.actions.programme.ProgrammeViews;
import dev.assay.internal.planner.actions.record.OracleClient;
import dev.assay.internal.service.auth.Caller;
import dev.assay.internal.service.auth.Roles;
import dev.assay.internal.web.Htmx;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The pages that show standing programmes. */
@Path("/programmes")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed({Roles.VIEWER, Roles.COORDINATOR})
@Blocking
public class ProgrammePages {
    @CheckedTemplate(basePath = "programme")
    static class Templates {
        static native TemplateInstance list(List<String> names, List<String> labs);

        static native TemplateInstance overview(ProgrammeStatus status, String key);

        static native TemplateInstance live(ProgrammeStatus status);

        static native TemplateInstance people(ProgrammeStatus status, List<Registered> people, String search);

        static native TemplateInstance person(ProgrammeStatus status, PersonRecord record, List<String> roles);

        static native TemplateInstance report(ProgrammeStatus status, PeriodReport report, List<BarChart> charts);

        static native TemplateInstance history(ProgrammeStatus status, Page<ProgrammeEvent> page);

        static native TemplateInstance rules(ProgrammeStatus status, List<OptionField> fields);

        static native TemplateInstance policies(
                ProgrammeStatus status, List<OptionField> fields, List<OptionField> years);

        static native TemplateInstance changes(String name, RegisterUpdate update);

        static native TemplateInstance estimate(String name, PreviewStatus status);
    }

    private static final int ROWS = 100;

    private final ProgrammeViews views;
    private final OracleClient oracle;
    private final Caller caller;

    ProgrammePages(ProgrammeViews views, OracleClient oracle, Caller caller) {
        this.views = views;
        this.oracle = oracle;
        this.caller = caller;
    }

    static String page(String programme) {
        return "/programmes/" + URLEncoder.encode(programme, UTF_8);
    }

    @GET
    @RolesAllowed({Roles.VIEWER, Roles.COORDINATOR, Roles.PROGRAMME})
    public TemplateInstance list() {
        return Templates.list(views.names(), caller.coordinates() ? oracle.labs() : List.of());
    }

    @GET
    @Path("{programme}")
    public TemplateInstance overview(@RestPath String programme) {
        return Templates.overview(views.status(programme), UUID.randomUUID().toString());
    }

    @GET
    @Path("{programme}/live")
    public Response live(@RestPath String programme, @RestQuery @DefaultValue("") String seen) {
        ProgrammeStatus status = views.status(programme);
        return Htmx.unlessSeen(seen, Htmx.fingerprint(status), () -> Templates.live(status));
    }

    @GET
    @Path("{programme}/people")
    public TemplateInstance people(@RestPath String programme, @RestQuery @DefaultValue("") String search) {
        String wanted = search.strip().toLowerCase(Locale.ROOT);
        return Templates.people(
                views.status(programme),
                views.people(programme).stream()
                        .filter(person -> person.state().equals(wanted)
                                || person.listing()
                                        .title()
                                        .toLowerCase(Locale.ROOT)
                                        .contains(wanted))
                        .toList(),
                search);
    }

    @GET
    @Path("{programme}/person")
    public TemplateInstance person(@RestPath String programme, @RestQuery @DefaultValue("") String name) {
        PersonRecord record = views.person(programme, name);
        Listing listing = record.person().listing();
        return Templates.person(
                views.status(programme),
                record,
                Stream.concat(Listings.roles(listing.side()).stream(), listing.cells().keySet().stream())
                        .distinct()
                        .toList());
    }

    @GET
    @Path("{programme}/report")
    public TemplateInstance report(
            @RestPath String programme, @RestQuery @Nullable String from, @RestQuery @Nullable String to) {
        PeriodReport report = views.report(programme, from, to);
        return Templates.report(
                views.status(programme),
                report,
                report.breakdowns().entrySet().stream()
                        .map(groups -> new BarChart(groups.getKey(), groups.getValue()))
                        .toList());
    }

    @GET
    @Path("{programme}/history")
    public TemplateInstance history(@RestPath String programme, @RestQuery int after) {
        return Templates.history(
                views.status(programme),
                CampaignPages.numbered(
                        views.history(programme).stream()
                                .skip(Math.max(0, after))
                                .limit(ROWS + 1L)
                                .toList(),
                        after,
                        ROWS));
    }

    @GET
    @Path("{programme}/rules")
    public TemplateInstance rules(@RestPath String programme) {
        ProgrammeStatus status = views.status(programme);
        return Templates.rules(status, OptionField.filled(ProgrammeActions.RULES, status.options()));
    }

    @GET
    @Path("{programme}/policies")
    @RolesAllowed(Roles.COORDINATOR)
    public TemplateInstance policies(@RestPath String programme) {
        return Templates.policies(
                views.status(programme),
                OptionField.filled(ProgrammeActions.POLICY, Map.of()),
                OptionField.filled(Catalogue.of(OptionScope.YEARS), Map.of()));
    }
}
