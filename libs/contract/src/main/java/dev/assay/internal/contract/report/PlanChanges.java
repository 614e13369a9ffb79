package dev.assay.internal.contract.report;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How one plan differs from another. A part is an exchange or an item.
 *
 * @param from the earlier revision; 0 for a plan that is none, as is {@code to}
 * @param before all its figures, as {@code after} has the later plan's. A what-if that an earlier release saved has neither
 * @param causes what happened in between, oldest first
 */
public record PlanChanges(
        int from,
        int to,
        BigDecimal valueBefore,
        BigDecimal valueAfter,
        @Nullable Worth before,
        @Nullable Worth after,
        int kept,
        List<Part> dropped,
        List<Part> added,
        List<String> causes) {
    /** One that has come or gone, and why. */
    public record Part(String name, List<String> items, String why) {}

    /** {@code news} has what befell an item in between, by its id, to follow its name in a sentence. */
    public static PlanChanges between(Report before, Report after, Map<String, String> news, List<String> causes) {
        Map<Set<String>, String> old = before.parts();
        Map<Set<String>, String> now = after.parts();
        List<Part> dropped =
                without(old, now, news, "Its own tests stand. It gave way to the best plan for what is known now.");
        return new PlanChanges(
                before.revision(),
                after.revision(),
                before.value(),
                after.value(),
                Worth.of(before),
                Worth.of(after),
                old.size() - dropped.size(),
                dropped,
                without(now, old, news, "It is part of the best plan for what is known now."),
                causes);
    }

    private static List<Part> without(
            Map<Set<String>, String> parts,
            Map<Set<String>, String> others,
            Map<String, String> news,
            String otherwise) {
        return parts.entrySet().stream()
                .filter(part -> !others.containsKey(part.getKey()))
                .map(part -> {
                    String why = part.getKey().stream()
                            .filter(news::containsKey)
                            .map(id -> id + " " + news.get(id) + ".")
                            .collect(joining(" "));
                    return new Part(part.getValue(), List.copyOf(part.getKey()), why.isEmpty() ? otherwise : why);
                })
                .toList();
    }

    public String sentence() {
        return requireNonNullElse(before, new Worth(valueBefore, null, null, null))
                        .changeTo(requireNonNullElse(after, new Worth(valueAfter, null, null, null)))
                + ": " + dropped.size() + " dropped, " + added.size() + " added, " + kept + " kept.";
    }

    public List<String> lines() {
        List<String> lines = new ArrayList<>(List.of(sentence()));
        dropped.forEach(part -> lines.add("  Dropped: " + part.name + ". " + part.why));
        added.forEach(part -> lines.add("  Added: " + part.name + ". " + part.why));
        if (!causes.isEmpty()) {
            lines.add("What happened in between:");
            causes.forEach(cause -> lines.add("  " + cause));
        }
        return lines;
    }
}
