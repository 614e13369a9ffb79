package dev.assay.internal.planner.rules.register;

import dev.assay.internal.contract.programme.Listing;
import dev.assay.internal.engine.years.GeneratedYears;
import dev.assay.internal.engine.years.Timeline;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.options.Settings;
import dev.assay.internal.model.options.YearOptions;
import dev.assay.internal.planner.rules.Pseudonym;
import dev.assay.internal.planner.rules.RunDecision;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A programme's real history, as if it had transplanted nobody. Those whom it did transplant wait on, since nobody knows when they would
 * have left. The erased are not there. A declined offer fails its test.
 */
public final class RealYears implements Timeline {
    /** A run's day, and the register's last change and the last moment of decisions that it goes by. */
    public record Held(LocalDate day, long serial, Instant startedAt) {}

    private static final int MOST_RUNS = 400;

    private final List<Moment> moments;
    private final Map<String, Boolean> results;

    /** With an interval, the runs start on the real first one's day and end by the real last one's. */
    public RealYears(ProgrammeRecord record, List<Held> held, Map<String, Boolean> results, Settings settings) {
        this.results = new HashMap<>(results);
        record.decided(RunDecision.Kind.DECLINED, all -> true).forEach(arc -> this.results.put(arc, false));
        Optional<Long> interval = settings.given(YearOptions.INTERVAL).map(GeneratedYears::days);
        moments = interval.isEmpty()
                ? held.stream()
                        .map(run -> moment(
                                record,
                                settings,
                                run.day,
                                change -> change.serial() <= run.serial,
                                decision -> decision.at().isBefore(run.startedAt)))
                        .toList()
                : days(held, interval.get()).stream()
                        .map(day -> moment(
                                record,
                                settings,
                                day,
                                change -> !change.day().isAfter(day) || change.serial() <= held.get(0).serial,
                                decision -> decision.day().isBefore(day)))
                        .toList();
    }

    private static List<LocalDate> days(List<Held> held, long interval) {
        LocalDate first = held.get(0).day;
        long runs = 1 + Math.max(0, ChronoUnit.DAYS.between(first, held.get(held.size() - 1).day)) / interval;
        if (runs > MOST_RUNS) {
            throw new InvalidInputException("that interval gives " + runs + " runs, and a replay takes up to "
                    + MOST_RUNS + ". Give a longer one.");
        }
        return LongStream.range(0, runs)
                .mapToObj(run -> first.plusDays(run * interval))
                .toList();
    }

    private static Moment moment(
            ProgrammeRecord record,
            Settings settings,
            LocalDate day,
            Predicate<Roster.Change> entered,
            Predicate<ProgrammeRecord.Decided> decided) {
        Set<String> out = record.decided(RunDecision.Kind.WITHDRAWN, decided);
        record.transplants().stream()
                .filter(gift -> gift.recipient() == null
                        && gift.partner() == null
                        && gift.day().isBefore(day))
                .forEach(gift -> out.add(Listing.title(Listing.DONOR, gift.donor())));
        Roster roster = Census.without(
                record.roster().only(entered),
                record.transplants().stream()
                        .filter(done -> done.recipient() != null)
                        .toList());
        List<Listing> people = new Census(roster, List.of())
                .listings().stream()
                        .map(person -> out.contains(person.title()) || Pseudonym.isIn(person.name())
                                ? person.with(Listing.STATUS, "withdrawn")
                                : person)
                        .toList();
        LocalDate latest = people.stream()
                .filter(person -> person.cell(Listing.STATUS).isEmpty() && !person.gives())
                .map(person -> roster.since(person.title()))
                .reduce(day, BinaryOperator.maxBy(Comparator.naturalOrder()));
        return new Moment(
                latest,
                record.pool(people, settings, latest).problem(),
                people.stream()
                        .filter(person -> Achievements.cpra(person)
                                .filter(percent -> percent.intValue() >= SENSITISED)
                                .isPresent())
                        .map(Listing::name)
                        .collect(Collectors.toSet()));
    }

    @Override
    public Stream<Moment> moments() {
        return moments.stream();
    }

    @Override
    public Optional<Boolean> result(String arc) {
        return Optional.ofNullable(results.get(arc));
    }
}
