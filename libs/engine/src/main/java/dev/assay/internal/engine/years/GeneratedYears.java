package dev.assay.internal.engine.years;

import dev.assay.internal.engine.generate.UkPeople;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Programme;
import dev.assay.internal.model.Seeds;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.ChainEnd;
import dev.assay.internal.model.options.Settings;
import dev.assay.internal.model.options.YearOptions;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** {@link UkPeople} who arrive at an even rate, and who each leave after an exponential time. They are the same whatever the time between runs. */
public final class GeneratedYears implements Timeline {
    public static final double DAYS_IN_A_YEAR = 365.25;

    private static final LocalDate START = LocalDate.of(2000, 1, 1);
    private static final Duration QUARTER = Duration.ofDays(91);

    /** In days from the start. */
    private record Stay<T>(T person, long from, double until) {
        boolean covers(long day) {
            return from <= day && day < until;
        }
    }

    private final List<Stay<UkPeople.Recipient>> recipients = new ArrayList<>();
    private final List<Stay<UkPeople.Donor>> altruists = new ArrayList<>();
    private final long interval;
    private final long runs;
    private final long seed;
    private final boolean altruistsWait;
    private final BiFunction<Problem, LocalDate, Problem> rules;

    /** {@code rules} gives a day's pool its objective, caps and odds. */
    public GeneratedYears(Settings settings, BiFunction<Problem, LocalDate, Problem> rules, long seed) {
        this.rules = rules;
        this.seed = seed;
        altruistsWait = settings.given(Catalogue.CHAIN_END).equals(Optional.of(ChainEnd.BRIDGE));
        interval = days(settings.given(YearOptions.INTERVAL).orElse(QUARTER));
        long years = settings.get(YearOptions.YEARS);
        long pool = settings.get(YearOptions.POOL);
        runs = Math.max(1, Math.round(years * DAYS_IN_A_YEAR / interval));
        double leaving = Math.log(Decimals.ONE / (double) (Decimals.ONE - settings.get(YearOptions.DEPARTURES)))
                / DAYS_IN_A_YEAR;
        Random random = new Random(Seeds.derive(seed, "people"));
        long arrivals = settings.given(YearOptions.ARRIVALS).orElse(pool * 4 / 5);
        for (int number = 1; number <= pool + years * arrivals; number++) {
            long from = number <= pool ? 0 : (long) Math.ceil((number - pool) * DAYS_IN_A_YEAR / arrivals);
            recipients.add(
                    new Stay<>(UkPeople.recipient(number, random), from, from + random.nextExponential() / leaving));
        }
        long gifts = settings.given(YearOptions.ALTRUISTS).orElse(pool / 10);
        for (int number = 1; number <= years * gifts; number++) {
            long from = (long) Math.ceil(number * DAYS_IN_A_YEAR / gifts);
            altruists.add(new Stay<>(
                    UkPeople.altruist("A" + number, random), from, from + random.nextExponential() / leaving));
        }
    }

    /** Refuses less than a day. */
    public static long days(Duration interval) {
        if (interval.toDays() == 0) {
            throw new InvalidInputException("interval must be a day or more. Write it like 30d.");
        }
        return interval.toDays();
    }

    /** Each run comes at the end of its interval. */
    @Override
    public Stream<Moment> moments() {
        return LongStream.rangeClosed(1, runs).mapToObj(run -> at(run * interval));
    }

    /** Where chains end at the waiting list, an altruist who starts none gives there too, and is in no further run. */
    private Moment at(long day) {
        List<Stay<UkPeople.Recipient>> waiting =
                recipients.stream().filter(stay -> stay.covers(day)).toList();
        Problem pool = UkPeople.pool(
                waiting.stream().map(Stay::person).toList(),
                altruists.stream()
                        .filter(stay -> stay.covers(day) && (altruistsWait || stay.from > day - interval))
                        .map(Stay::person)
                        .toList(),
                waiting.stream()
                        .collect(Collectors.toMap(
                                stay -> stay.person.name(),
                                stay -> new Programme.Recipient(false, 0, null, START.plusDays(stay.from), null))),
                Seeds.derive(seed, "arcs"));
        return new Moment(
                START.plusDays(day),
                rules.apply(pool, START.plusDays(day)),
                waiting.stream()
                        .map(Stay::person)
                        .filter(person -> Math.round(1000 * person.cpra()) >= 10 * SENSITISED)
                        .map(UkPeople.Recipient::name)
                        .collect(Collectors.toSet()));
    }
}
