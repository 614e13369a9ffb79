package dev.assay.internal.oracle.http;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.contract.events.AnswersRecorded;
import dev.assay.internal.contract.http.Arrivals;
import dev.assay.internal.contract.http.GivenAnswer;
import dev.assay.internal.contract.http.GivenAnswers;
import dev.assay.internal.contract.http.HeldResult;
import dev.assay.internal.contract.http.Page;
import dev.assay.internal.contract.http.PendingQuery;
import dev.assay.internal.contract.http.Reasons;
import dev.assay.internal.contract.http.Receipt;
import dev.assay.internal.contract.http.RecordedResult;
import dev.assay.internal.contract.http.StoredTruth;
import dev.assay.internal.contract.options.Catalogue;
import dev.assay.internal.contract.options.OptionScope;
import dev.assay.internal.contract.options.Settings;
import dev.assay.internal.formats.AnswerSheet;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.oracle.actions.AnswerRecorder;
import dev.assay.internal.oracle.actions.LabAccess;
import dev.assay.internal.oracle.actions.LabWork;
import dev.assay.internal.oracle.actions.Sheets;
import dev.assay.internal.oracle.rules.Statement;
import dev.assay.internal.service.QueryParameters;
import dev.assay.internal.service.auth.Caller;
import dev.assay.internal.service.auth.Roles;
import dev.assay.internal.service.openapi.ApiDocument;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.extensions.Extension;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Truths, worklists and answers. */
@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed({Roles.VIEWER, Roles.COORDINATOR, Roles.LAB})
@Tag(name = "answers")
public class AnswerRoutes {

    private final LabWork work;
    private final AnswerRecorder answers;
    private final LabAccess labs;
    private final Sheets sheets;
    private final Caller caller;

    AnswerRoutes(LabWork work, AnswerRecorder answers, LabAccess labs, Sheets sheets, Caller caller) {
        this.sheets = sheets;
        this.work = work;
        this.answers = answers;
        this.labs = labs;
        this.caller = caller;
    }

    @GET
    @Path("labs")
    @Operation(operationId = "listLabs", summary = "List the labs that a campaign can name")
    @RolesAllowed({Roles.VIEWER, Roles.COORDINATOR, Roles.LAB, Roles.SERVICE})
    public List<String> labs() {
        return labs.visible();
    }

    @GET
    @Path("labs/{name}/orders")
    @Operation(operationId = "listLabOrders", summary = "List a lab's unanswered orders of all campaigns, oldest first")
    public Page<PendingQuery> worklist(
            @PathParam("name") String name,
            @QueryParam("after") @DefaultValue("0") long after,
            @QueryParam("limit") @DefaultValue("1000") int limit) {
        return work.open(name, "", after, limit, true);
    }

    @GET
    @Path("labs/{name}/recorded")
    @Operation(
            operationId = "listRecordedResults",
            summary = "List a lab's answered orders, the last recorded first",
            description = "The search is of item, reference, identifiers and campaign.")
    public Page<RecordedResult> recorded(
            @PathParam("name") String name,
            @QueryParam("search") @DefaultValue("") String search,
            @QueryParam("after") @DefaultValue("0") long after,
            @QueryParam("limit") @DefaultValue("1000") int limit) {
        return work.recorded(name, search, after, limit, true);
    }

    @POST
    @Path("truths")
    @Operation(operationId = "storeTruth", summary = "Store what the simulated lab is to answer")
    @RolesAllowed(Roles.COORDINATOR)
    public StoredTruth storeTruth(@Nullable GivenAnswers sheet) {
        Map<String, String> values = new HashMap<>();
        statements("", sheet).forEach(statement -> {
            String value = requireNonNullElse(statement.value(), "");
            if (!value.equals(values.computeIfAbsent(statement.itemId(), unused -> value))) {
                throw new InvalidInputException("'" + statement.itemId() + "' has two values. Keep one.");
            }
        });
        return new StoredTruth(work.storeTruth(values));
    }

    @POST
    @Path("truth-sheets")
    @Consumes(MediaType.WILDCARD)
    @RequestBody(
            required = true,
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_OCTET_STREAM,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    @Operation(operationId = "storeTruthSheet", summary = "Store the same from a table in CSV, TSV or xlsx")
    @RolesAllowed(Roles.COORDINATOR)
    public StoredTruth storeTruthSheet(InputStream body) throws IOException {
        return storeTruth(new GivenAnswers(AnswerSheet.read(Input.of("the sheet", body)).stream()
                .<@Nullable GivenAnswer>map(entry -> new GivenAnswer(entry.id(), entry.value(), null, null, null))
                .toList()));
    }

    @GET
    @Path("campaigns/{id}")
    @Operation(operationId = "countArrivals", summary = "Count the orders that have arrived")
    public Arrivals arrivals(@PathParam("id") String id) {
        return new Arrivals(work.countAttempts(id));
    }

    @GET
    @Path("campaigns/{id}/orders")
    @Operation(operationId = "listPendingOrders", summary = "List the unanswered orders, most useful first")
    public Page<PendingQuery> pending(
            @PathParam("id") String id,
            @QueryParam("after") @DefaultValue("0") long after,
            @QueryParam("limit") @DefaultValue("1000") int limit) {
        return work.ofCampaign(id, after, limit);
    }

    @POST
    @Path("campaigns/{id}/answers")
    @Operation(
            operationId = "recordAnswers",
            summary = "Hand in answers",
            description = "All are stored before the reply, or none is. A repeat is ignored.")
    @RolesAllowed({Roles.COORDINATOR, Roles.LAB, Roles.SERVICE})
    public Receipt answer(@PathParam("id") String id, @Nullable GivenAnswers sheet) {
        return answers.record(statements(labs.toAnswerCampaign(id), sheet), caller.name());
    }

    @POST
    @Path("campaigns/{id}/answer-sheet")
    @Consumes(MediaType.WILDCARD)
    @RequestBody(
            required = true,
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_OCTET_STREAM,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    @Operation(
            extensions = @Extension(name = ApiDocument.OPTIONS, value = "SHEET"),
            operationId = "recordAnswerSheet",
            summary = "Hand in answers as a table",
            description = "The body is CSV, TSV or xlsx with the columns id and value. ")
    @RolesAllowed({Roles.COORDINATOR, Roles.LAB})
    public Receipt answerSheet(@PathParam("id") String id, UriInfo uri, InputStream body) throws IOException {
        Settings settings = Settings.checked(QueryParameters.of(uri), Catalogue.of(OptionScope.SHEET));
        Input sheet = Input.of(settings.get(Catalogue.SHEET_NAME), body)
                .withCodePage(settings.given(Catalogue.SHEET_ENCODING).orElse(null));
        boolean corrections = settings.get(Catalogue.CORRECT);
        return answers.record(
                sheets.ofCampaign(sheet, labs.toAnswerCampaign(id), corrections).stream()
                        .map(statement -> statement.because(
                                settings.given(Catalogue.REASON).orElse(null)))
                        .toList(),
                caller.name());
    }

    @GET
    @Path("held-results")
    @Operation(
            operationId = "listHeldResults",
            summary = "List the labs' results that do not count as answers, and need a person")
    public Page<HeldResult> held(
            @QueryParam("after") @DefaultValue("0") long after, @QueryParam("limit") @DefaultValue("1000") int limit) {
        return work.held(after, limit);
    }

    @POST
    @Path("held-results/{number}/dismiss")
    @APIResponse(responseCode = "204", description = "Done")
    @Operation(operationId = "dismissHeldResult", summary = "Take a result off that list. It stays on record")
    @RolesAllowed({Roles.COORDINATOR, Roles.LAB})
    public void dismiss(@PathParam("number") long number) {
        work.dismiss(number);
    }

    private static List<Statement> statements(String campaignId, @Nullable GivenAnswers sheet) {
        if (sheet == null || sheet.answers() == null) {
            throw new InvalidInputException("The body needs a list 'answers'.");
        }
        List<Statement> statements = new ArrayList<>();
        for (GivenAnswer entry : sheet.answers()) {
            AnswersRecorded.Kind kind =
                    entry == null || entry.kind() == null ? AnswersRecorded.Kind.RESULT : entry.kind();
            if (entry == null || entry.id() == null || kind.hasValue() == (entry.value() == null)) {
                throw new InvalidInputException(
                        "Each answer needs an id, and a value unless it is a retraction or failure.");
            }
            statements.add(new Statement(
                    campaignId,
                    entry.id(),
                    kind,
                    entry.value(),
                    Statement.BY_HAND,
                    0,
                    entry.sequence(),
                    Reasons.checked(entry.reason())));
        }
        return statements;
    }
}
