package dev.assay.internal.engine.campaign;

import dev.assay.internal.model.InvalidInputException;
import java.util.Arrays;
import java.util.Locale;

/** The ways to choose queries. */
public enum StrategyName {
    FRUGAL,
    PAPER_ADAPTIVE,
    PAPER_NONADAPTIVE;

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static StrategyName parse(String label) {
        return Arrays.stream(values())
                .filter(strategy -> strategy.label().equals(label))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "there is no strategy '" + label + "'. Use frugal, paper-adaptive or paper-nonadaptive."));
    }
}
