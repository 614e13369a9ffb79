package dev.assay.internal.contract.report;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.assay.internal.model.Standing;
import dev.assay.internal.model.Units;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a plan gives, as it is put into words wherever one is summed up or compared. A kidney plan leads with its transplants, and a
 * ranked one has every level, by name.
 *
 * @param value the first level's, if there are levels
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Worth(
        BigDecimal value,
        @Nullable Integer transplants,
        @Nullable List<LevelResult> levels,
        @Nullable Goal goal) {
    public static Worth of(long value, @Nullable Standing standing, Units units) {
        return new Worth(
                units.total(value),
                standing == null ? null : standing.transplants(),
                LevelResult.of(standing),
                Goal.of(units));
    }

    public static Worth of(Report report) {
        return new Worth(
                report.value(),
                report.cycles() == null ? null : report.selected().size(),
                report.levels(),
                report.goal());
    }

    /** To follow "sure of". */
    public String text() {
        if (transplants == null) {
            return value.toPlainString();
        }
        return Wording.count(transplants, "transplant")
                + (levels != null
                        ? levels.stream()
                                .map(level -> level.name() + " " + level.value().toPlainString())
                                .collect(joining(", ", " (", ")"))
                        : countsTransplants() ? "" : " (worth " + value.toPlainString() + ")");
    }

    private boolean countsTransplants() {
        return transplants != null && value.compareTo(BigDecimal.valueOf(transplants)) == 0;
    }

    /** The same, with what is possible. */
    public String against(@Nullable BigDecimal upperBound) {
        if (upperBound == null) {
            return text() + ", with no bound";
        }
        if (transplants == null) {
            return value.toPlainString() + (goal != null && goal.least() ? ", at least " : ", at most ")
                    + upperBound.toPlainString() + " possible";
        }
        return Wording.count(transplants, "transplant")
                + (levels != null
                        ? levels.stream().map(LevelResult::against).collect(joining(", ", "; ", ""))
                        : ", worth " + value.toPlainString() + " of at most " + upperBound.toPlainString());
    }

    /** What is possible, alone. */
    public String bounds(@Nullable BigDecimal upperBound) {
        return upperBound == null
                ? "no bound"
                : levels == null
                        ? upperBound.toPlainString()
                        : levels.stream()
                                .map(level -> level.name() + " " + level.bound().toPlainString())
                                .collect(joining(", "));
    }

    /** Of the bound, on its weakest level, and rounded down. */
    public BigDecimal share(@Nullable BigDecimal upperBound) {
        if (upperBound == null || goal != null) {
            return upperBound == null ? BigDecimal.ZERO : Units.share(value, upperBound);
        }
        return requireNonNullElse(levels, List.of(new LevelResult("", value, upperBound))).stream()
                .map(LevelResult::share)
                .reduce(BigDecimal.ONE, BigDecimal::min);
    }

    /** A sentence with no full stop. */
    public String changeTo(Worth after) {
        String subject = transplants == null ? "The value" : "The plan";
        return text().equals(after.text())
                ? subject + " stays at " + text()
                : subject + " goes from " + text() + " to " + after.text();
    }
}
