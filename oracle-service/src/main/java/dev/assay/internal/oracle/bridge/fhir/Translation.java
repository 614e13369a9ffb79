package dev.assay.internal.oracle.bridge.fhir;

import dev.assay.internal.oracle.bridge.fhir.Snapshot.Fetched;
import dev.assay.internal.oracle.rules.Finding;
import dev.assay.internal.oracle.rules.Finding.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hl7.fhir.r4.model.CodeableConcept;
import org.hl7.fhir.r4.model.DiagnosticReport;
import org.hl7.fhir.r4.model.Observation;
import org.hl7.fhir.r4.model.ServiceRequest;
import org.hl7.fhir.r4.model.Task;
import org.jspecify.annotations.Nullable;

/** Says what each resource of a snapshot reports, in the light of the report and the panels that list it. */
record Translation(Dialect dialect, String reference, Snapshot snapshot, Subjects subjects) {
    /** One value in a resource. */
    private record Piece(String name, String code, FhirValue reading) {}

    List<Draft> drafts() {
        List<Draft> drafts = new ArrayList<>();
        for (Fetched entry : snapshot.entries()) {
            snapshot.attempt(() -> drafts.addAll(drafts(entry)));
            Status status = status(entry);
            if (entry.resource() instanceof DiagnosticReport && ends(status)) {
                drafts.add(ofOrder(entry.key(), status, "report " + word(entry), Times.changed(entry.resource())));
            }
        }
        for (Task task : snapshot.tasks) {
            if (FhirOrders.ENDED.contains(FhirOrders.status(task))) {
                drafts.add(ofOrder(Links.key(task), Status.FAILED, FhirOrders.status(task), Times.changed(task)));
            }
        }
        for (ServiceRequest request : snapshot.requests) {
            String word = Links.text(request.getStatusElement().getValueAsString());
            if (word.matches("revoked|entered-in-error")
                    && snapshot.tasks.stream().anyMatch(task -> !FhirOrders.ENDED.contains(FhirOrders.status(task)))) {
                drafts.add(ofOrder(Links.key(request), Status.FAILED, "request " + word, Times.changed(request)));
            }
        }
        return drafts;
    }

    Draft ofOrder(String source, Status status, String remark, @Nullable Long time) {
        Origin origin = Origin.of(source);
        Finding finding = Finding.ofOrder(origin.messageId(), reference, status, remark);
        return new Draft(origin, finding.issuedAt(time), time, false);
    }

    private List<Draft> drafts(Fetched entry) {
        List<Fetched> above = snapshot.above(entry);
        // Of several reports, the latest speaks. At the same moment, the one that takes back does.
        Optional<Fetched> report = above.stream()
                .filter(holder -> holder.resource() instanceof DiagnosticReport)
                .max(Comparator.<Fetched, @Nullable Long>comparing(Translation::changed, Times.ORDER)
                        .thenComparing(holder -> ends(status(holder))));
        List<Fetched> panels = above.stream()
                .filter(holder -> holder.resource() instanceof Observation)
                .toList();
        List<Fetched> holders = Stream.concat(report.stream(), panels.stream()).toList();
        Status status = status(entry, holders);
        List<Piece> pieces = entry.resource() instanceof Observation observation
                ? pieces(observation, panels)
                : conclusions((DiagnosticReport) entry.resource());
        if (word(entry).equals("registered")
                && pieces.stream().allMatch(piece -> piece.reading().isEmpty())) {
            return List.of();
        }
        Long changed = changed(entry);
        Long stated = Times.stated(entry.resource());
        for (Fetched holder : holders) {
            changed = Times.later(changed, changed(holder));
            stated = stated == null ? Times.stated(holder.resource()) : stated;
        }
        Subjects.Named named =
                subjects.of(Stream.concat(Stream.of(entry), holders.stream()).toList());
        String holder = holders.isEmpty() ? "" : holders.get(0).key();
        String task =
                snapshot.tasks.stream().map(Links::key).sorted().findFirst().orElse("");
        List<Draft> drafts = new ArrayList<>();
        for (Piece piece : pieces) {
            Origin origin = new Origin(entry.key(), piece.name(), holder, task);
            FhirValue reading = piece.reading();
            Finding finding = Finding.of(
                            origin.messageId(),
                            reference,
                            piece.code(),
                            status,
                            reading.number(),
                            reading.terms(),
                            Times.earlier(stated, changed))
                    .inPart(origin.part())
                    .measured(reading.comparator(), reading.unit())
                    .about(named.patients(), named.specimens());
            drafts.add(new Draft(origin, finding, changed, status == Status.PRELIMINARY && status != status(entry)));
        }
        return drafts;
    }

    private List<Piece> pieces(Observation observation, List<Fetched> panels) {
        String own = dialect.code(observation.getCode());
        String code = panels.stream()
                .map(panel -> dialect.code(((Observation) panel.resource()).getCode()))
                .filter(panel -> dialect.needs(panel) && !dialect.names(own))
                .findFirst()
                .orElse(own);
        List<Piece> pieces = new ArrayList<>();
        Map<String, Integer> counts = new HashMap<>();
        for (Observation.ObservationComponentComponent component : observation.getComponent()) {
            String inner = dialect.code(component.getCode());
            int count = counts.merge(inner, 1, Integer::sum);
            pieces.add(new Piece(
                    count == 1 ? inner : inner + "/" + count,
                    dialect.names(code) && !dialect.names(inner) ? code : inner,
                    FhirValue.of(
                            dialect,
                            component.getValue(),
                            component.getDataAbsentReason(),
                            component.getInterpretation())));
        }
        FhirValue whole = FhirValue.of(
                dialect, observation.getValue(), observation.getDataAbsentReason(), observation.getInterpretation());
        boolean leftToOthers = observation.hasHasMember()
                || (observation.hasComponent()
                        && (!dialect.needs(code) || pieces.stream().anyMatch(piece -> dialect.needs(piece.code()))));
        if (!whole.isEmpty() || !leftToOthers) {
            pieces.add(0, new Piece("", code, whole));
        }
        return pieces;
    }

    private List<Piece> conclusions(DiagnosticReport report) {
        List<Piece> pieces = new ArrayList<>();
        for (CodeableConcept conclusion : report.getConclusionCode()) {
            pieces.add(new Piece(
                    "conclusion-" + (pieces.size() + 1),
                    dialect.code(report.getCode()),
                    FhirValue.of(dialect, conclusion, new CodeableConcept(), List.of())));
        }
        return pieces;
    }

    /** A result stands no further than whatever lists it. */
    private static Status status(Fetched entry, List<Fetched> holders) {
        Set<Status> all = EnumSet.of(status(entry));
        for (Fetched holder : holders) {
            // A report that was corrected once does not make a correction of every later change.
            if (status(holder) != Status.CORRECTED || Times.ORDER.compare(changed(holder), changed(entry)) >= 0) {
                all.add(status(holder));
            }
        }
        return Stream.of(Status.WITHDRAWN, Status.FAILED, Status.PRELIMINARY, Status.CORRECTED)
                .filter(all::contains)
                .findFirst()
                .orElse(Status.FINAL);
    }

    private static Status status(Fetched entry) {
        return switch (word(entry)) {
            // What is appended leaves the rest as it was, so it replaces nothing.
            case "final", "appended" -> Status.FINAL;
            case "amended", "corrected" -> Status.CORRECTED;
            case "cancelled" -> Status.FAILED;
            case "entered-in-error" -> Status.WITHDRAWN;
            default -> Status.PRELIMINARY;
        };
    }

    private static boolean ends(Status status) {
        return status == Status.WITHDRAWN || status == Status.FAILED;
    }

    private static String word(Fetched entry) {
        return Links.text(
                entry.resource() instanceof Observation observation
                        ? observation.getStatusElement().getValueAsString()
                        : ((DiagnosticReport) entry.resource())
                                .getStatusElement()
                                .getValueAsString());
    }

    private static @Nullable Long changed(Fetched entry) {
        Long changed = Times.changed(entry.container());
        return changed == null ? Times.changed(entry.resource()) : changed;
    }
}
