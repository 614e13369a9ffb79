package dev.assay.internal.engine.years;

import dev.assay.internal.model.Problem;
import java.time.LocalDate;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Who would be there at each run of a programme if it never transplanted anybody. So it is the same under every policy. */
public interface Timeline {
    /** One run's pool, with each recipient's day of listing in its rules.
     *
     * @param sensitised the recipients with a cPRA of {@value Timeline#SENSITISED} or more
     */
    record Moment(LocalDate day, Problem pool, Set<String> sensitised) {}

    int SENSITISED = 85;

    /** In the order of their days. */
    Stream<Moment> moments();

    /** Whether this arc has really passed. Empty if nobody knows. */
    default Optional<Boolean> result(String arc) {
        return Optional.empty();
    }
}
