package dev.assay.internal.oracle.http;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.contract.http.Arrivals;
import dev.assay.internal.contract.http.GivenAnswer;
import dev.assay.internal.contract.http.GivenAnswers;
import dev.assay.internal.contract.http.HeldResult;
import dev.assay.internal.contract.http.Page;
import dev.assay.internal.contract.http.PendingQuery;
import dev.assay.internal.contract.http.Receipt;
import dev.assay.internal.contract.http.RecordedResult;
import dev.assay.internal.contract.http.StoredTruth;
import dev.assay.internal.contract.routes.AnswerApi;
import dev.assay.internal.contract.routes.GivenOptions;
import dev.assay.internal.formats.AnswerSheet;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.OptionScope;
import dev.assay.internal.model.options.Settings;
import dev.assay.internal.oracle.actions.AnswerRecorder;
import dev.assay.internal.oracle.actions.LabAccess;
import dev.assay.internal.oracle.actions.LabWork;
import dev.assay.internal.oracle.actions.Sheets;
import dev.assay.internal.oracle.actions.UnorderedResults;
import dev.assay.internal.oracle.rules.Statement;
import dev.assay.internal.service.auth.Caller;
import dev.assay.internal.service.auth.Roles;
import jakarta.annotation.security.RolesAllowed;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Serves {@link AnswerApi}. */
@RolesAllowed({Roles.VIEWER, Roles.COORDINATOR, Roles.LAB})
public class AnswerRoutes implements AnswerApi {

    private final LabWork work;
    private final AnswerRecorder answers;
    private final LabAccess labs;
    private final Sheets sheets;
    private final UnorderedResults unordered;
    private final Caller caller;

    AnswerRoutes(
            LabWork work,
            AnswerRecorder answers,
            LabAccess labs,
            Sheets sheets,
            UnorderedResults unordered,
            Caller caller) {
        this.unordered = unordered;
        this.sheets = sheets;
        this.work = work;
        this.answers = answers;
        this.labs = labs;
        this.caller = caller;
    }

    @Override
    @RolesAllowed({Roles.VIEWER, Roles.COORDINATOR, Roles.LAB, Roles.SERVICE})
    public List<String> labs() {
        return labs.setUp();
    }

    @Override
    public Page<PendingQuery> worklist(String name, long after, int limit) {
        return work.open(name, "", after, limit, true);
    }

    @Override
    public Page<RecordedResult> recorded(String name, String search, long after, int limit) {
        return work.recorded(name, false, search, after, limit, true);
    }

    @Override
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

    @Override
    @RolesAllowed(Roles.COORDINATOR)
    public StoredTruth storeTruthSheet(InputStream body) throws IOException {
        return storeTruth(new GivenAnswers(AnswerSheet.read(Input.of("the sheet", body)).stream()
                .<@Nullable GivenAnswer>map(entry -> new GivenAnswer(entry.testId(), entry.value(), null, null, null))
                .toList()));
    }

    @Override
    public Arrivals arrivals(String id) {
        return new Arrivals(work.countAttempts(id));
    }

    @Override
    public Page<PendingQuery> pending(String id, long after, int limit) {
        return work.ofCampaign(id, after, limit);
    }

    @Override
    @RolesAllowed({Roles.COORDINATOR, Roles.LAB})
    public Receipt answer(String id, @Nullable GivenAnswers sheet) {
        List<Statement> statements = statements(labs.toAnswerCampaign(id), sheet);
        List<String> unnamed = requireNonNull(requireNonNull(sheet).answers()).stream()
                .flatMap(Stream::ofNullable)
                .filter(given -> given.check() == null && given.value() != null)
                .map(given -> String.valueOf(given.id()))
                .toList();
        return answers.record(unordered.admit(id, statements, unnamed), caller.name());
    }

    @Override
    @RolesAllowed({Roles.COORDINATOR, Roles.LAB})
    public Receipt answerSheet(String id, GivenOptions options, InputStream body) throws IOException {
        Settings settings = Settings.checked(options.byName(), Catalogue.of(OptionScope.SHEET));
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

    @Override
    public Page<HeldResult> held(long after, int limit) {
        return work.held(false, after, limit);
    }

    @Override
    @RolesAllowed({Roles.COORDINATOR, Roles.LAB})
    public void dismiss(long number) {
        work.dismiss(number);
    }

    private static List<Statement> statements(String campaignId, @Nullable GivenAnswers sheet) {
        if (sheet == null || sheet.answers() == null) {
            throw new InvalidInputException("The body needs a list 'answers'.");
        }
        return sheet.answers().stream()
                .map(entry -> Statement.of(campaignId, entry))
                .toList();
    }
}
