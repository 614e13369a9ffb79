package dev.assay.internal.model;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What a problem says of its tests beyond its items.
 *
 * @param others what each arc must pass beside its crossmatch
 * @param sharedCosts by kind, such as donor: what is paid once in a round for each of that kind whose items are tested, in millionths
 * @param known results of those other checks from beforehand, by the test's id
 */
public record Checks(List<Check> others, Map<String, Long> sharedCosts, Map<String, Known> known) {
    public static final Checks NONE = new Checks(List.of(), Map.of(), Map.of());
    private static final int MOST = 8;

    /** A result, and when it was had. */
    public record Known(boolean passed, Optional<Instant> at) {}

    public Checks {
        others = List.copyOf(others);
        sharedCosts = Collections.unmodifiableMap(new TreeMap<>(sharedCosts));
        known = Collections.unmodifiableMap(new TreeMap<>(known));
        if (others.size() > MOST
                || others.stream()
                                .map(Check::name)
                                .filter(Check::isOther)
                                .distinct()
                                .count()
                        < others.size()) {
            throw new InvalidInputException(
                    "give up to " + MOST + " checks beside the crossmatch, each with a name of its own.");
        }
    }

    public Checks knowing(Map<String, Known> results) {
        return new Checks(others, sharedCosts, results);
    }
}
