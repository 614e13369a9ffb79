package dev.assay.internal.planner.rules;

import dev.assay.internal.contract.report.History;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Says of each withdrawn item what took it out. */
public final class Departures {
    private Departures() {}

    /**
     * By the item's id, as a clause.
     *
     * @param decided the entries for the decisions of other runs, whose reasons are those of the withdrawals that they cause
     */
    public static Map<String, String> inWords(List<History.Entry> withdrawals, List<History.Entry> decided) {
        Map<String, String> kinds = new HashMap<>();
        decided.forEach(entry -> {
            kinds.put(entry.reason(), entry.value());
            kinds.put(entry.reason() + entry.id(), entry.value());
        });
        return withdrawals.stream()
                .collect(Collectors.toMap(
                        History.Entry::id,
                        entry -> clause(
                                entry,
                                kinds.getOrDefault(
                                        entry.reason() + entry.value(), kinds.getOrDefault(entry.reason(), "")))));
    }

    private static String clause(History.Entry entry, String kind) {
        String who = entry.value();
        if (who.isEmpty()) {
            return entry.id() + " is withdrawn";
        }
        if (entry.reason().equals(RunDecision.REGISTER.inWords())) {
            return "a change in the register has taken their offers away";
        }
        return switch (kind) {
            case "scheduled" -> who + " is scheduled in another run";
            case "transplanted" -> "the transplant " + who + " has been done";
            case "declined" -> who + " was declined in another run";
            default -> who + " has withdrawn";
        };
    }
}
