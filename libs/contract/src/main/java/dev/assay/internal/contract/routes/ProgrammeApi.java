package dev.assay.internal.contract.routes;

import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.http.Page;
import dev.assay.internal.contract.http.PreviewStatus;
import dev.assay.internal.contract.programme.PeriodReport;
import dev.assay.internal.contract.programme.PersonEdit;
import dev.assay.internal.contract.programme.PersonRecord;
import dev.assay.internal.contract.programme.ProgrammeEvent;
import dev.assay.internal.contract.programme.ProgrammeFiles;
import dev.assay.internal.contract.programme.ProgrammeStatus;
import dev.assay.internal.contract.programme.RegisterUpdate;
import dev.assay.internal.contract.programme.Registered;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.extensions.Extension;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Standing programmes: their rules, their registers and their runs. */
@Path(ProgrammeApi.PATH)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "programmes")
public interface ProgrammeApi {
    String PATH = "/api/v1/programmes";

    @GET
    @Operation(operationId = "listProgrammes", summary = "List the programmes' names")
    Page<String> list();

    @PUT
    @Path("{programme}")
    @Operation(
            extensions = @Extension(name = GivenOptions.SCOPES, value = "READING PLANNING RUNNING"),
            operationId = "createProgramme",
            summary = "Make a programme, with its rules, options and lab",
            description =
                    "It is safe to repeat. With the option after, it takes over that campaign's results and decisions.")
    ProgrammeStatus create(
            @PathParam("programme") String programme, @Context GivenOptions options, @Nullable ProgrammeFiles files);

    @GET
    @Path("{programme}")
    @Operation(operationId = "getProgramme", summary = "Read a programme's rules, runs and exchanges")
    ProgrammeStatus read(@PathParam("programme") String programme);

    @POST
    @Path("{programme}/rules")
    @Operation(
            extensions = @Extension(name = GivenOptions.SCOPES, value = "READING PLANNING RUNNING"),
            operationId = "changeRules",
            summary = "Change options from the next run on",
            description = "An option that is given empty is dropped.")
    ProgrammeStatus change(@PathParam("programme") String programme, @Context GivenOptions options);

    @POST
    @Path("{programme}/lists")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            extensions = @Extension(name = GivenOptions.SCOPES, value = "READING"),
            operationId = "updateRegister",
            summary = "Take in new lists, and say who joined, left or changed",
            description = "An open run follows. The body may also have parts, each a 'file'.")
    RegisterUpdate update(
            @PathParam("programme") String programme,
            @QueryParam("dry-run") boolean rehearsal,
            @Context GivenOptions options,
            @Nullable ProgrammeFiles files);

    @POST
    @Path("{programme}/runs")
    @Operation(
            extensions = @Extension(name = GivenOptions.SCOPES, value = "READING PLANNING RUNNING"),
            operationId = "startRun",
            summary = "Start the next run",
            description = "Options hold for this run alone. With an idempotency key, the request is safe to repeat.")
    CampaignStatus run(
            @PathParam("programme") String programme,
            @HeaderParam("Idempotency-Key") @Nullable String key,
            @Context GivenOptions options,
            @Nullable ProgrammeFiles files);

    @GET
    @Path("{programme}/people")
    @Operation(operationId = "listPeople", summary = "List everybody in the register")
    Page<Registered> people(@PathParam("programme") String programme);

    @GET
    @Path("{programme}/person")
    @Operation(
            operationId = "getPerson",
            summary = "Read one person's typing, offers, results and wait, and why they are unmatched")
    PersonRecord person(@PathParam("programme") String programme, @QueryParam("name") @DefaultValue("") String name);

    @POST
    @Path("{programme}/person")
    @Operation(
            operationId = "editPerson",
            summary = "Change what the register says of one person",
            description = "An open run follows.")
    RegisterUpdate edit(@PathParam("programme") String programme, @Nullable PersonEdit edit);

    @DELETE
    @Path("{programme}/person")
    @APIResponse(responseCode = "204", description = "Done")
    @Operation(
            operationId = "erasePerson",
            summary = "Erase one person from the register and from every run",
            description = "The report's counts stay as they are.")
    void erase(@PathParam("programme") String programme, @QueryParam("name") @DefaultValue("") String name);

    @GET
    @Path("{programme}/history")
    @Operation(operationId = "getProgrammeHistory", summary = "List every change and decision, the latest first")
    Page<ProgrammeEvent> history(@PathParam("programme") String programme);

    @GET
    @Path("{programme}/report")
    @Operation(operationId = "getProgrammeReport", summary = "Count what the programme achieved in a period")
    PeriodReport report(
            @PathParam("programme") String programme,
            @QueryParam("from") @Nullable String from,
            @QueryParam("to") @Nullable String to);

    @GET
    @Path("{programme}/report.xlsx")
    @Produces(MediaType.WILDCARD)
    @APIResponse(
            responseCode = "200",
            description = "The workbook",
            content = @Content(mediaType = Reply.XLSX, schema = @Schema(type = SchemaType.STRING, format = "binary")))
    @Operation(operationId = "getProgrammeWorkbook", summary = "Get the same as a workbook")
    Reply<byte[]> workbook(
            @PathParam("programme") String programme,
            @QueryParam("from") @Nullable String from,
            @QueryParam("to") @Nullable String to);

    @POST
    @Path("{programme}/replays")
    @Operation(
            extensions = @Extension(name = GivenOptions.SCOPES, value = "READING PLANNING PREVIEW REPLAY"),
            operationId = "startReplay",
            summary = "Start to estimate what other options would have given on the real history",
            description = "It is read as a preview is, and ends with an estimate.")
    PreviewStatus replay(@PathParam("programme") String programme, @Context GivenOptions options);

    @POST
    @Path("{programme}/simulations")
    @Operation(
            extensions = @Extension(name = GivenOptions.SCOPES, value = "READING PLANNING PREVIEW REPLAY YEARS"),
            operationId = "startYears",
            summary = "Start the same on generated years")
    PreviewStatus simulate(@PathParam("programme") String programme, @Context GivenOptions options);

    @DELETE
    @Path("{programme}")
    @APIResponse(responseCode = "204", description = "Done")
    @Operation(operationId = "deleteProgramme", summary = "Erase a programme, with its register and all its runs")
    void delete(@PathParam("programme") String programme);
}
