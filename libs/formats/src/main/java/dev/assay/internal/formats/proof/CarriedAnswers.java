package dev.assay.internal.formats.proof;

import dev.assay.internal.audit.Rejection;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.Problem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Takes a report's word for the answers that count in its campaign, though it did not order their tests. */
final class CarriedAnswers {
    private CarriedAnswers() {}

    /** One may correct a pass that the problem itself knows, but never a fail. Those that count no longer are left out. */
    static Problem apply(Problem problem, Report report) {
        if (report.carried() == null) {
            return problem;
        }
        List<Item> items = new ArrayList<>();
        Set<String> expired = new HashSet<>(report.expired());
        report.carried().forEach((id, value) -> {
            int item = problem.tests().find(id);
            Rejection.unless(item >= 0, "The problem has no item '" + id + "'");
            try {
                long answer = problem.domain(item).parse(String.valueOf(value));
                Rejection.unless(
                        problem.item(item).known().orElse(answer) == answer || problem.knownToPass(item),
                        "The carried answer of '" + id
                                + "' is not the problem's. If its known result was corrected, correct that here too");
                if (!expired.contains(id)) {
                    items.add(problem.item(item).withKnown(answer));
                }
            } catch (InvalidInputException e) {
                throw new Rejection("For '" + id + "', " + e.getMessage());
            }
        });
        return problem.changing(items);
    }
}
