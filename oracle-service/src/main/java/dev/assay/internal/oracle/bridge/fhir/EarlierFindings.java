package dev.assay.internal.oracle.bridge.fhir;

import dev.assay.internal.oracle.rules.Finding;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a lab has said of an attempt so far, in the order in which it was stored. */
record EarlierFindings(List<Finding> findings) {
    static boolean isFinal(Finding finding) {
        return finding.status() == Finding.Status.FINAL || finding.status() == Finding.Status.CORRECTED;
    }

    boolean answered() {
        return findings.stream().anyMatch(EarlierFindings::isFinal);
    }

    Stream<Finding> ofCode(String code) {
        return findings.stream().filter(finding -> finding.code().equals(code));
    }

    Stream<Finding> in(String code, String part) {
        return ofCode(code).filter(finding -> finding.part().equals(part));
    }

    Optional<Finding> latest(String code, String part) {
        return in(code, part)
                .reduce((best, next) -> Times.ORDER.compare(next.issued(), best.issued()) >= 0 ? next : best);
    }

    /** The result that came into a part last. */
    Optional<String> owner(String code, String part) {
        return in(code, part)
                .map(finding -> Origin.of(finding).source())
                .distinct()
                .reduce((first, last) -> last);
    }

    /** Whether a final result came from this resource, or was listed by it. */
    boolean wasFinal(String key) {
        return findings.stream()
                .filter(EarlierFindings::isFinal)
                .map(Origin::of)
                .anyMatch(
                        origin -> origin.source().equals(key) || origin.holder().equals(key));
    }

    /** Those that final results came from or were listed by. */
    Set<String> resources() {
        return findings.stream()
                .filter(EarlierFindings::isFinal)
                .map(Origin::of)
                .flatMap(origin -> Stream.of(origin.source(), origin.holder()))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    Optional<String> task() {
        return findings.stream()
                .map(finding -> Origin.of(finding).task())
                .filter(task -> !task.isEmpty())
                .reduce((first, last) -> last);
    }
}
