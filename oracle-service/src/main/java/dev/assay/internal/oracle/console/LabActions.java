package dev.assay.internal.oracle.console;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.contract.events.AnswersRecorded;
import dev.assay.internal.contract.http.GivenAnswer;
import dev.assay.internal.contract.http.PendingQuery;
import dev.assay.internal.contract.report.Wording;
import dev.assay.internal.formats.table.Numbers;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.formats.text.Lines;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.oracle.actions.AnswerRecorder;
import dev.assay.internal.oracle.actions.LabAccess;
import dev.assay.internal.oracle.actions.LabWork;
import dev.assay.internal.oracle.actions.Sheets;
import dev.assay.internal.oracle.actions.UnorderedResults;
import dev.assay.internal.oracle.rules.Order;
import dev.assay.internal.oracle.rules.OrderState;
import dev.assay.internal.oracle.rules.Reference;
import dev.assay.internal.oracle.rules.Statement;
import dev.assay.internal.oracle.rules.Workload;
import dev.assay.internal.service.Refusal;
import dev.assay.internal.service.Uploads;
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
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** What the buttons of the lab's pages do. */
@Path("/")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed({Roles.COORDINATOR, Roles.LAB})
@Blocking
public class LabActions {
    /** What one row of a sheet would do. Without {@code earlier}, it replaces nothing. */
    public record Change(int line, PendingQuery test, String written, String value, String earlier) {}

    @CheckedTemplate(basePath = "lab")
    static class Templates {
        static native TemplateInstance rehearsal(String lab, List<Change> changes, int count, int repeats, String seen);

        static native TemplateInstance entered(String lab, Order order, String value, int open, String seen);
    }

    private static final int MOST_SHOWN = 500;

    private final LabWork work;
    private final LabAccess labs;
    private final AnswerRecorder answers;
    private final Sheets sheets;
    private final UnorderedResults unordered;
    private final Caller caller;

    LabActions(
            LabWork work,
            LabAccess labs,
            AnswerRecorder answers,
            Sheets sheets,
            UnorderedResults unordered,
            Caller caller) {
        this.unordered = unordered;
        this.work = work;
        this.labs = labs;
        this.answers = answers;
        this.sheets = sheets;
        this.caller = caller;
    }

    @POST
    @Path("labs/{lab}/result")
    public Response result(
            @RestPath String lab,
            @RestForm @DefaultValue("") String reference,
            @RestForm @DefaultValue("") String value,
            @RestForm boolean correct,
            @RestForm @Nullable Long held,
            @RestForm @Nullable Integer sequence,
            @RestForm @DefaultValue("") String view,
            @RestForm @DefaultValue("") String reason,
            @RestForm @DefaultValue("") String seen) {
        Order order = work.order(lab, reference);
        Statement statement = Statement.of(
                        order,
                        correct ? AnswersRecorded.Kind.CORRECTION : AnswersRecorded.Kind.RESULT,
                        Numbers.plain(Lines.trim(value)),
                        correct
                                ? Statement.BY_HAND
                                : Reference.parse(reference).orElseThrow().attempt())
                .having(sequence)
                .because(reason);
        if (!correct) {
            return enter(order, statement, seen);
        }
        answers.record(List.of(statement), caller.name());
        if (held != null) {
            dismiss(held);
        }
        return Htmx.done(held != null ? "/held" : "/labs/" + lab + "/recorded" + Htmx.filters(view), Done.RECORDED);
    }

    /** Confirms it in its own row, and leaves the others alone. The page is told that it is up to date only if it was so before. */
    private Response enter(Order order, Statement statement, String seen) {
        Supplier<Workload> workload = () -> work.workload(order.lab());
        boolean current = Htmx.fingerprint(workload.get()).equals(seen);
        answers.record(List.of(statement), caller.name());
        Workload now = workload.get();
        return Response.ok(Templates.entered(
                        order.lab(),
                        order,
                        statement.value() == null
                                ? ""
                                : Wording.answer(
                                        order.domain().format(order.domain().parseGiven(statement.value()))),
                        now.count(),
                        current ? Htmx.fingerprint(now) : ""))
                .build();
    }

    /** A decline needs its reason.  */
    @POST
    @Path("labs/{lab}/review")
    public Response review(
            @RestPath String lab,
            @RestForm @DefaultValue("") String reference,
            @RestForm @DefaultValue("") String verdict,
            @RestForm @DefaultValue("") String reason,
            @RestForm @DefaultValue("") String seen) {
        Order order = work.order(lab, reference);
        if (!verdict.matches("accept|decline|decline-all") || (!verdict.equals("accept") && reason.isBlank())) {
            throw new InvalidInputException("Accept it, or give the reason why you decline.");
        }
        Statement own = Statement.of(
                        order,
                        AnswersRecorded.Kind.RESULT,
                        verdict.equals("accept") ? "pass" : "fail",
                        Reference.parse(reference).orElseThrow().attempt())
                .because(reason);
        if (!verdict.equals("decline-all")) {
            return enter(order, own, seen);
        }
        answers.record(unordered.declineDonor(order, reason), caller.name());
        return Htmx.done("/labs/" + lab, Done.RECORDED);
    }

    @POST
    @Path("labs/{lab}/unordered")
    public Response unordered(
            @RestPath String lab,
            @RestForm @DefaultValue("") String campaign,
            @RestForm @DefaultValue("") String id,
            @RestForm @DefaultValue("") String value) {
        labs.toAnswerFor(lab);
        Statement statement = Statement.of(
                labs.toAnswerCampaign(campaign),
                new GivenAnswer(Lines.trim(id), Numbers.plain(Lines.trim(value)), null, null, null));
        answers.record(unordered.admit(campaign, List.of(statement), List.of()), caller.name());
        return Htmx.done("/labs/" + lab, Done.RECORDED);
    }

    @POST
    @Path("labs/{lab}/lost")
    public Response lost(
            @RestPath String lab,
            @RestForm @DefaultValue("") String reference,
            @RestForm @DefaultValue("") String seen) {
        // Of this attempt alone: a second click must not also fail the retry that the first has caused.
        Order order = work.order(lab, reference);
        return enter(
                order,
                Statement.of(
                        order,
                        AnswersRecorded.Kind.FAILURE,
                        null,
                        Reference.parse(reference).orElseThrow().attempt()),
                seen);
    }

    @POST
    @Path("labs/{lab}/take-back")
    public Response takeBack(
            @RestPath String lab, @RestForm @DefaultValue("") String reference, @RestForm int sequence) {
        Order order = work.order(lab, reference);
        answers.takeBack(order, sequence, caller.name());
        return Htmx.done("/labs/" + lab, Done.TAKEN_BACK);
    }

    @POST
    @Path("labs/{lab}/rehearsal")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public TemplateInstance rehearse(
            @RestPath String lab, @RestForm @Nullable FileUpload sheet, @RestForm boolean correct) {
        List<Statement> statements = statements(lab, sheet, correct);
        List<Change> changes = changes(statements);
        return Templates.rehearsal(
                lab,
                changes.stream().limit(MOST_SHOWN).toList(),
                changes.size(),
                statements.size() - changes.size(),
                Htmx.fingerprint(changes));
    }

    @POST
    @Path("labs/{lab}/sheet")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response record(
            @RestPath String lab,
            @RestForm @Nullable FileUpload sheet,
            @RestForm boolean correct,
            @RestForm @DefaultValue("") String seen) {
        List<Statement> statements = statements(lab, sheet, correct);
        if (!Htmx.fingerprint(changes(statements)).equals(seen)) {
            throw Refusal.conflict("What this sheet would record has changed since you looked. Choose it again.");
        }
        answers.record(statements, caller.name());
        return Htmx.done("/labs/" + lab, Done.RECORDED);
    }

    private List<Statement> statements(String lab, @Nullable FileUpload sheet, boolean correct) {
        labs.toAnswerFor(lab);
        if (sheet == null || !Uploads.chosen(sheet)) {
            throw new InvalidInputException("Choose the filled-in sheet first.");
        }
        return sheets.ofLab(Input.of(sheet.fileName(), Uploads.bytes(sheet)), lab, correct);
    }

    private List<Change> changes(List<Statement> statements) {
        List<AnswerRecorder.Step> steps = answers.rehearse(statements).stream()
                .filter(step -> step.after() != null)
                .toList();
        Map<String, PendingQuery> tests = work.tests(
                steps.stream().map(step -> requireNonNull(step.before()).id()).toList());
        return steps.stream()
                .map(step -> {
                    Order.Progress before = requireNonNull(step.before()).progress();
                    return new Change(
                            step.statement().line(),
                            requireNonNull(
                                    tests.get(requireNonNull(step.before()).id())),
                            requireNonNull(step.statement().value()),
                            Wording.answer(requireNonNull(requireNonNull(step.after())
                                    .order()
                                    .progress()
                                    .value())),
                            before.state() == OrderState.ANSWERED
                                    ? Wording.answer(requireNonNull(before.value()))
                                    : "");
                })
                .toList();
    }

    @POST
    @Path("held/{number}/dismiss")
    public Response dismiss(@RestPath long number) {
        work.dismiss(number);
        return Htmx.done("/held", Done.DISMISSED);
    }

    @POST
    @Path("held/{number}/restore")
    public Response restore(@RestPath long number) {
        work.restore(number);
        return Htmx.done("/held", Done.RESTORED);
    }
}
