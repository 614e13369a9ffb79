package dev.assay.internal.model;

import java.util.Locale;
import java.util.stream.Stream;

/** What another donor must be, for a recipient whose own donor is compatible. */
public enum ExchangeOnlyIf {
    YOUNGER("is younger"),
    BETTER_MATCH("has fewer HLA mismatches"),
    ANY("is as welcome");

    /** Follows the donor's name. */
    public final String phrase;

    ExchangeOnlyIf(String phrase) {
        this.phrase = phrase;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static ExchangeOnlyIf parse(String text) {
        return Stream.of(values())
                .filter(rule -> rule.label().equalsIgnoreCase(text.replaceAll("[ _]+", "-")))
                .findFirst()
                .orElseThrow(() ->
                        new InvalidInputException("'" + text + "' is no rule. Write younger, better-match or any."));
    }
}
