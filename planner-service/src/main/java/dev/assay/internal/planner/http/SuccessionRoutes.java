package dev.assay.internal.planner.http;

import dev.assay.internal.contract.http.Succession;
import dev.assay.internal.contract.options.Catalogue;
import dev.assay.internal.contract.options.OptionScope;
import dev.assay.internal.contract.options.Settings;
import dev.assay.internal.formats.read.ReadOptions;
import dev.assay.internal.formats.table.Export;
import dev.assay.internal.formats.table.TableTemplate;
import dev.assay.internal.formats.table.Xlsx;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.planner.actions.submission.Predecessors;
import dev.assay.internal.planner.actions.submission.Upload;
import dev.assay.internal.planner.actions.submission.UploadReader;
import dev.assay.internal.service.Downloads;
import dev.assay.internal.service.QueryParameters;
import dev.assay.internal.service.auth.Roles;
import dev.assay.internal.service.openapi.ApiDocument;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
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
@RolesAllowed({Roles.VIEWER, Roles.COORDINATOR})
@Tag(name = "campaigns")
public class SuccessionRoutes {

    private final UploadReader uploads;
    private final Predecessors predecessors;

    SuccessionRoutes(UploadReader uploads, Predecessors predecessors) {

        this.uploads = uploads;
        this.predecessors = predecessors;
    }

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
            extensions = @Extension(name = ApiDocument.OPTIONS, value = "READING PLANNING RUNNING"),
            operationId = "rehearseSuccession",
            summary = "Say who would join and leave with a problem file, and which answers would carry over",
            description = "It needs the option after.")
    @RolesAllowed(Roles.COORDINATOR)
    public Succession rehearse(UriInfo uri, InputStream body) throws IOException {
        Settings settings = Settings.checked(
                QueryParameters.of(uri), Catalogue.of(OptionScope.READING, OptionScope.PLANNING, OptionScope.RUNNING));
        Upload upload = Upload.of(settings.given(Catalogue.NAME).orElse("the problem"), body);
        return predecessors
                .carry(
                        settings,
                        uploads.read(upload, ReadOptions.from(settings)).problem())
                .orElseThrow(() -> new InvalidInputException("Name the earlier campaign, with the option after."))
                .succession();
    }

    @GET
    @Path("templates/{kind}.{extension: csv|xlsx}")
    @Produces(MediaType.WILDCARD)
    @APIResponse(
            responseCode = "200",
            description = "The table",
            content = {
                @Content(mediaType = "text/csv", schema = @Schema(type = SchemaType.STRING, format = "binary")),
                @Content(mediaType = Xlsx.MEDIA_TYPE, schema = @Schema(type = SchemaType.STRING, format = "binary"))
            })
    @Operation(
            operationId = "getTemplate",
            summary = "Get a small table of one kind, to write over",
            description =
                    "The kinds are assignment, matrix, measurements, pairs, packing, kidney, donors, recipients, people, antigens and known.")
    public Response template(@PathParam("kind") String kind, @PathParam("extension") String extension) {
        TableTemplate template = TableTemplate.named(kind);
        String name = template.label() + "." + extension;
        return Downloads.of(name, Export.mediaType(name), template.table().asFile(name));
    }
}
