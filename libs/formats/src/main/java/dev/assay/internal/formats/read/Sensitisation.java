package dev.assay.internal.formats.read;

import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.KidneyPool;
import java.math.BigDecimal;

/** Turns a file's cPRA figures into chances that a crossmatch passes. They come as 0.85 or as 85. */
public record Sensitisation(Reading reading) {
    public double chance(BigDecimal cpra) {
        double given = cpra.doubleValue();
        if (given < 0 || given > 100) {
            throw new InvalidInputException("cPRA (" + cpra + ") must lie between 0 and 1, or 0 and 100.");
        }
        if (reading.options.p().isEmpty()) {
            reading.noticeOnce(
                    "The chance that a crossmatch passes follows the recipient's cPRA band. Override it with the option p.",
                    "cpra");
            if (given > 1) {
                reading.noticeOnce(
                        "A cPRA above 1 is taken as a percentage, and any other as a fraction: 1 is 100%.",
                        "cpra scale");
            }
        }
        return KidneyPool.passChance(given > 1 ? given / 100 : given);
    }
}
