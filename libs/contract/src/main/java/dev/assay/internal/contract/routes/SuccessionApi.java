package dev.assay.internal.contract.routes;

import dev.assay.internal.contract.http.Succession;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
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

/** How a run would follow on from another, and the tables that a run can start from. */
@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "campaigns")
public interface SuccessionApi {
    @POST
    @Path("successions")
    @Consumes(MediaType.WILDCARD)
    @RequestBody(
            required = true,
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_OCTET_STREAM,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    @Operation(
            extensions = @Extension(name = GivenOptions.SCOPES, value = "READING PLANNING RUNNING"),
            operationId = "rehearseSuccession",
            summary = "Say who would join and leave with a problem file, and which answers would carry over",
            description = "It needs the option after.")
    Succession rehearse(@Context GivenOptions options, InputStream body) throws IOException;

    @GET
    @Path("templates/{kind}.{extension: csv|xlsx}")
    @Produces(MediaType.WILDCARD)
    @APIResponse(
            responseCode = "200",
            description = "The table",
            content = {
                @Content(mediaType = "text/csv", schema = @Schema(type = SchemaType.STRING, format = "binary")),
                @Content(mediaType = Reply.XLSX, schema = @Schema(type = SchemaType.STRING, format = "binary"))
            })
    @Operation(
            operationId = "getTemplate",
            summary = "Get a small table of one kind, to write over",
            description =
                    "The kinds are assignment, matrix, measurements, pairs, packing, kidney, donors, recipients, people, antigens and known.")
    Reply<byte[]> template(@PathParam("kind") String kind, @PathParam("extension") String extension);
}
