package dev.assay.internal.oracle.rules;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one attempt's findings add up to. It depends on the set of them alone. Quadratic in their number, which is small. */
final class AttemptResults {
    private final long worst;
    private final Set<String> needed;

    /** Those that nothing has replaced. */
    final List<StoredFinding> standing;

    /** Whether each needed test has had a clear result, if only one that has been replaced since. */
    final boolean wasComplete;

    AttemptResults(List<StoredFinding> heard, long worst) {
        this.worst = worst;
        needed =
                heard.stream().flatMap(each -> each.reading().needed().stream()).collect(Collectors.toSet());
        List<StoredFinding> all =
                heard.stream().flatMap(each -> spelledOut(each, heard)).toList();
        standing = all.stream()
                .filter(earlier -> all.stream().noneMatch(later -> replaces(later, earlier)))
                .toList();
        wasComplete = !needed.isEmpty()
                && needed.stream().allMatch(test -> of(test, all).anyMatch(StoredFinding::counts));
    }

    /** What is said of the whole order is said of each test, and a confirmation repeats the last preliminary result. */
    private Stream<StoredFinding> spelledOut(StoredFinding heard, List<StoredFinding> all) {
        if (heard.reading().scope() == Reading.Scope.ORDER) {
            return needed.stream()
                    .sorted()
                    .map(test -> heard.readAs(heard.reading().of(Reading.Scope.ORDER, test)));
        }
        if (!heard.is(Finding.Status.CONFIRMED) || heard.reading().stranger()) {
            return Stream.of(heard);
        }
        List<StoredFinding> earlier = all.stream()
                .filter(other -> other.preliminary() && other.sameResult(heard) && !other.laterThan(heard))
                .toList();
        if (earlier.isEmpty()) {
            return all.stream().anyMatch(other -> other.counts() && other.sameResult(heard))
                    ? Stream.empty()
                    : Stream.of(
                            heard.readAs(heard.reading().unclear("it confirms a preliminary result that never came.")));
        }
        return earlier.stream()
                .filter(last -> earlier.stream().noneMatch(other -> other.laterThan(last)))
                .map(last -> new StoredFinding(
                        Math.max(heard.number(), last.number()),
                        heard.attempt(),
                        last.finding().confirmed(heard.finding().issued()),
                        last.reading(),
                        last.at()));
    }

    /** Good news gives way easily. Anything else does only to what the lab's own times show to be later. */
    private boolean replaces(StoredFinding later, StoredFinding earlier) {
        if (later.reading().stranger() || !later.sameResult(earlier) || earlier.laterThan(later)) {
            return false;
        }
        if (later.preliminary() || earlier.preliminary()) {
            return earlier.preliminary() && (!later.preliminary() || later.laterThan(earlier));
        }
        if (!later.is(Finding.Status.CORRECTED) && !later.takesBack()) {
            return earlier.takesBack() && later.laterThan(earlier);
        }
        return later.laterThan(earlier)
                || (earlier.is(Finding.Status.FINAL) && earlier.reading().value() != null && !earlier.reads(worst));
    }

    private static Stream<StoredFinding> of(String test, List<StoredFinding> heard) {
        return heard.stream()
                .filter(each -> each.reading().test().equals(test)
                        && !each.preliminary()
                        && (each.reading().scope() == Reading.Scope.TEST
                                || each.reading().scope() == Reading.Scope.ORDER));
    }

    /** A test's value, if all that stands of it is clear and agrees. */
    private OptionalLong valueOf(String test) {
        List<@Nullable Long> values = of(test, standing)
                .<@Nullable Long>map(each -> each.counts() ? each.reading().value() : null)
                .distinct()
                .toList();
        return values.size() == 1 && values.get(0) != null ? OptionalLong.of(values.get(0)) : OptionalLong.empty();
    }

    /** The least of the tests' values, once all are in. One clear fail decides, however unclear another is. */
    OptionalLong value() {
        List<OptionalLong> values = needed.stream().map(this::valueOf).toList();
        if (values.contains(OptionalLong.of(worst))
                && needed.stream().allMatch(test -> of(test, standing).findAny().isPresent())) {
            return OptionalLong.of(worst);
        }
        return values.contains(OptionalLong.empty())
                ? OptionalLong.empty()
                : values.stream().mapToLong(OptionalLong::getAsLong).min();
    }

    /** What keeps a test from having a value: all that is unclear, and the lower of results that differ. */
    Stream<StoredFinding> dissent() {
        return needed.stream().flatMap(test -> {
            long highest = of(test, standing)
                    .filter(StoredFinding::counts)
                    .mapToLong(each -> requireNonNull(each.reading().value()))
                    .max()
                    .orElse(worst);
            return of(test, standing).filter(each -> !each.counts() || !each.reads(highest));
        });
    }

    /** Whether the lab has said that there will be no answer. */
    boolean failed() {
        return !wasComplete && dissent().anyMatch(each -> each.takesBack() && each.is(Finding.Status.FAILED));
    }
}
