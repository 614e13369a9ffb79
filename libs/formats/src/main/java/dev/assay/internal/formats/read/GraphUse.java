package dev.assay.internal.formats.read;

import dev.assay.internal.model.InvalidInputException;
import java.util.Arrays;
import java.util.Locale;

/** What is to be packed in a graph. */
public enum GraphUse {
    MATCHING,
    BIPARTITE,
    STABLE_SET,
    FOREST;

    public static final String CHOICES = "matching, bipartite, stable-set or forest";

    static GraphUse parse(String label) {
        return Arrays.stream(values())
                .filter(use ->
                        use.name().toLowerCase(Locale.ROOT).replace('_', '-').equals(label))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("as (" + label + ") must be " + CHOICES + "."));
    }
}
