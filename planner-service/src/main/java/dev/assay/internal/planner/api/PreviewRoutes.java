package dev.assay.internal.planner.api;

import dev.assay.internal.contract.http.PreviewStatus;

import dev.assay.internal.planner.flow.Previewing;
import dev.assay.internal.planner.flow.Upload;
import dev.assay.internal.planner.store.Previews;
import dev.assay.internal.service.QueryParameters;
import dev.assay.internal.service.auth.Roles;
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
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** What a campaign would cost and give, before any test is paid for. */
@Path("/api/v1/previews")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Roles.COORDINATOR)
public class PreviewRoutes {
    private final Jdbi jdbi;
    private final Previewing previewing;

    PreviewRoutes(Jdbi jdbi, Previewing previewing) {
        this.jdbi = jdbi;
        this.previewing = previewing;
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary = "Start a preview",
            description =
                    "The body is a problem file. Options are query parameters, named as the flags of 'assay simulate'; trials is 20 by default.")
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
    @Operation(summary = "Start a preview")
    public Response createFromParts(
            @RestForm("file") List<FileUpload> files, @RestForm("known") @Nullable FileUpload known, UriInfo uri) {
        return start(Upload.of(files, known), uri);
    }

    private Response start(Upload upload, UriInfo uri) {
        PreviewStatus status = previewing.start(upload, QueryParameters.of(uri));
        return Response.accepted(status)
                .header("Location", "/api/v1/previews/" + status.id())
                .build();
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Read a preview's progress, and its result once it has finished")
    public PreviewStatus read(@PathParam("id") String id) {
        return jdbi.withHandle(sql -> new Previews(sql).get(id));
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Stop and erase a preview")
    public void delete(@PathParam("id") String id) {
        jdbi.useHandle(sql -> new Previews(sql).delete(id));
    }
}
