package dev.assay.internal.oracle.rules;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * All that one campaign has heard of a subject.
 *
 * @param runName null once the campaign is deleted
 * @param people for each of its people by name, what every campaign's lists say of them
 */
public record Testimony(
        Order order,
        List<StoredFinding> findings,
        String programme,
        @Nullable String runName,
        Map<String, List<Profile>> people) {
    /** In words. */
    String source() {
        return runName == null ? "a run that has been deleted" : "campaign " + order.campaignId();
    }

    /** When it last heard anything, in milliseconds since 1970. */
    long heardAt() {
        return findings.stream().mapToLong(StoredFinding::at).reduce(decidedAt(), Math::max);
    }

    private long decidedAt() {
        PersonsDecision decision = order.basis().decision();
        return decision == null ? 0 : decision.at();
    }

    /** Whether a person spoke here after all that the other had heard. */
    boolean decidedAfter(Testimony other) {
        PersonsDecision decision = order.basis().decision();
        return decision != null
                && decision.at() > other.decidedAt()
                && other.findings.stream().allMatch(finding -> finding.number() <= decision.covers());
    }

    boolean overrules(Testimony other) {
        return decidedAfter(other) && requireNonNull(order.basis().decision()).overrules();
    }

    /** Says what has changed since a test at that time, going by each programme's latest lists. A person who confirms the pass knows those up to then. */
    Optional<String> changeSince(long testedAt) {
        PersonsDecision decision = order.basis().decision();
        long confirmedAt = decision != null && decision.overrules() ? decision.at() : 0;
        return people.entrySet().stream()
                .flatMap(person -> change(person.getValue(), testedAt, confirmedAt).stream()
                        .map(kind -> "Since the test, there is news of the " + kind + " of " + person.getKey() + "."))
                .sorted()
                .findFirst();
    }

    private Optional<String> change(List<Profile> profiles, long testedAt, long confirmedAt) {
        Comparator<Profile> inTime = Comparator.comparingLong(Profile::statedAt);
        long openedAt = profiles.stream()
                .filter(each -> each.campaignId().equals(order.campaignId()))
                .mapToLong(Profile::statedAt)
                .findAny()
                .orElse(0);
        // A known result may be older than its campaign, and then goes by the first lists after it.
        Optional<Profile> basis = confirmedAt > 0
                ? profiles.stream()
                        .filter(each ->
                                each.statedAt() <= confirmedAt && !each.values().isEmpty())
                        .max(inTime)
                : profiles.stream()
                        .filter(each -> each.statedAt() >= Math.min(testedAt, openedAt)
                                && !each.values().isEmpty())
                        .min(inTime);
        return basis.flatMap(then -> profiles.stream()
                .filter(each ->
                        each.statedAt() > then.statedAt() && !each.values().isEmpty())
                .collect(Collectors.toMap(Profile::programme, each -> each, BinaryOperator.maxBy(inTime), TreeMap::new))
                .values()
                .stream()
                .flatMap(latest -> then.changeIn(latest).stream())
                .findFirst());
    }
}
