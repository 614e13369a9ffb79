package dev.assay.internal.formats.kidney;

import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.KidneyPool;
import java.util.stream.IntStream;

/** Says why a pool has an arc, or lacks it. */
public final class ArcExplanation {
    private ArcExplanation() {}

    /** For an arc written as its donor, a greater-than sign and its recipient. Names may hold that sign too. */
    public static String of(String arc, KidneyPool pool, Reading reading) {
        for (int sign = arc.indexOf('>'); sign >= 0; sign = arc.indexOf('>', sign + 1)) {
            int donor = pool.donors().indexOf(arc.substring(0, sign).strip());
            int recipient = pool.recipients().indexOf(arc.substring(sign + 1).strip());
            if (donor >= 0 && recipient >= 0) {
                boolean present = IntStream.range(0, pool.donorOf().length)
                        .anyMatch(item -> pool.donorOf()[item] == donor && pool.recipientOf()[item] == recipient);
                return present
                        ? "The pool has the arc " + arc + "."
                        : "There is no arc " + arc + ": "
                                + reading.whyAbsent(
                                        pool.donors().get(donor),
                                        pool.recipients().get(recipient)) + ".";
            }
        }
        throw new InvalidInputException(
                "explain (" + arc + ") must name a donor and a recipient of the pool, like D1>R2.");
    }
}
