package dev.assay.internal.contract.programme;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.assay.internal.contract.report.Wording;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a programme achieved in a period, both ends included. It counts only what is on record.
 *
 * @param transplants to recipients of the register
 * @param stillWaiting at the end of the period, with those who are on hold
 * @param medianWaitDays of those who received
 * @param tests every attempt that was ordered
 * @param failures why offers came to nothing
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record PeriodReport(
        String programme,
        boolean simulated,
        @Nullable String from,
        @Nullable String to,
        int runs,
        int transplants,
        int giftsToWaitingList,
        int stillWaiting,
        @Nullable Long medianWaitDays,
        int tests,
        BigDecimal testCost,
        @Nullable BigDecimal testsPerTransplant,
        @Nullable BigDecimal costPerTransplant,
        List<Cohort> byCpra,
        List<Cohort> byBloodGroup,
        List<Cohort> byCentre,
        List<Cohort> byWait,
        List<Failure> failures,
        List<Patient> received,
        List<Patient> waiting) {
    /** Recipients who are alike in one way. */
    public record Cohort(
            String name,
            int transplants,
            int stillWaiting,
            @Nullable Long medianWaitDays) {}

    /** The kind is failed test, declined, withdrawn or fell through. */
    public record Failure(String kind, String reason, int count) {}

    /** A recipient. Donor and day are empty for one who still waits. */
    public record Patient(
            String name, String cpra, String bloodGroup, String centre, long daysWaited, String donor, String day) {}

    public String period() {
        return from == null && to == null
                ? "over all its time"
                : (from == null ? "up" : "from " + from) + (to == null ? " on" : " to " + to);
    }

    /** The headline figures, by their titles. */
    public Map<String, String> figures() {
        Map<String, String> figures = new LinkedHashMap<>();
        figures.put("Transplants", Integer.toString(transplants));
        figures.put("Gifts to the waiting list", Integer.toString(giftsToWaitingList));
        figures.put("Still waiting", Integer.toString(stillWaiting));
        figures.put("Median days to a transplant", Objects.toString(medianWaitDays, "none"));
        figures.put("Runs", Integer.toString(runs));
        figures.put("Tests", Integer.toString(tests));
        figures.put("Cost of tests", testCost.toPlainString());
        figures.put("Tests for each transplant", Objects.toString(testsPerTransplant, "none"));
        figures.put("Cost for each transplant", Objects.toString(costPerTransplant, "none"));
        return figures;
    }

    /** By what their groups differ in. */
    public Map<String, List<Cohort>> breakdowns() {
        Map<String, List<Cohort>> all = new LinkedHashMap<>();
        all.put("cPRA", byCpra);
        all.put("Blood group", byBloodGroup);
        all.put("Centre", byCentre);
        all.put("Time waited", byWait);
        return all;
    }

    public List<String> lines() {
        List<String> lines = new ArrayList<>(simulated ? List.of(Wording.SIMULATED) : List.of());
        lines.add("Programme " + programme + ", " + period() + ":");
        figures().forEach((title, figure) -> lines.add("  " + title + ": " + figure));
        breakdowns()
                .forEach((title, groups) -> groups.forEach(group ->
                        lines.add(title + " " + group.name + ": " + Wording.count(group.transplants, "transplant")
                                + ", " + group.stillWaiting + " still waiting")));
        failures.forEach(failure -> lines.add("Offers lost, " + failure.kind
                + (failure.reason.isEmpty() ? "" : " (" + failure.reason + ")") + ": " + failure.count));
        return lines;
    }
}
