package dev.assay.internal.oracle.bridge.fhir;

import dev.assay.internal.oracle.rules.Finding;
import dev.assay.internal.oracle.rules.Finding.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A server shows a state, and the rule weighs statements. This sets the state against what was heard: what is unchanged comes
 * again exactly as it was, what has changed gets the time of the change, and what is gone is withdrawn.
 *
 * @param whole whether everything could be fetched and read
 */
record Continuity(EarlierFindings heard, boolean whole) {
    private static final String UNREADABLE = "unreadable";

    List<Finding> findings(List<Draft> drafts) {
        List<Finding> results = new ArrayList<>();
        List<Draft> current = drafts.stream()
                .filter(draft -> !draft.code().isEmpty() && !(whole && unlisted(draft)))
                .toList();
        new Parts(heard, current).assign().forEach(draft -> results.add(continued(draft)));
        if (whole) {
            results.addAll(vanished(results));
        }
        List<Draft> ofOrder = new ArrayList<>(
                drafts.stream().filter(draft -> draft.code().isEmpty()).toList());
        if (!whole && heard.answered()) {
            Origin origin = Origin.of(UNREADABLE);
            Finding doubt = Finding.ofOrder(
                    origin.messageId(),
                    heard.findings().get(0).reference(),
                    Status.WITHDRAWN,
                    "Some of the lab's results cannot be read.");
            ofOrder.add(new Draft(origin, doubt, null, false));
        }
        if (ofOrder.isEmpty() && results.stream().noneMatch(this::contradicted)) {
            results.replaceAll(this::restated);
        }
        Long newest = Stream.concat(results.stream(), heard.findings().stream())
                .filter(finding -> !finding.code().isEmpty())
                .max(Comparator.<Finding, @Nullable Long>comparing(Finding::issued, Times.ORDER))
                .map(Finding::issued)
                .orElse(null);
        ofOrder.forEach(draft -> results.add(ofOrder(draft, newest)));
        results.sort(Comparator.<Finding, @Nullable Long>comparing(Finding::issued, Times.ORDER));
        return results;
    }

    /** Restating such a result would settle a contradiction that is for a person. */
    private boolean contradicted(Finding finding) {
        return finding.status() == Status.FINAL
                && heard.in(finding.code(), finding.part())
                        .anyMatch(other -> EarlierFindings.isFinal(other)
                                && !other.reading().equals(finding.reading()));
    }

    /** It was final in a report or panel, and now none lists it. */
    private boolean unlisted(Draft draft) {
        return draft.origin().holder().isEmpty()
                && !draft.ended()
                && heard.ofCode(draft.code())
                        .filter(EarlierFindings::isFinal)
                        .map(Origin::of)
                        .anyMatch(origin -> origin.precedes(draft.origin())
                                && !origin.holder().isEmpty());
    }

    private Finding continued(Draft draft) {
        Finding finding = withStatus(draft.finding(), status(draft));
        Finding last = heard.latest(finding.code(), finding.part()).orElse(null);
        if (last == null) {
            return finding;
        }
        Origin before = Origin.of(last);
        if (!before.precedes(draft.origin()) || !same(finding, last)) {
            return finding.issuedAt(
                    finding.status() == Status.WITHDRAWN
                            ? Times.later(draft.changed(), Times.justAfter(last.issued()))
                            : draft.changed());
        }
        // That a report now lists it is stored too, or it could not be missed there later.
        return before.holder().isEmpty() && !draft.origin().holder().isEmpty()
                ? finding.issuedAt(Times.justAfter(last.issued()))
                : last;
    }

    private Status status(Draft draft) {
        Finding finding = draft.finding();
        if (EarlierFindings.isFinal(finding) && !whole && !heard.answered()) {
            // What could not be read may say otherwise.
            return Status.PRELIMINARY;
        }
        // A lab that reopens a final result no longer stands behind it.
        Stream<Finding> earlier =
                draft.heldBack() ? heard.ofCode(finding.code()) : heard.in(finding.code(), finding.part());
        return finding.status() == Status.PRELIMINARY && earlier.anyMatch(EarlierFindings::isFinal)
                ? Status.WITHDRAWN
                : finding.status();
    }

    private List<Finding> vanished(List<Finding> present) {
        return heard.findings().stream()
                .filter(finding -> EarlierFindings.isFinal(finding)
                        && !Origin.of(finding).source().isEmpty())
                .filter(finding -> present.stream()
                        .noneMatch(other -> other.code().equals(finding.code())
                                && other.part().equals(finding.part())))
                .flatMap(finding -> heard.latest(finding.code(), finding.part()).stream())
                .distinct()
                .map(last -> last.status() == Status.WITHDRAWN
                        ? last
                        : Finding.of(
                                        last.messageId(),
                                        last.reference(),
                                        last.code(),
                                        Status.WITHDRAWN,
                                        null,
                                        List.of("The lab has deleted or unlinked this result."),
                                        Times.justAfter(last.issued()))
                                .inPart(last.part()))
                .toList();
    }

    /** Once all can be read again, the results come after the doubt that the bridge itself raised. */
    private Finding restated(Finding finding) {
        return heard.latest("", UNREADABLE)
                .map(doubt -> finding.issuedAt(Times.later(finding.issued(), Times.justAfter(doubt.issued()))))
                .orElse(finding);
    }

    /** A later report may replace one that was taken back. But no result outranks an order that is ended or unreadable now. */
    private Finding ofOrder(Draft draft, @Nullable Long newest) {
        String source = draft.origin().source();
        boolean lasting = !source.contains("DiagnosticReport/") && !source.contains("#");
        Finding finding = draft.finding().inPart(source.startsWith("Task/") && lasting ? "" : source);
        return heard.in("", finding.part())
                .filter(last -> same(finding, last)
                        && (!lasting || last.issued() == null || Times.ORDER.compare(last.issued(), newest) > 0))
                .findFirst()
                .orElse(lasting ? finding.issuedAt(Times.later(finding.issued(), Times.justAfter(newest))) : finding);
    }

    private static boolean same(Finding first, Finding second) {
        return copy(first, "", first.status())
                .issuedAt(null)
                .equals(copy(second, "", second.status()).issuedAt(null));
    }

    private static Finding withStatus(Finding finding, Status status) {
        return copy(finding, finding.messageId(), status);
    }

    private static Finding copy(Finding finding, String messageId, Status status) {
        return Finding.of(
                        messageId,
                        finding.reference(),
                        finding.code(),
                        status,
                        finding.number(),
                        finding.terms(),
                        finding.issued())
                .inPart(finding.part())
                .measured(finding.comparator(), finding.unit())
                .about(finding.patients(), finding.specimens());
    }
}
