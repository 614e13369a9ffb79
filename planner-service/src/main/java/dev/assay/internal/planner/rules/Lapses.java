package dev.assay.internal.planner.rules;

import java.util.List;

/** The offers and the donors of a run that its programme's register no longer has. */
public record Lapses(List<String> items, List<String> donors) {
    public static final Lapses NONE = new Lapses(List.of(), List.of());
}
