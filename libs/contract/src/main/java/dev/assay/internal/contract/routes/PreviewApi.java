package dev.assay.internal.contract.routes;

import dev.assay.internal.contract.http.PreviewStatus;
import dev.assay.internal.contract.http.Totals;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.extensions.Extension;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** What a campaign would cost and give, before any test is paid for. */
@Path(PreviewApi.PATH)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "previews")
public interface PreviewApi {
    String PATH = "/api/v1/previews";

    @POST
    @Consumes(MediaType.WILDCARD)
    @RequestBody(
            required = true,
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_OCTET_STREAM,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    @Operation(
            extensions = @Extension(name = GivenOptions.SCOPES, value = "READING PLANNING PREVIEW"),
            operationId = "startPreview",
            summary = "Start a preview",
            description =
                    "The body is a problem file, gzipped or not. Or it has parts: each 'file' is the problem, or its .dat or .ndds, and 'known' has results known beforehand.")
    @APIResponse(
            responseCode = "202",
            description = "Started",
            content = @Content(schema = @Schema(implementation = PreviewStatus.class)))
    Reply<PreviewStatus> create(
            @QueryParam("name") @DefaultValue(GivenOptions.UNNAMED) String name,
            @Context GivenOptions options,
            InputStream body)
            throws IOException;

    @POST
    @Path("continuations/{campaign}")
    @Operation(
            extensions = @Extension(name = GivenOptions.SCOPES, value = "PREVIEW"),
            operationId = "startContinuationPreview",
            summary = "Start a preview of a campaign that goes on with new totals",
            description = "Its figures count what has been done.")
    @APIResponse(
            responseCode = "202",
            description = "Started",
            content = @Content(schema = @Schema(implementation = PreviewStatus.class)))
    Reply<PreviewStatus> continuation(
            @PathParam("campaign") String campaign, @Context GivenOptions options, @Nullable Totals totals);

    @GET
    @Path("{id}")
    @Operation(operationId = "getPreview", summary = "Read a preview's progress, and its result once it has finished")
    PreviewStatus read(@PathParam("id") String id);

    @DELETE
    @Path("{id}")
    @APIResponse(responseCode = "204", description = "Done")
    @Operation(operationId = "deletePreview", summary = "Stop and erase a preview")
    void delete(@PathParam("id") String id);
}
