package dev.assay.internal.planner.rules;

import dev.assay.internal.contract.events.OrdersPlaced;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.Settings;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How long a pass holds, if not for ever. */
public record Ageing(@Nullable Long validMillis) {
    private static final Duration OF_CROSSMATCH = Duration.ofDays(90);

    /** A day's date may be ahead of UTC's. */
    private static final Duration LEEWAY = Duration.ofDays(1);

    public static Ageing of(Settings settings, Problem problem) {
        boolean realCrossmatch = problem.constraints().passOrFail()
                && !settings.get(Catalogue.ORACLE).equals(OrdersPlaced.Lab.SIMULATED);
        return new Ageing(settings.given(Catalogue.PASS_VALID_FOR)
                .or(() -> Optional.of(OF_CROSSMATCH).filter(unused -> realCrossmatch))
                .filter(time -> !time.equals(ChronoUnit.FOREVER.getDuration()))
                .map(Duration::toMillis)
                .orElse(null));
    }

    /** Where passes age, a known one with no date could be of any age, and is refused. */
    public void requireDates(Problem problem, Instant now) {
        IntStream.range(0, validMillis == null ? 0 : problem.size())
                .filter(problem::knownToPass)
                .mapToObj(problem::item)
                .forEach(item -> {
                    Instant date = item.knownAt()
                            .orElseThrow(
                                    () -> new InvalidInputException(
                                            "The known pass of '" + item.id()
                                                    + "' has no date, and passes hold only for a time. Give each its date in the known results, or give pass-valid-for as forever."));
                    if (date.isAfter(now.plus(LEEWAY))) {
                        throw new InvalidInputException("The known result of '" + item.id()
                                + "' has a date in the future (" + date + "). Correct it.");
                    }
                });
    }
}
