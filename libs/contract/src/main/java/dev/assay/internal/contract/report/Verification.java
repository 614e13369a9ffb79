package dev.assay.internal.contract.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/**
 * What {@code assay verify} found. Where a check fails before they are known, the figures are 0.
 *
 * @param provenBound what holds without a solver's word
 * @param faults what does not hold, or could not be confirmed
 */
public record Verification(
        boolean verified,
        int revision,
        BigDecimal value,
        BigDecimal upperBound,
        boolean boundRestsOnSolver,
        BigDecimal provenBound,
        List<String> faults,
        List<String> notes) {
    public static Verification failed(String fault) {
        return new Verification(
                false,
                0,
                BigDecimal.ZERO,
                BigDecimal.ZERO,
                false,
                BigDecimal.ZERO,
                List.of(sentence(fault)),
                List.of());
    }

    public static String sentence(String message) {
        return Character.toUpperCase(message.charAt(0)) + message.substring(1) + (message.endsWith(".") ? "" : ".");
    }

    public List<String> lines() {
        if (!verified) {
            return Stream.concat(Stream.of("Not verified."), faults.stream()).toList();
        }
        String proven = "Verified: revision " + revision + " is feasible and sure of " + value.toPlainString()
                + ", and no plan could exceed " + provenBound.toPlainString() + ".";
        return boundRestsOnSolver
                ? List.of(
                        proven,
                        "The report's bound of " + upperBound.toPlainString()
                                + " rests on the integer solver's word, which cannot be checked. So does its certificate.")
                : List.of(proven);
    }
}
