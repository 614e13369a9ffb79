package dev.assay.internal.planner.console;

import dev.assay.internal.contract.http.PreviewStatus;
import dev.assay.internal.contract.http.Succession;
import dev.assay.internal.contract.report.Summary;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.formats.read.ReadOptions;
import dev.assay.internal.formats.table.TableTemplate;
import dev.assay.internal.model.options.CheckOptions;
import dev.assay.internal.model.options.OptionScope;
import dev.assay.internal.model.options.Settings;
import dev.assay.internal.planner.actions.record.OracleClient;
import dev.assay.internal.planner.actions.report.CampaignViews;
import dev.assay.internal.planner.actions.submission.Intake;
import dev.assay.internal.planner.actions.submission.Previewing;
import dev.assay.internal.planner.actions.submission.Submissions;
import dev.assay.internal.planner.actions.submission.UploadReader;
import dev.assay.internal.planner.rules.Campaign;
import dev.assay.internal.reporting.Summaries;
import dev.assay.internal.service.auth.Caller;
import dev.assay.internal.service.auth.Roles;
import dev.assay.internal.web.Done;
import dev.assay.internal.web.Htmx;
import io.quarkus.qute.CheckedTemplate;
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
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** From a file to a campaign: what was understood, the settings, a preview, and the start. */
@Path("/new")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed(Roles.COORDINATOR)
@Blocking
public class StartPages {
    @CheckedTemplate(basePath = "console")
    static class Templates {
        static native TemplateInstance start(
                Map<String, String> examples,
                List<TableTemplate> templates,
                List<Campaign> earlier,
                String after,
                List<String> labs,
                String key,
                OptionField.Group reading,
                OptionField.Group planning,
                OptionField.Group running);

        static native TemplateInstance understood(Summary summary, @Nullable Succession succession);

        static native TemplateInstance table(@Nullable TableChoice table);

        static native TemplateInstance preview(PreviewStatus status, @Nullable Chart chart);
    }

    private static final int MOST_EARLIER = 50;

    private final CampaignViews views;

    private final UploadReader uploads;
    private final Previewing previewing;
    private final Submissions submissions;
    private final OracleClient oracle;
    private final Caller caller;

    StartPages(
            CampaignViews views,
            UploadReader uploads,
            Previewing previewing,
            Submissions submissions,
            OracleClient oracle,
            Caller caller) {

        this.views = views;
        this.uploads = uploads;
        this.previewing = previewing;
        this.submissions = submissions;
        this.oracle = oracle;
        this.caller = caller;
    }

    @GET
    public TemplateInstance form(@RestQuery @DefaultValue("") String after) {
        List<Campaign> earlier = Stream.concat(
                        Stream.of(after).filter(id -> !id.isEmpty()).map(views::campaign),
                        views.latest(MOST_EARLIER).stream()
                                .filter(campaign -> !campaign.id().equals(after)))
                .toList();
        return Templates.start(
                StartForm.EXAMPLES,
                List.of(TableTemplate.values()),
                earlier,
                after,
                oracle.labs(),
                UUID.randomUUID().toString(),
                OptionField.of(OptionScope.READING),
                OptionField.of(OptionScope.PLANNING),
                OptionField.of(OptionScope.RUNNING));
    }

    @POST
    @Path("table")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public TemplateInstance table(MultipartFormDataInput input) {
        StartForm form = new StartForm(input);
        return Templates.table(
                form.hasFile() ? TableChoice.of(form.upload(), ReadOptions.from(new Settings(form.reading()))) : null);
    }

    @POST
    @Path("check")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public TemplateInstance check(MultipartFormDataInput input) {
        StartForm form = new StartForm(input);
        if (!form.hasFile() && form.text("example").isEmpty()) {
            return Templates.table(null);
        }
        Intake intake = uploads.read(form.upload(), form.following(), Submissions.OPTIONS);
        return Templates.understood(
                Summaries.of(intake.file(), Options.of(Map.of())),
                submissions.rehearse(intake).orElse(null));
    }

    @POST
    @Path("preview")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public TemplateInstance preview(MultipartFormDataInput input) {
        StartForm form = new StartForm(input);
        Map<String, String> settings = form.planning();
        form.text(CheckOptions.CURVE.name()).ifPresent(wanted -> settings.put(CheckOptions.CURVE.name(), wanted));
        return Templates.preview(previewing.start(form.upload(), settings), null);
    }

    @GET
    @Path("preview/{id}")
    public TemplateInstance previewSoFar(@RestPath String id) {
        PreviewStatus status = previewing.status(id);
        return Templates.preview(status, status.result() == null ? null : Chart.ofPreview(status.result()));
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response start(MultipartFormDataInput input) {
        StartForm form = new StartForm(input);
        return Htmx.done(
                "/campaigns/"
                        + submissions
                                .submit(
                                        form.upload(),
                                        form.all(),
                                        form.text("key").orElse(null),
                                        caller.name())
                                .status()
                                .id(),
                Done.STARTED);
    }
}
