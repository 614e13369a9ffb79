package dev.assay.internal.planner.console;

import dev.assay.internal.contract.events.OrdersPlaced;
import dev.assay.internal.contract.http.PreviewStatus;
import dev.assay.internal.formats.read.ReadOptions;
import dev.assay.internal.formats.table.TableTemplate;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.CheckOptions;
import dev.assay.internal.model.options.OptionScope;
import dev.assay.internal.model.options.Settings;
import dev.assay.internal.planner.actions.record.OracleClient;
import dev.assay.internal.planner.actions.report.CampaignViews;
import dev.assay.internal.planner.actions.submission.Drafting;
import dev.assay.internal.planner.actions.submission.Previewing;
import dev.assay.internal.planner.actions.submission.Submissions;
import dev.assay.internal.planner.actions.submission.Upload;
import dev.assay.internal.planner.actions.submission.UploadReader;
import dev.assay.internal.planner.rules.Campaign;
import dev.assay.internal.planner.rules.Draft;
import dev.assay.internal.service.Refusal;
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
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** From a file to a campaign. The first file begins a draft, which has a page of its own until it starts the campaign. */
@Path("/new")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed(Roles.COORDINATOR)
@Blocking
public class StartPages {
    @CheckedTemplate(basePath = "console")
    static class Templates {
        static native TemplateInstance start(
                Map<String, String> examples, List<TableTemplate> templates, String after, @Nullable String started);

        static native TemplateInstance draft(
                Shown reading, List<String> labs, OptionField.Group running, OptionField.Group planning);

        static native TemplateInstance reading(Shown reading);

        static native TemplateInstance preview(PreviewStatus status, @Nullable Chart chart);
    }

    /** The first step of a draft's page. {@code replaced} are the files whose place the last upload took. */
    public record Shown(
            Draft draft, String fingerprint, Understanding found, List<Campaign> earlier, List<String> replaced) {
        public String field(String name) {
            return draft.fields().getOrDefault(name, "");
        }
    }

    private static final int MOST_EARLIER = 50;

    private final CampaignViews views;
    private final Drafting drafts;
    private final UploadReader uploads;
    private final Previewing previewing;
    private final Submissions submissions;
    private final OracleClient oracle;
    private final Caller caller;

    StartPages(
            CampaignViews views,
            Drafting drafts,
            UploadReader uploads,
            Previewing previewing,
            Submissions submissions,
            OracleClient oracle,
            Caller caller) {
        this.views = views;
        this.drafts = drafts;
        this.uploads = uploads;
        this.previewing = previewing;
        this.submissions = submissions;
        this.oracle = oracle;
        this.caller = caller;
    }

    @GET
    public TemplateInstance form(@RestQuery @DefaultValue("") String after) {
        return emptyForm(after.isEmpty() ? "" : views.campaign(after).id(), null);
    }

    private static TemplateInstance emptyForm(String after, @Nullable String started) {
        return Templates.start(StartForm.EXAMPLES, List.of(TableTemplate.values()), after, started);
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response begin(MultipartFormDataInput input) {
        StartForm form = new StartForm(input);
        Map<String, String> fields = form.fields();
        List<Drafting.Chosen> files = form.files();
        if (files.isEmpty()) {
            files = List.of(form.example());
            fields.put(Catalogue.ORACLE.name(), OrdersPlaced.Lab.SIMULATED);
        }
        return Htmx.go(page(drafts.begin(fields, files).id()));
    }

    private static String page(String draft) {
        return "/new/" + draft;
    }

    @GET
    @Path("{draft}")
    public TemplateInstance draft(@RestPath("draft") String id) {
        Draft draft = find(id);
        return draft.campaignId() != null
                ? emptyForm("", draft.campaignId())
                : Templates.draft(
                        shown(draft, List.of()),
                        oracle.labs(),
                        OptionField.of(OptionScope.RUNNING, draft.fields()),
                        OptionField.of(OptionScope.PLANNING, draft.fields()));
    }

    private Draft find(String id) {
        return drafts.find(id)
                .orElseThrow(() -> Refusal.notFound(
                        "This form is gone. A form is kept for a day, and only for the person who began it."));
    }

    /** Takes every change. The files are read again only if the page's summary no longer holds. */
    @POST
    @Path("{draft}")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response change(@RestPath("draft") String id, @RestQuery List<Long> remove, MultipartFormDataInput input) {
        StartForm form = new StartForm(input);
        List<Drafting.Chosen> added = form.files();
        Draft before = find(id);
        List<Draft.File> replaced = drafts.replacedBy(before, added, readOptions(before));
        Draft draft = drafts.change(
                id,
                form.fields(),
                added,
                Stream.concat(remove.stream(), replaced.stream().map(Draft.File::serial))
                        .toList());
        return Htmx.unlessSeen(
                form.text("shown"),
                settings(draft).fingerprint(),
                () -> Templates.reading(
                        shown(draft, replaced.stream().map(Draft.File::name).toList())));
    }

    private ReadOptions readOptions(Draft draft) {
        try {
            return ReadOptions.from(new Settings(settings(draft).reading()));
        } catch (InvalidInputException e) {
            return ReadOptions.NONE;
        }
    }

    private DraftSettings settings(Draft draft) {
        return new DraftSettings(
                draft, before(draft).map(run -> views.keptOptions(run.id())).orElse(Settings.NONE));
    }

    private Optional<Campaign> before(Draft draft) {
        return Optional.ofNullable(draft.fields().get(Catalogue.AFTER.name())).flatMap(views::find);
    }

    private Shown shown(Draft draft, List<String> replaced) {
        DraftSettings settings = settings(draft);
        Upload upload = drafts.upload(draft);
        Optional<Campaign> before = before(draft);
        return new Shown(
                draft,
                settings.fingerprint(),
                Understanding.of(
                        upload,
                        draft.fields(),
                        () -> {
                            if (before.isEmpty() && settings.reading().containsKey(Catalogue.AFTER.name())) {
                                throw new InvalidInputException(
                                        "The run before has been deleted. Choose another, or none.");
                            }
                            return uploads.read(upload, settings.reading(), Submissions.OPTIONS);
                        },
                        intake -> submissions.rehearse(intake).orElse(null)),
                Stream.concat(
                                before.stream(),
                                views.latest(MOST_EARLIER).stream()
                                        .filter(run -> run.ties().run() == null
                                                && !run.id()
                                                        .equals(draft.fields().get(Catalogue.AFTER.name()))))
                        .toList(),
                replaced);
    }

    @POST
    @Path("{draft}/preview")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response preview(@RestPath("draft") String id, @RestQuery boolean curve, MultipartFormDataInput input) {
        return asShown(id, new StartForm(input), settings -> {
            Map<String, String> given = settings.preview();
            given.put(CheckOptions.CURVE.name(), Boolean.toString(curve));
            return Response.ok(Templates.preview(previewing.start(drafts.upload(settings.draft()), given), null))
                    .build();
        });
    }

    @GET
    @Path("preview/{id}")
    public TemplateInstance previewSoFar(@RestPath String id) {
        PreviewStatus status = previewing.status(id);
        return Templates.preview(status, status.result() == null ? null : Chart.ofPreview(status.result()));
    }

    /** A draft starts one campaign, however often it is sent. */
    @POST
    @Path("{draft}/start")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response start(@RestPath("draft") String id, MultipartFormDataInput input) {
        if (find(id).campaignId() != null) {
            return Htmx.go(page(id));
        }
        return asShown(id, new StartForm(input), settings -> {
            String campaign = submissions
                    .submit(drafts.upload(settings.draft()), settings.all(), "draft " + id, caller.name())
                    .status()
                    .id();
            drafts.markStarted(settings.draft(), campaign);
            return Htmx.done(Actions.page(campaign), Done.STARTED);
        });
    }

    /** Nothing goes on from files or a mapping that the page has not summed up, as after a change in another tab. */
    private Response asShown(String id, StartForm form, Function<DraftSettings, Response> step) {
        DraftSettings settings = settings(drafts.change(id, form.fields(), List.of(), List.of()));
        return settings.fingerprint().equals(form.text("shown"))
                ? step.apply(settings)
                : Htmx.done(page(id), Done.READ_AGAIN);
    }
}
