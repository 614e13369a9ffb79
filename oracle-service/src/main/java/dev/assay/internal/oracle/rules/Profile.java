package dev.assay.internal.oracle.rules;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What one campaign's lists say of a person that a pass depends on.
 *
 * @param statedAt when that campaign was submitted, or its register changed, in milliseconds since 1970
 * @param values by kind, such as typing or antibodies
 */
public record Profile(String campaignId, String programme, long statedAt, Map<String, List<String>> values) {
    /** The first kind of which the later one has a value that this one lacks. A kind that only one of them states says nothing. */
    Optional<String> changeIn(Profile later) {
        return values.keySet().stream()
                .sorted()
                .filter(kind ->
                        !requireNonNull(values.get(kind)).containsAll(later.values.getOrDefault(kind, List.of())))
                .findFirst();
    }
}
