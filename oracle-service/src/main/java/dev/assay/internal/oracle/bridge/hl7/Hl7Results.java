package dev.assay.internal.oracle.bridge.hl7;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.assay.internal.oracle.rules.Finding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads what a message says of results, and of orders that the lab has ended. */
final class Hl7Results {
    private static final Set<String> OF_RESULTS = Set.of("ORU", "OUL");
    private static final Set<String> OF_ORDERS = Set.of("ORL", "ORR", "ACK", "OML", "ORM", "OSU");
    /** ORC-1: not accepted, cancelled or discontinued. */
    private static final Set<String> ENDING_CONTROLS = Set.of("UA", "OC", "CA", "CR", "OD", "DC", "DR");
    /** ORC-5: cancelled, discontinued, not found or replaced. */
    private static final Set<String> ENDING_STATUSES = Set.of("CA", "DC", "ER", "RP");

    private final Hl7Message message;
    private final Observations observations;
    private final OrderGroups reports;
    private final String messageId;
    private final String type;
    private final String fingerprint;

    Hl7Results(Hl7Message message, Observations observations) {
        this.message = message;
        this.observations = observations;
        reports = new OrderGroups(message);
        messageId = message.header().get(10);
        type = message.header().code(9);
        fingerprint = message.fingerprint();
    }

    boolean isOfKnownType() {
        return OF_RESULTS.contains(type) || OF_ORDERS.contains(type);
    }

    /** Why it cannot be read whole; empty if it can. */
    String flaw() {
        if (!message.flaw().isEmpty()) {
            return message.flaw();
        }
        if (!isOfKnownType()) {
            return "its type is not one of results or orders";
        }
        if (reports.patientsUnclear()) {
            return "it is not plain which PID goes with which order";
        }
        boolean homeless = (references().size() != 1
                        && reports.strays().stream().anyMatch(observations::isOfTest))
                || reports.all().stream().anyMatch(report -> report.references().contains("") && holdsTest(report));
        if (homeless && !References.within(message.text()).isEmpty()) {
            return "a result in it stands under no placer number";
        }
        return OF_ORDERS.contains(type) && reports.all().stream().anyMatch(this::holdsTest)
                ? "it has results, but is not of a type for them"
                : "";
    }

    private boolean holdsTest(OrderGroup report) {
        return report.observations.stream()
                .anyMatch(each ->
                        observations.isOfTest(each) && !each.obx().code(11).matches("[INO]"));
    }

    private List<String> references() {
        return reports.all().stream()
                .flatMap(report -> report.references().stream())
                .distinct()
                .toList();
    }

    List<Finding> findings() {
        String flaw = flaw();
        if (!flaw.isEmpty()) {
            return unclearOnes(flaw);
        }
        Map<OrderGroup, List<Finding>> results = new HashMap<>();
        List<Finding> findings = new ArrayList<>(strays());
        Set<OrderGroup> telling = new HashSet<>();
        for (OrderGroup report : reports.all()) {
            List<Finding> own = OF_RESULTS.contains(type)
                    ? observations.of(
                            report,
                            messageId,
                            report.references().get(0),
                            !ending(report).isEmpty())
                    : List.of();
            results.put(report, own);
            report.lineage().filter(elder -> tells(elder, own)).forEach(telling::add);
        }
        for (OrderGroup report : reports.all()) {
            findings.addAll(ofReport(report, results.getOrDefault(report, List.of()), telling.contains(report)));
        }
        return numbered(findings);
    }

    /** Whether these findings can be what a report's correction consists of. A comment alone cannot. */
    private boolean tells(OrderGroup report, List<Finding> findings) {
        boolean ofOurTests = !observations.codes().isEmpty()
                && (!report.isChild() || observations.isTest(observations.code(report.obr, 4)));
        return findings.stream()
                .anyMatch(finding -> finding.status() != Finding.Status.CONFIRMED
                        && (!ofOurTests || observations.isTest(finding.code())));
    }

    /** Observations under no order go to the message's only order, and else to a person. */
    private List<Finding> strays() {
        OrderGroup nobodys = new OrderGroup(Segment.absent());
        boolean adopted = references().size() == 1;
        reports.strays().stream()
                .filter(stray -> stray.specimen() == null || observations.isOfTest(stray))
                .forEach((adopted ? reports.all().get(0) : nobodys).observations::add);
        return observations.of(nobodys, messageId, "", false);
    }

    private List<Finding> ofReport(OrderGroup report, List<Finding> own, boolean telling) {
        List<String> references = report.references();
        if (references.size() > 1) {
            return references.stream()
                    .map(reference -> unclear(reference, "one report names two orders", report.issued()))
                    .toList();
        }
        List<Finding> findings = new ArrayList<>(own);
        String ending = ending(report);
        if (!ending.isEmpty()) {
            String test = observations.code(report.obr, 4);
            boolean ofOneTest =
                    report.isChild() && observations.codes().stream().anyMatch(test::equalsIgnoreCase);
            findings.add(Finding.of(
                            messageId,
                            references.get(0),
                            ofOneTest ? test : "",
                            Finding.Status.FAILED,
                            null,
                            List.of(ending),
                            report.issued())
                    .about(report.patients(), List.of()));
        } else if (report.obr.code(25).matches("[CM]") && !telling) {
            findings.add(unclear(references.get(0), "the report is corrected, but has no result", report.issued()));
        }
        return findings;
    }

    /** What says that the order has ended without a result; empty if nothing does. */
    private String ending(OrderGroup report) {
        String control = report.orc.code(1);
        // Answers to Assay's own messages are for Reply to read.
        if (OF_ORDERS.contains(type)
                && (control.matches("CR|DR|UC") || Reply.subject(message).isPresent())) {
            return "";
        }
        if (ENDING_CONTROLS.contains(control)) {
            return "ORC-1 " + control;
        }
        if (ENDING_STATUSES.contains(report.orc.code(5))) {
            return "ORC-5 " + report.orc.code(5);
        }
        return report.status().matches("[XDW]") ? "OBR-25 " + report.status() : "";
    }

    /** Nothing of a flawed message counts, and no pass of an order that it names is left standing. */
    private List<Finding> unclearOnes(String flaw) {
        Map<String, Finding> unclearOnes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (OrderGroup report : reports.all()) {
            report.references().stream()
                    .filter(reference -> !reference.isEmpty())
                    .forEach(
                            reference -> unclearOnes.putIfAbsent(reference, unclear(reference, flaw, report.issued())));
        }
        // A bill, say, names an order and says nothing of its result.
        if (isOfKnownType()
                || !message.flaw().isEmpty()
                || message.named("OBX").findAny().isPresent()) {
            References.within(message.text())
                    .forEach(reference -> unclearOnes.putIfAbsent(reference, unclear(reference, flaw, null)));
        }
        return List.copyOf(unclearOnes.values());
    }

    /** Gives each of the lab's own order numbers, with the reference that it stands beside. */
    void fillerNumbers(BiConsumer<String, String> reader) {
        for (OrderGroup report : reports.all()) {
            report.references().stream()
                    .filter(References::isOurs)
                    .forEach(reference -> report.allFillers().forEach(number -> reader.accept(number, reference)));
        }
    }

    /** A lab may use its numbers again, so a report that has no other gives no answer. But it may correct a pass. */
    List<Finding> doubtsByFillerNumber(Function<String, List<String>> references) {
        return reports.all().stream()
                .filter(report -> report.references().stream().noneMatch(References::isOurs))
                .filter(report -> !report.observations.isEmpty()
                        || !ending(report).isEmpty()
                        || report.status().matches("[CM]"))
                .flatMap(report -> report.allFillers()
                        .flatMap(number -> references.apply(number).stream())
                        .map(reference ->
                                unclear(reference, "it names the order only by the lab's own number", report.issued())))
                .distinct()
                .toList();
    }

    /** The fingerprint makes a second such message news, and the same one again a repeat. */
    private Finding unclear(String reference, String why, @Nullable Long issued) {
        return Finding.ofOrder(
                        messageId, reference, Finding.Status.FINAL, "unclear message " + fingerprint + ": " + why)
                .issuedAt(issued);
    }

    /**
     * Results that nothing else tells apart are numbered, the first too: a later correction of just one of them cannot say
     * which it means, and so must replace none.
     */
    private static List<Finding> numbered(List<Finding> findings) {
        Function<Finding, List<String>> place = finding -> List.of(finding.reference(), finding.code(), finding.part());
        Predicate<Finding> valued = finding -> !finding.code().isEmpty()
                && finding.status() != Finding.Status.WITHDRAWN
                && finding.status() != Finding.Status.FAILED;
        Map<List<String>, Long> counts = findings.stream().filter(valued).collect(groupingBy(place, counting()));
        Map<List<String>, Integer> seen = new HashMap<>();
        List<Finding> numbered = new ArrayList<>();
        for (Finding finding : findings) {
            List<String> key = place.apply(finding);
            numbered.add(
                    valued.test(finding) && counts.getOrDefault(key, 0L) > 1
                            ? finding.inPart("#" + seen.merge(key, 1, Integer::sum) + " " + finding.part())
                            : finding);
        }
        return numbered;
    }
}
