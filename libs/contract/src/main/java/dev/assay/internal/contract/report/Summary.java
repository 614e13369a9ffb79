package dev.assay.internal.contract.report;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What was understood of a problem file.
 *
 * @param paperIterations the paper's T; null at ε = 0, where there is none
 * @param mapping of a table: the role of each column, and the rows that are left out, as the option columns takes them
 */
public record Summary(
        String format,
        String family,
        int items,
        int possibleQueries,
        String constraints,
        String rounding,
        String guarantee,
        @Nullable Long paperIterations,
        boolean paperIterationsCounted,
        int doubtfulOffers,
        List<String> mapping,
        List<String> warnings) {

    public List<String> lines() {
        String iterations = paperIterations == null
                ? "none at epsilon 0; its strategies run until nothing is left to ask"
                : paperIterations + (paperIterationsCounted ? " iterations" : " iterations, as an order of magnitude");
        return Stream.of(
                        "Format:      " + format,
                        mapping.isEmpty() ? "" : "Mapping:     " + String.join(", ", mapping),
                        "Family:      " + family,
                        "Items:       " + items + ", of which " + possibleQueries + " could be tested",
                        "Constraints: " + constraints,
                        "Rounding:    " + rounding,
                        "Guarantee:   " + guarantee,
                        "Paper's T:   " + iterations,
                        doubtfulOffers == 0 ? "" : "In doubt:    " + doubtNote() + Wording.LIST_DOUBTFUL)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    public String doubtNote() {
        return Wording.doubtfulOffers(doubtfulOffers);
    }
}
