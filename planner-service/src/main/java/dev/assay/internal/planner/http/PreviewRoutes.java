package dev.assay.internal.planner.http;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.contract.http.PreviewStatus;
import dev.assay.internal.contract.http.Totals;
import dev.assay.internal.planner.actions.submission.Previewing;
import dev.assay.internal.planner.actions.submission.Upload;
import dev.assay.internal.service.QueryParameters;
import dev.assay.internal.service.auth.Roles;
import dev.assay.internal.service.openapi.ApiDocument;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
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

/** What a campaign would cost and give, before any test is paid for. */
@Path("/api/v1/previews")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Roles.COORDINATOR)
@Tag(name = "previews")
public class PreviewRoutes {

    private final Previewing previewing;

    PreviewRoutes(Previewing previewing) {

        this.previewing = previewing;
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
            extensions = @Extension(name = ApiDocument.OPTIONS, value = "READING PLANNING PREVIEW"),
            operationId = "startPreview",
            summary = "Start a preview",
            description =
                    "The body is a problem file, gzipped or not. Or it has parts: each 'file' is the problem, or its .dat or .ndds, and 'known' has results known beforehand.")
    @APIResponse(
            responseCode = "202",
            description = "Started",
            content = @Content(schema = @Schema(implementation = PreviewStatus.class)))
    public Response create(@QueryParam("name") @DefaultValue("the problem") String name, UriInfo uri, InputStream body)
            throws IOException {
        return start(Upload.of(name, body), uri);
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @APIResponse(
            responseCode = "202",
            description = "Started",
            content = @Content(schema = @Schema(implementation = PreviewStatus.class)))
    public Response createFromParts(
            @RestForm("file") List<FileUpload> files, @RestForm("known") @Nullable FileUpload known, UriInfo uri) {
        return start(Upload.of(files, known), uri);
    }

    private Response start(Upload upload, UriInfo uri) {
        return accepted(previewing.start(upload, QueryParameters.of(uri)));
    }

    private static Response accepted(PreviewStatus status) {
        return Response.accepted(status)
                .header("Location", "/api/v1/previews/" + status.id())
                .build();
    }

    @POST
    @Path("continuations/{campaign}")
    @Operation(
            extensions = @Extension(name = ApiDocument.OPTIONS, value = "PREVIEW"),
            operationId = "startContinuationPreview",
            summary = "Start a preview of a campaign that goes on with new totals",
            description = "Its figures count what has been done.")
    @APIResponse(
            responseCode = "202",
            description = "Started",
            content = @Content(schema = @Schema(implementation = PreviewStatus.class)))
    public Response continuation(@PathParam("campaign") String campaign, UriInfo uri, @Nullable Totals totals) {
        return accepted(previewing.start(campaign, requireNonNullElse(totals, Totals.SAME), QueryParameters.of(uri)));
    }

    @GET
    @Path("{id}")
    @Operation(operationId = "getPreview", summary = "Read a preview's progress, and its result once it has finished")
    public PreviewStatus read(@PathParam("id") String id) {
        return previewing.status(id);
    }

    @DELETE
    @Path("{id}")
    @APIResponse(responseCode = "204", description = "Done")
    @Operation(operationId = "deletePreview", summary = "Stop and erase a preview")
    public void delete(@PathParam("id") String id) {
        previewing.delete(id);
    }
}
