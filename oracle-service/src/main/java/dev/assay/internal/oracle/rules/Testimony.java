package dev.assay.internal.oracle.rules;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
    private static final Comparator<Profile> IN_TIME = Comparator.comparingLong(Profile::statedAt);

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

    /** Says what has changed since the ruling's test, going by each programme's latest lists. A person who confirms the pass knows those up to then. */
    Optional<String> changeSince(Ruling ruling) {
        return people.entrySet().stream()
                .flatMap(person -> change(person.getValue(), basis(person.getValue(), ruling)).stream()
                        .map(kind -> "Since the test, there is news of the " + kind + " of " + person.getKey() + "."))
                .sorted()
                .findFirst();
    }

    /** Whether a test that was ordered now would count, since this campaign's own lists have all the news. */
    boolean isUpToDate() {
        return people.values().stream()
                .allMatch(
                        profiles -> change(profiles, own(profiles).max(IN_TIME)).isEmpty());
    }

    private Stream<Profile> own(List<Profile> profiles) {
        return profiles.stream().filter(each -> each.campaignId().equals(order.campaignId()));
    }

    /** The lists that the test was done by. */
    private Optional<Profile> basis(List<Profile> profiles, Ruling ruling) {
        PersonsDecision decision = order.basis().decision();
        Stream<Profile> stated = profiles.stream().filter(each -> !each.values().isEmpty());
        if (decision != null && decision.overrules()) {
            return stated.filter(each -> each.statedAt() <= decision.at()).max(IN_TIME);
        }
        long openedAt = own(profiles).mapToLong(Profile::statedAt).min().orElse(0);
        // Only of the last attempt is it known when it was ordered. A known result may be older than its campaign, and
        // then goes by the first lists after it.
        return own(profiles)
                .filter(each -> order.attempt() > 0
                        && ruling.attempt() == order.attempt()
                        && each.statedAt() > openedAt
                        && each.statedAt() <= order.placedAt().toEpochMilli())
                .max(IN_TIME)
                .or(() -> stated.filter(each -> each.statedAt() >= Math.min(ruling.testedAt(), openedAt))
                        .min(IN_TIME));
    }

    private static Optional<String> change(List<Profile> profiles, Optional<Profile> basis) {
        return basis.flatMap(then -> profiles.stream()
                .filter(each ->
                        each.statedAt() > then.statedAt() && !each.values().isEmpty())
                .collect(
                        Collectors.toMap(Profile::programme, each -> each, BinaryOperator.maxBy(IN_TIME), TreeMap::new))
                .values()
                .stream()
                .flatMap(latest -> then.changeIn(latest).stream())
                .findFirst());
    }
}
