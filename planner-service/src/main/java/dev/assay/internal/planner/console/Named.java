package dev.assay.internal.planner.console;

import dev.assay.internal.contract.http.Selection;
import dev.assay.internal.formats.text.Lines;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Role;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** What a form says of one person or item: what kind, and the name. */
final class Named {
    private Named() {}

    /** An empty name selects nothing. */
    static Selection selection(String what, String name, List<String> items, String reason) {
        if (!what.equals("item")
                && Arrays.stream(Role.values()).map(Role::label).noneMatch(what::equals)) {
            throw new InvalidInputException("Choose from the list what the name is of.");
        }
        Function<String, List<String>> as =
                kind -> what.equals(kind) && !name.isBlank() ? List.of(Lines.clean(name)) : List.of();
        return new Selection(
                Stream.concat(items.stream(), as.apply("item").stream()).toList(),
                as.apply("participant"),
                as.apply("donor"),
                as.apply("recipient"),
                as.apply("left"),
                as.apply("right"),
                reason,
                null);
    }
}
