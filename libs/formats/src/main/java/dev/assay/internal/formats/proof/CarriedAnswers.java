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

/** Takes a report's word for the answers that its campaign took over from an earlier one. */
final class CarriedAnswers {
    private CarriedAnswers() {}

    /** None may take the place of a result that the problem itself knows. Those that count no longer are left out. */
    static Problem apply(Problem problem, Report report) {
        if (report.carried() == null) {
            return problem;
        }
        List<Item> items = new ArrayList<>(problem.items());
        Set<String> expired = new HashSet<>(report.expired());
        report.carried().forEach((id, value) -> {
            int item = problem.indexOf(id);
            Rejection.unless(item >= 0, "The problem has no item '" + id + "'");
            try {
                long answer = problem.domain(item).parse(String.valueOf(value));
                Rejection.unless(
                        problem.item(item).known().orElse(answer) == answer,
                        "The carried answer of '" + id + "' is not the problem's");
                if (!expired.contains(id)) {
                    items.set(item, problem.item(item).withKnown(answer));
                }
            } catch (InvalidInputException e) {
                throw new Rejection("For '" + id + "', " + e.getMessage());
            }
        });
        return problem.with(items);
    }
}
