package dev.assay.internal.formats.read;

import dev.assay.internal.formats.table.Numbers;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.KidneyPool;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns a file's cPRA figures into chances that a crossmatch passes. They come as 0.85 or as 85, and all of them together decide which. */
public final class Sensitisation {
    private static final BigDecimal JUST_BELOW = new BigDecimal("0.9999");

    private final Reading reading;
    private final Map<String, Double> bare = new HashMap<>();
    private final Map<String, Double> percentages = new HashMap<>();
    private boolean aboveOne;
    private boolean fractions;

    public Sensitisation(Reading reading) {
        this.reading = reading;
    }

    /** Notes a figure under a key of the caller's. One that was written with a percent sign is a fraction already. */
    public void add(String key, BigDecimal cpra, boolean percentSign) {
        double given = cpra.doubleValue();
        if (given < 0 || given > (percentSign ? 1 : 100)) {
            throw new InvalidInputException("cPRA (" + cpra + ") must lie between 0 and 1, or 0 and 100.");
        }
        (percentSign ? percentages : bare).put(key, given);
        aboveOne |= given > 1;
        fractions |= !percentSign && given > 0 && given < 1;
    }

    /** From a cell, which may say that the figure is above 99 or below 1. Says whether it had one. */
    public boolean addWritten(String key, String cell) {
        if (NameSpellings.mayBeMissing(cell)) {
            return false;
        }
        String figure = cell.replaceAll("^[<>≤≥~]=?\\s*|\\+$", "");
        BigDecimal cpra = Decimals.number(Numbers.plain(figure, mark -> Optional.of(true)), "cPRA");
        boolean below = cell.startsWith("<");
        add(key, below ? cpra.multiply(JUST_BELOW) : cpra, figure.endsWith("%"));
        aboveOne |= below && !figure.endsWith("%") && cpra.compareTo(BigDecimal.ONE) >= 0;
        return true;
    }

    private boolean isInPercent(String key) {
        return bare.containsKey(key) && (aboveOne || (!percentages.isEmpty() && !fractions));
    }

    /** In percent, once all figures are in. */
    public Optional<BigDecimal> percent(String key) {
        return Optional.ofNullable(bare.getOrDefault(key, percentages.get(key)))
                .map(given -> BigDecimal.valueOf(given)
                        .movePointRight(isInPercent(key) ? 0 : 2)
                        .stripTrailingZeros());
    }

    /** Once all figures are in. Null for a key that has none. */
    public @Nullable Double chance(String key) {
        Double given = bare.getOrDefault(key, percentages.get(key));
        if (given == null) {
            return null;
        }
        boolean inPercent = isInPercent(key);
        if (reading.options.p().isEmpty()) {
            reading.noticeOnce(
                    "The chance that a crossmatch passes follows the recipient's cPRA band. Override it with the option p.",
                    "cpra");
            if (inPercent) {
                reading.noticeOnce("All cPRA figures are taken as percentages: 1 is 1%.", "cpra scale");
            }
        }
        return KidneyPool.passChance(inPercent ? given / 100 : given);
    }
}
