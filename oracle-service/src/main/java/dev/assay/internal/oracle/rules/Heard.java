package dev.assay.internal.oracle.rules;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a person's word on an order must reckon with.
 *
 * @param last the number of the last finding about its subject
 * @param values those that the findings of its latest attempt were read as
 */
public record Heard(long last, Set<Long> values) {
    public static final Heard NOTHING = new Heard(0, Set.of());

    /** From the order's own findings, and those of the other orders with its subject. */
    public static Heard of(Order order, List<StoredFinding> own, Stream<StoredFinding> others) {
        return new Heard(
                Stream.concat(own.stream(), others)
                        .mapToLong(StoredFinding::number)
                        .max()
                        .orElse(0),
                own.stream()
                        .filter(each -> each.attempt() == order.attempt()
                                && each.reading().scope() != Reading.Scope.IGNORED)
                        .flatMap(each -> Stream.ofNullable(each.reading().value()))
                        .collect(Collectors.toSet()));
    }
}
