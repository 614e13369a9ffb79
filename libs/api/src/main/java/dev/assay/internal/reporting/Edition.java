package dev.assay.internal.reporting;

import dev.assay.internal.contract.report.Origin;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.contract.report.Scenario;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a report says beside its outcome.
 *
 * @param revision 0 for a plan that is none
 * @param before the earlier revisions, whose exchanges keep their numbers
 */
public record Edition(
        int revision,
        boolean simulated,
        @Nullable Origin campaign,
        @Nullable Scenario scenario,
        List<String> expired,
        Map<String, String> carried,
        List<Report> before) {
    /** Of a campaign in one process. */
    public static Edition first(boolean simulated) {
        return new Edition(1, simulated, null, null, List.of(), Map.of(), List.of());
    }

    public Edition supposing(Scenario supposed, Report plan) {
        return new Edition(
                0,
                simulated,
                campaign,
                supposed,
                expired,
                carried,
                Stream.concat(before.stream(), Stream.of(plan)).toList());
    }
}
