package dev.assay.internal.formats.kidney;

import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.KidneyPool;
import java.util.Optional;

/** Says why a pool has an arc, or lacks it. */
public final class ArcExplanation {
    private ArcExplanation() {}

    /** For an arc written as its donor, a greater-than sign and its recipient. Names may hold that sign too. */
    public static String of(String arc, KidneyPool pool, Reading reading) {
        ArcNames names = new ArcNames(pool, reading.options.exactNames());
        for (int sign = arc.indexOf('>'); sign >= 0; sign = arc.indexOf('>', sign + 1)) {
            String donor = arc.substring(0, sign).strip();
            String recipient = arc.substring(sign + 1).strip();
            Optional<int[]> arcs = names.between(donor, recipient);
            if (arcs.filter(found -> found.length > 0).isPresent()) {
                return "The pool has the arc " + arc + ".";
            }
            Optional<String> reason =
                    reading.whyAbsent(donor, recipient).or(() -> arcs.map(none -> "the file lists none"));
            if (reason.isPresent()) {
                return "There is no arc " + arc + ": " + reason.get() + ".";
            }
        }
        throw new InvalidInputException(
                "explain (" + arc + ") must name a donor and a recipient of the pool, like D1>R2.");
    }
}
