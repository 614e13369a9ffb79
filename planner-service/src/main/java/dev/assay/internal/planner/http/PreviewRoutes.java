package dev.assay.internal.planner.http;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.contract.http.PreviewStatus;
import dev.assay.internal.contract.http.Totals;
import dev.assay.internal.contract.routes.GivenOptions;
import dev.assay.internal.contract.routes.PreviewApi;
import dev.assay.internal.contract.routes.Reply;
import dev.assay.internal.planner.actions.submission.Previewing;
import dev.assay.internal.planner.actions.submission.Upload;
import dev.assay.internal.service.auth.Roles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** Serves {@link PreviewApi}. The path is repeated so that the OpenAPI scan finds the route with parts. */
@Path(PreviewApi.PATH)
@RolesAllowed(Roles.COORDINATOR)
public class PreviewRoutes implements PreviewApi {

    private final Previewing previewing;

    PreviewRoutes(Previewing previewing) {

        this.previewing = previewing;
    }

    @Override
    public Reply<PreviewStatus> create(String name, GivenOptions options, InputStream body) throws IOException {
        return start(Upload.of(name, body), options);
    }

    /** The same route with parts. It stands here because their type is the server's own. */
    @POST
    @Produces(MediaType.APPLICATION_JSON)
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @APIResponse(
            responseCode = "202",
            description = "Started",
            content = @Content(schema = @Schema(implementation = PreviewStatus.class)))
    public Reply<PreviewStatus> createFromParts(
            @RestForm("file") List<FileUpload> files,
            @RestForm("known") @Nullable FileUpload known,
            @Context GivenOptions options) {
        return start(Upload.of(files, known), options);
    }

    private Reply<PreviewStatus> start(Upload upload, GivenOptions options) {
        return accepted(previewing.start(upload, options.byName()));
    }

    private static Reply<PreviewStatus> accepted(PreviewStatus status) {
        return Reply.located(202, PATH + "/" + status.id(), status);
    }

    @Override
    public Reply<PreviewStatus> continuation(String campaign, GivenOptions options, @Nullable Totals totals) {
        return accepted(previewing.start(campaign, requireNonNullElse(totals, Totals.SAME), options.byName()));
    }

    @Override
    public PreviewStatus read(String id) {
        return previewing.status(id);
    }

    @Override
    public void delete(String id) {
        previewing.delete(id);
    }
}
