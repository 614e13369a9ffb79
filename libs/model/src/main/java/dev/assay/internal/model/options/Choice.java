package dev.assay.internal.model.options;

import java.util.Locale;

/** One of the values of an option that has only a few. */
public interface Choice {
    String name();

    /** For a form. */
    String title();

    /** As it is written in an option. */
    default String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
