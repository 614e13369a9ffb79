package dev.assay.internal.formats.json;

import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.model.Constraints;
import dev.assay.internal.model.Problem;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** How one kind of constraints is written in {@code assay/1}. */
interface Kind<C extends Constraints> {
    /** Reads the constraints of one document. */
    interface Parser {
        /** Takes the next item's own keys, and returns the id that it has if it gives none; empty if it must give one. */
        default String item(Node item) {
            return "";
        }

        /** Reads what refers to items, once they are all known. What it returns is called only if there is no fault. */
        Supplier<Constraints> finish();
    }

    String name();

    Class<C> type();

    List<String> itemKeys();

    List<String> topKeys();

    Parser parser(JsonDocument document, Reading reading);

    /** The top-level members. A {@link Stream} is written as a list with an element on each line. */
    Map<String, Object> top(C constraints, Problem problem);

    Map<String, Object> item(C constraints, int item);
}
