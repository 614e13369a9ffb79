package dev.assay.internal.contract.report;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What {@code assay verify} found. Where a check fails before they are known, the figures are 0.
 *
 * @param boundRestsOnSolver whether the file is an old one whose {@code upperBound} has only a solver's word. It is then not verified
 * @param provenBound what the proof gives
 * @param target the share of the bound that certifies, as the file states it
 * @param faults what does not hold, or could not be confirmed
 * @param warnings what must be read before the plan is acted on
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Verification(
        boolean verified,
        int revision,
        BigDecimal value,
        @Nullable BigDecimal upperBound,
        boolean boundRestsOnSolver,
        @Nullable BigDecimal provenBound,
        boolean certified,
        @Nullable BigDecimal target,
        @Nullable List<LevelResult> levels,
        List<String> faults,
        List<String> warnings,
        List<Trusted> takenOnTrust,
        List<String> notes,
        @Nullable Goal goal) {

    /** Fields of the file that no check could confirm, and what they say. */
    public record Trusted(List<String> fields, String statement) {}

    public static Verification failed(String fault) {
        return new Verification(
                false,
                0,
                BigDecimal.ZERO,
                BigDecimal.ZERO,
                false,
                BigDecimal.ZERO,
                false,
                null,
                null,
                List.of(sentence(fault)),
                List.of(),
                List.of(),
                List.of(),
                null);
    }

    public static String sentence(String message) {
        return Character.toUpperCase(message.charAt(0)) + message.substring(1) + (message.endsWith(".") ? "" : ".");
    }

    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        if (!verified) {
            lines.add("Not verified.");
            lines.addAll(faults);
            return lines;
        }
        lines.add("Verified: revision " + revision
                + (levels == null
                        ? " is feasible and sure of " + value.toPlainString() + ", "
                                + (goal != null
                                        ? goal.proven(value, provenBound)
                                        : "and no plan could exceed "
                                                + requireNonNull(provenBound).toPlainString())
                                + "."
                        : " is feasible, and its levels and their bounds are these."));
        requireNonNullElse(levels, List.<LevelResult>of()).forEach(level -> lines.add("  " + level.sentence()));
        if (target != null) {
            lines.add((certified ? "It is certified: it reaches" : "It is not certified. It was to reach")
                    + " its target of "
                    + target.movePointRight(2).stripTrailingZeros().toPlainString() + "% of the best possible.");
        }
        lines.addAll(warnings);
        lines.add("Taken on trust:");
        takenOnTrust.forEach(trusted -> lines.add("  " + trusted.statement()));
        return lines;
    }
}
