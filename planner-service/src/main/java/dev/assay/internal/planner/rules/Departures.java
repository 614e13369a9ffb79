package dev.assay.internal.planner.rules;

import dev.assay.internal.contract.report.History;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Says of each withdrawn item what took it out. */
public final class Departures {
    private Departures() {}

    /** By the item's id, as a clause. {@code elsewhere} has the decisions behind those that this run did not withdraw itself. */
    public static Map<String, String> inWords(List<History.Entry> withdrawals, Map<String, RunDecision> elsewhere) {
        return withdrawals.stream()
                .collect(Collectors.toMap(
                        History.Entry::id,
                        entry -> Optional.ofNullable(elsewhere.get(entry.id()))
                                .map(Departures::clause)
                                .orElse(
                                        entry.value().isEmpty()
                                                ? entry.id() + " is withdrawn"
                                                : entry.value() + " has withdrawn")));
    }

    private static String clause(RunDecision decision) {
        return switch (decision.kind()) {
            case WITHDRAWN -> decision.name() + " has withdrawn";
            case DECLINED -> decision.name() + " was declined in another run";
            case SCHEDULED -> decision.name() + " is scheduled in another run";
            case TRANSPLANTED -> "the transplant " + decision.name() + " has been done";
            case UNLISTED -> "a change in the register has taken offers away";
        };
    }
}
