package dev.assay.internal.oracle.actions;

import dev.assay.internal.contract.events.AnswersRecorded;
import dev.assay.internal.formats.AnswerSheet;
import dev.assay.internal.formats.table.Numbers;
import dev.assay.internal.formats.text.Faults;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.Domain;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.oracle.rules.Order;
import dev.assay.internal.oracle.rules.Reference;
import dev.assay.internal.oracle.rules.Statement;
import dev.assay.internal.oracle.store.OracleStore;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes filled-in sheets. */
@ApplicationScoped
public class Sheets {
    private final OracleStore store;
    private final AnswerRecorder answers;
    private final UnorderedResults unordered;

    Sheets(OracleStore store, AnswerRecorder answers, UnorderedResults unordered) {
        this.unordered = unordered;
        this.store = store;
        this.answers = answers;
    }

    /** One campaign's sheet, in which rows go by id. */
    public List<Statement> ofCampaign(Input sheet, String campaignId, boolean corrections) {
        return read(sheet, corrections, order -> order.campaignId().equals(campaignId), Optional.of(campaignId));
    }

    /** A lab's worklist, in which rows go by reference, since they may be of several campaigns. */
    public List<Statement> ofLab(Input sheet, String lab, boolean corrections) {
        return read(sheet, corrections, order -> order.lab().equals(lab), Optional.empty());
    }

    /** Where a row has both, reference and id must agree: a spreadsheet may have turned 007 into 7, or sorted one column alone. */
    private List<Statement> read(
            Input sheet, boolean corrections, Predicate<Order> inScope, Optional<String> campaignId) {
        Faults faults = new Faults(sheet);
        List<AnswerSheet.FilledRow> entries = AnswerSheet.read(sheet, faults);
        Map<String, Order> orders = store.query(tables -> tables.orders()
                .byIds(entries.stream()
                        .flatMap(entry -> Reference.parse(entry.reference()).stream())
                        .map(Reference::orderId)
                        .toList()));
        List<Statement> statements = new ArrayList<>();
        for (AnswerSheet.FilledRow entry : entries) {
            Optional<Order> order = Reference.parse(entry.reference())
                    .map(reference -> orders.get(reference.orderId()))
                    .filter(inScope);
            Optional<String> owner = entry.reference().isEmpty() ? campaignId : order.map(Order::campaignId);
            if (owner.isEmpty()) {
                faults.add(
                        entry.line(),
                        "the reference '" + entry.reference()
                                + "' is not one of these orders. Fill in the sheet that Assay gave out.");
            } else if (order.filter(found -> !found.itemId().equals(entry.testId()))
                    .isPresent()) {
                faults.add(
                        entry.line(),
                        "the id '" + entry.testId() + "' does not go with its reference, which is for '"
                                + order.orElseThrow().itemId() + "'. Put the id back.");
            } else {
                statements.add(new Statement(
                        owner.get(),
                        entry.testId(),
                        corrections ? AnswersRecorded.Kind.CORRECTION : AnswersRecorded.Kind.RESULT,
                        entry.value(),
                        corrections
                                ? Statement.BY_HAND
                                : Reference.parse(entry.reference())
                                        .map(Reference::attempt)
                                        .orElse(Statement.BY_HAND),
                        entry.line(),
                        null,
                        ""));
            }
        }
        campaignId.ifPresent(id -> unordered.admit(
                id,
                statements,
                entries.stream()
                        .filter(entry ->
                                entry.check().isEmpty() && entry.reference().isEmpty())
                        .map(AnswerSheet.FilledRow::testId)
                        .toList()));
        List<Statement> all = corrections ? statements : averaged(statements);
        List<AnswerRecorder.Step> steps = answers.rehearse(all);
        requireAgreement(steps, faults);
        steps.stream()
                .filter(step -> step.fault() != null)
                .forEach(step -> faults.add(
                        step.statement().line(), "'" + step.statement().itemId() + "': " + step.fault()));
        try {
            return faults.finish(() -> all);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.getMessage() + "\nNothing was recorded.", e);
        }
    }

    /** Several readings of one measurement are replicates, and their mean is its result. */
    private List<Statement> averaged(List<Statement> statements) {
        return statements.stream()
                .collect(Collectors.groupingBy(
                        each -> List.of(each.campaignId(), each.itemId(), each.attempt()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .flatMap(same -> same.size() == 1
                        ? same.stream()
                        : mean(same).map(Stream::of).orElseGet(same::stream))
                .toList();
    }

    /** Empty for a crossmatch, if a row has a fault of its own, and for both ends of the range, which are a pass and a fail. */
    private Optional<Statement> mean(List<Statement> replicates) {
        Statement first = replicates.get(0);
        Order order = store.query(tables -> tables.orders().byItem(first.campaignId(), List.of(first.itemId())))
                .get(first.itemId());
        if (order == null
                || order.domain().passOrFail()
                || !replicates.stream().allMatch(each -> Numbers.isNumber(String.valueOf(each.value())))) {
            return Optional.empty();
        }
        try {
            List<Long> readings = replicates.stream()
                    .map(each -> order.domain().parseGiven(String.valueOf(each.value())))
                    .toList();
            if (readings.containsAll(
                    List.of(order.domain().low(), order.domain().high()))) {
                return Optional.empty();
            }
            long mean = Domain.mean(readings);
            return Optional.of(new Statement(
                    first.campaignId(),
                    first.itemId(),
                    first.kind(),
                    order.domain().format(mean),
                    first.attempt(),
                    first.line(),
                    null,
                    ""));
        } catch (InvalidInputException e) {
            return Optional.empty();
        }
    }

    /** A later row would otherwise correct an earlier one, and nobody would know which was meant. */
    private static void requireAgreement(List<AnswerRecorder.Step> steps, Faults faults) {
        Map<List<String>, Integer> lines = new HashMap<>();
        for (AnswerRecorder.Step step : steps) {
            Statement row = step.statement();
            Integer earlier = lines.putIfAbsent(List.of(row.campaignId(), row.itemId()), row.line());
            if (earlier != null && step.after() != null && row.kind() == AnswersRecorded.Kind.CORRECTION) {
                faults.add(row.line(), "'" + row.itemId() + "' has another value on line " + earlier + ". Keep one.");
            }
        }
    }
}
