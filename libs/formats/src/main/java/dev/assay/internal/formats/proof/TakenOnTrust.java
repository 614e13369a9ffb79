package dev.assay.internal.formats.proof;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.contract.report.ProgrammeReport;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.contract.report.Verification;
import dev.assay.internal.contract.report.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** What a proof file says that neither the problem nor the proof can confirm. docs/proofs.md has the same list. */
final class TakenOnTrust {
    private static final int MOST_NAMED = 10;

    private final List<Verification.Trusted> all = new ArrayList<>();

    private TakenOnTrust() {}

    static List<Verification.Trusted> of(ProofFile file) {
        Report report = file.report();
        TakenOnTrust trust = new TakenOnTrust();
        trust.add(
                "the "
                        + Wording.count(
                                report.queries().stream()
                                        .filter(query -> query.value() != null)
                                        .count(),
                                "answer")
                        + " that the file lists, that there are no others, and that "
                        + (report.simulated() ? "they are simulated" : "a real lab gave them"),
                "queries",
                "simulated");
        trust.named(
                "answers from another run, or corrections of known ones",
                List.copyOf(requireNonNullElse(report.carried(), Map.<String, String>of())
                        .keySet()),
                "carried");
        trust.named("answers that are suspended", report.suspended(), "suspended");
        trust.named("known passes that count no longer", report.expired(), "expired");
        trust.named("items that are withdrawn", report.withdrawn(), "withdrawn");
        ProgrammeReport programme = report.programme();
        if (programme != null) {
            trust.named("donors who have withdrawn", programme.withdrawnDonors(), "programme.withdrawnDonors");
            trust.named("transplants that are locked", programme.locked(), "programme.locked");
            trust.named(
                    "why these are unmatched",
                    programme.unmatched().stream()
                            .map(ProgrammeReport.Unmatched::recipient)
                            .toList(),
                    "programme.unmatched.reason");
        }
        trust.add(
                "which campaign and revision this is, and whether it still stands",
                "campaign",
                "revision",
                "superseded",
                "scenario");
        trust.add(
                "how the campaign went: its method, rounds and cost, and why it stopped unless it is certified",
                "family",
                "strategy",
                "method",
                "stopReason",
                "rounds",
                "progress",
                "queryCost",
                "possibleQueries");
        if (Stream.of(
                        report.likelyBound(),
                        report.confidence(),
                        report.forecast(),
                        report.learned(),
                        report.trueValue())
                .anyMatch(Objects::nonNull)) {
            trust.add(
                    "what is called likely or an estimate, which has no proof",
                    "likelyBound",
                    "confidence",
                    "forecast",
                    "learned",
                    "trueValue");
        }
        trust.named(
                "fields that this version does not know",
                file.unknownFields(),
                file.unknownFields().toArray(String[]::new));
        return trust.all;
    }

    private void add(String statement, String... fields) {
        all.add(new Verification.Trusted(List.of(fields), statement));
    }

    private void named(String what, List<String> names, String... fields) {
        if (!names.isEmpty()) {
            add(what + ": " + Wording.some(names, MOST_NAMED), fields);
        }
    }
}
