package dev.assay.internal.planner.rules;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.contract.events.OrdersPlaced;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Tests;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.Settings;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How long a pass holds, if not for ever. */
public record Ageing(@Nullable Long validMillis) {

    /** A day's date may be ahead of UTC's. */
    private static final Duration LEEWAY = Duration.ofDays(1);

    public static Ageing of(Settings settings, Problem problem) {
        boolean realCrossmatch = problem.constraints().passOrFail()
                && !settings.get(Catalogue.ORACLE).equals(OrdersPlaced.Lab.SIMULATED);
        return of(settings.given(Catalogue.PASS_VALID_FOR)
                .orElse(realCrossmatch ? Catalogue.CROSSMATCH_HOLDS : ChronoUnit.FOREVER.getDuration()));
    }

    static Ageing of(Duration holds) {
        return new Ageing(holds.equals(ChronoUnit.FOREVER.getDuration()) ? null : holds.toMillis());
    }

    private @Nullable Long validMillis(Problem problem, int test) {
        String own = Tests.isOwn(test) ? null : problem.tests().check(test).valid();
        return (own == null ? this : of(Catalogue.PASS_VALID_FOR.parse(own))).validMillis;
    }

    private IntStream ageingPasses(Problem problem) {
        return problem.tests()
                .all()
                .filter(test ->
                        !problem.uncertain(test) && problem.knownToPass(test) && validMillis(problem, test) != null);
    }

    /** The problem as a campaign that starts now would have it, once the oracle has set its old passes aside. */
    public Problem withoutOldPasses(Problem problem, Instant now) {
        requireDates(problem, now);
        return problem.forgetting(problem.ids(ageingPasses(problem)
                .filter(test -> !problem.item(test)
                        .knownAt()
                        .orElseThrow()
                        .plusMillis(requireNonNull(validMillis(problem, test)))
                        .isAfter(now))
                .toArray()));
    }

    /** Where passes age, a known one with no date could be of any age, and is refused. */
    public void requireDates(Problem problem, Instant now) {
        ageingPasses(problem).mapToObj(problem::item).forEach(item -> {
            Instant date = item.knownAt()
                    .orElseThrow(
                            () -> new InvalidInputException(
                                    "The known pass of '" + item.id()
                                            + "' has no date, and passes hold only for a time. Give each its date in the known results, or give the option pass-valid-for as forever."));
            if (date.isAfter(now.plus(LEEWAY))) {
                throw new InvalidInputException(
                        "The known result of '" + item.id() + "' has a date in the future (" + date + "). Correct it.");
            }
        });
    }
}
