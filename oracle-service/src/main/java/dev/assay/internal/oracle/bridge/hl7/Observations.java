package dev.assay.internal.oracle.bridge.hl7;

import static java.util.stream.Collectors.joining;

import dev.assay.internal.oracle.rules.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Turns a report's OBX segments into findings.
 *
 * @param codes the tests that the lab's settings name, if any
 * @param orderCode what Assay orders
 */
record Observations(List<String> codes, String orderCode) {
    /** Not begun, not sought, or a detail of the order. */
    private static final Set<String> NO_RESULT = Set.of("I", "N", "O");

    private static final Set<String> UNVERIFIED = Set.of("P", "R", "S");
    private static final Set<String> FINISHED = Set.of("", "F", "C");

    /** Of a coded field's two identifiers, the one that the settings know. */
    String code(Segment segment, int field) {
        String alternate = segment.get(field, 4);
        return Stream.of(segment.get(field), alternate)
                .filter(this::isTest)
                .findFirst()
                .or(() -> Stream.of(segment.get(field), alternate, segment.get(field, 2))
                        .filter(code -> !code.isEmpty())
                        .findFirst())
                .orElse("?");
    }

    boolean isTest(String code) {
        return code.equalsIgnoreCase(orderCode) || codes.stream().anyMatch(code::equalsIgnoreCase);
    }

    boolean isOfTest(OrderGroup.Observation observation) {
        return isTest(code(observation.obx(), 3));
    }

    List<Finding> of(OrderGroup report, String messageId, String reference, boolean cancelled) {
        // What follows an SPM describes the specimen, unless it can only be a result out of place.
        boolean onlyResults = codes.isEmpty() && report.observations.stream().allMatch(each -> each.specimen() != null);
        List<Finding> findings = new ArrayList<>();
        for (OrderGroup.Observation observation : report.observations) {
            boolean ofTest = isOfTest(observation);
            String status = observation.obx().code(11);
            boolean takenBack = ofTest && !status.equals("O") && report.status().matches("[CM]");
            if ((observation.specimen() != null && !ofTest && !onlyResults)
                    || (NO_RESULT.contains(status) && !takenBack)) {
                continue;
            }
            List<Segment> specimens = report.specimensOf(observation);
            String part = part(report, observation.obx(), specimens);
            for (ObxValue reading : ObxValue.of(observation.obx())) {
                Stated stated = cancelled
                        ? new Stated(Finding.Status.FAILED, reading)
                        : state(report.status(), status, reading);
                findings.add(Finding.of(
                                messageId,
                                reference,
                                code(observation.obx(), 3),
                                stated.status(),
                                stated.reading().number(),
                                stated.reading().terms(),
                                report.issued())
                        .measured(
                                stated.reading().comparator(), stated.reading().unit())
                        .inPart(part)
                        .about(
                                report.patients(),
                                specimens.stream()
                                        .flatMap(Observations::placerIds)
                                        .toList()));
            }
        }
        return findings;
    }

    private record Stated(Finding.Status status, ObxValue reading) {}

    /** A result is only as final as both it and its report say. */
    private static Stated state(String ofReport, String own, ObxValue reading) {
        if (own.matches("[WDX]")) {
            return new Stated(own.equals("X") ? Finding.Status.FAILED : Finding.Status.WITHDRAWN, reading);
        }
        boolean corrected = own.matches("[CA]") || ofReport.matches("[CM]");
        if (!FINISHED.contains(ofReport) || UNVERIFIED.contains(own) || NO_RESULT.contains(own)) {
            // The old value no longer holds, and the new one does not yet.
            return corrected
                    ? new Stated(Finding.Status.CORRECTED, reading.obscured("corrected, but not final"))
                    : new Stated(Finding.Status.PRELIMINARY, reading);
        }
        if (!own.matches("[FUCA]")) {
            return new Stated(Finding.Status.FINAL, reading.obscured("OBX-11 is missing or unknown"));
        }
        if (own.equals("U") && reading.isEmpty()) {
            return new Stated(Finding.Status.CONFIRMED, reading);
        }
        return new Stated(corrected ? Finding.Status.CORRECTED : Finding.Status.FINAL, reading);
    }

    /** Made only of what stays the same whatever else a message holds, so that one serum's correction replaces no other's. */
    private static String part(OrderGroup report, Segment obx, List<Segment> specimens) {
        Stream<String> subId = obx.repetitions(4).stream().map(Segment.Value::whole);
        Stream<String> child = report.isChild()
                ? Stream.concat(report.fillers().stream(), report.placers().stream())
                        .limit(1)
                        .map(number -> "order " + number)
                : Stream.of();
        Stream<String> sera = specimens.stream()
                .flatMap(spm -> Stream.concat(spm.all(2, 1).stream(), spm.all(2, 2).stream())
                        .limit(1))
                .distinct()
                .sorted()
                .map(id -> "specimen " + id);
        return Stream.of(subId, child, sera)
                .flatMap(Function.identity())
                .filter(text -> !text.isEmpty())
                .collect(joining(", "));
    }

    /** An aliquot that the lab has made is known by its parent. */
    private static Stream<String> placerIds(Segment spm) {
        return (spm.get(2).isEmpty() ? spm.all(3, 1) : spm.all(2, 1)).stream();
    }
}
