package dev.assay.internal.planner.console;

import dev.assay.internal.contract.programme.PeriodReport;
import java.util.List;

/** Transplants and those still waiting, as a pair of bars for each group, in SVG's units. */
public record BarChart(String title, List<PeriodReport.Cohort> groups) {
    private static final int LONGEST = 250;
    private static final int ROW = 40;

    public int height() {
        return ROW * groups.size();
    }

    public int top(int row) {
        return ROW * row;
    }

    public int length(int count) {
        return LONGEST
                * count
                / groups.stream()
                        .mapToInt(group -> Math.max(group.transplants(), group.stillWaiting()))
                        .reduce(1, Math::max);
    }
}
