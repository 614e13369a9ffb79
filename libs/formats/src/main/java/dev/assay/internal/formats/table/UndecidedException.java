package dev.assay.internal.formats.table;

import dev.assay.internal.model.InvalidInputException;
import java.util.List;

/** A table has columns or rows that could change the plan, and only the user can say what they are. */
public final class UndecidedException extends InvalidInputException {
    private static final long serialVersionUID = 1;

    private final transient List<String> ignoring;

    public UndecidedException(String message, List<String> ignoring) {
        super(message);
        this.ignoring = List.copyOf(ignoring);
    }

    /** What the option columns needs to leave them all out. */
    public List<String> ignoring() {
        return ignoring;
    }
}
