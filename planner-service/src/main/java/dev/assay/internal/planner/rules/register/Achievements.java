package dev.assay.internal.planner.rules.register;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.contract.programme.Listing;
import dev.assay.internal.contract.programme.PeriodReport;
import dev.assay.internal.contract.programme.PeriodReport.Patient;
import dev.assay.internal.contract.programme.ProgrammeEvent;
import dev.assay.internal.engine.years.Timeline;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.planner.rules.RunDecision;
import dev.assay.internal.planner.rules.Transplant;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds up a programme's record over a period, both ends included. */
public record Achievements(
        ProgrammeRecord record,
        @Nullable LocalDate from,
        @Nullable LocalDate to,
        LocalDate today) {
    /** The tests of one check that were ordered on one day, with their cost in millionths, and how many of them have failed. */
    public record Tested(LocalDate day, int tests, long cost, int fails, String check) {}

    private static final String UNKNOWN = "not given";
    private static final List<String> CPRA_BANDS = List.of("under 25", "25 to 49", "50 to 84", "85 or more");
    private static final List<String> WAITS =
            List.of("under 3 months", "3 to 6 months", "6 to 12 months", "1 to 2 years", "2 years or more");

    public Achievements {
        if (from != null && to != null && from.isAfter(to)) {
            throw new InvalidInputException(
                    "The period ends (" + to + ") before it begins (" + from + "). Swap the two.");
        }
    }

    private boolean byTheEnd(LocalDate day) {
        return to == null || !day.isAfter(to);
    }

    private boolean covers(LocalDate day) {
        return byTheEnd(day) && (from == null || !day.isBefore(from));
    }

    public PeriodReport report(List<Tested> tested, List<ProgrammeEvent> decisions) {
        List<Transplant> done =
                record.transplants().stream().filter(each -> covers(each.day())).toList();
        List<Patient> received = done.stream()
                .filter(each -> each.recipient() != null)
                .sorted(Comparator.comparing(Transplant::day))
                .map(this::received)
                .toList();
        List<Patient> waiting = waiting();
        List<Tested> tests = tested.stream().filter(each -> covers(each.day)).toList();
        int count = tests.stream().mapToInt(Tested::tests).sum();
        BigDecimal cost =
                Decimals.decimal(tests.stream().mapToLong(Tested::cost).sum());
        BiFunction<Function<Patient, String>, List<String>, List<PeriodReport.Cohort>> by =
                (kind, usual) -> groups(received, waiting, kind, usual);
        return new PeriodReport(
                record.name(),
                record.simulated(),
                Objects.toString(from, null),
                Objects.toString(to, null),
                (int) record.runs().stream()
                        .filter(run -> covers(requireNonNull(run.ties().run()).day()))
                        .count(),
                received.size(),
                done.size() - received.size(),
                waiting.size(),
                median(received),
                count,
                cost,
                each(BigDecimal.valueOf(count), received.size()),
                each(cost, received.size()),
                by.apply(
                        patient -> patient.cpra().isEmpty()
                                ? ""
                                : CPRA_BANDS.get(band(Double.parseDouble(patient.cpra()), 25, 50, Timeline.SENSITISED)),
                        CPRA_BANDS),
                by.apply(Patient::bloodGroup, List.of("O", "A", "B", "AB")),
                by.apply(Patient::centre, List.of()),
                by.apply(patient -> WAITS.get(band((double) patient.daysWaited(), 91, 183, 365, 730)), WAITS),
                failures(tests, decisions),
                received,
                waiting);
    }

    private static int band(double figure, int... starts) {
        return (int) IntStream.of(starts).filter(start -> figure >= start).count();
    }

    private static @Nullable BigDecimal each(BigDecimal total, int transplants) {
        return transplants == 0 ? null : total.divide(BigDecimal.valueOf(transplants), 2, RoundingMode.HALF_UP);
    }

    /** As they were last listed while they took part, before it was recorded. */
    private Patient received(Transplant done) {
        Roster then = record.roster().only(change -> !change.at().isAfter(done.doneAt()));
        List<Roster.Change> own = then.of(Listing.title(Listing.RECIPIENT, requireNonNull(done.recipient())));
        Listing person = own.stream()
                .reduce((earlier, later) -> later.isActive() ? later : earlier)
                .orElseThrow()
                .listing();
        return patient(
                then.only(change -> !change.listing().title().equals(person.title()) || change.isActive()),
                person,
                done.day(),
                done.donor(),
                done.day().toString());
    }

    private List<Patient> waiting() {
        Roster then = record.roster().only(change -> byTheEnd(change.day()));
        Census census = new Census(
                then,
                record.transplants().stream()
                        .filter(each -> byTheEnd(each.day()))
                        .toList());
        Set<String> withdrawn = record.decided(RunDecision.Kind.WITHDRAWN, each -> byTheEnd(each.day()));
        return then.latest().stream()
                .filter(last -> !last.listing().gives()
                        && Census.WAITING.contains(census.state(last))
                        && !withdrawn.contains(last.listing().title()))
                .map(last -> patient(then, last.listing(), requireNonNullElse(to, today), "", ""))
                .sorted(Comparator.comparingLong(patient -> -patient.daysWaited()))
                .toList();
    }

    /** A pair is of its recipient's centre, or else of its donor's. */
    private static Patient patient(Roster roster, Listing person, LocalDate until, String donor, String day) {
        String centre = Stream.concat(
                        Stream.of(person),
                        roster.latest().stream()
                                .map(Roster.Change::listing)
                                .filter(each -> each.cell(Listing.PAIRED_WITH).equals(person.name())))
                .map(each -> each.cell(Listing.CENTRE))
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse("");
        return new Patient(
                person.name(),
                cpra(person).map(BigDecimal::toPlainString).orElse(""),
                person.cell(Listing.BLOOD_GROUP).replaceAll("[12]", ""),
                centre,
                Math.max(0, ChronoUnit.DAYS.between(roster.since(person.title()), until)),
                donor,
                day);
    }

    /** In percent. Of somebody who has never taken part, it has not been read. */
    static Optional<BigDecimal> cpra(Listing person) {
        return Optional.of(person.cell(Listing.CPRA))
                .filter(cell -> cell.matches("\\d+(\\.\\d+)?%"))
                .map(cell -> new BigDecimal(cell.replace("%", "")));
    }

    private static List<PeriodReport.Cohort> groups(
            List<Patient> received, List<Patient> waiting, Function<Patient, String> kind, List<String> usual) {
        Function<Patient, String> name = kind.andThen(text -> text.isEmpty() ? UNKNOWN : text);
        return Stream.concat(
                        usual.stream(),
                        Stream.concat(received.stream(), waiting.stream())
                                .map(name)
                                .sorted())
                .distinct()
                .map(group -> {
                    List<Patient> own = received.stream()
                            .filter(each -> name.apply(each).equals(group))
                            .toList();
                    return new PeriodReport.Cohort(
                            group,
                            own.size(),
                            (int) waiting.stream()
                                    .map(name)
                                    .filter(group::equals)
                                    .count(),
                            median(own));
                })
                .toList();
    }

    private static @Nullable Long median(List<Patient> patients) {
        long[] days = patients.stream().mapToLong(Patient::daysWaited).sorted().toArray();
        return days.length == 0 ? null : (days[(days.length - 1) / 2] + days[days.length / 2]) / 2;
    }

    private List<PeriodReport.Failure> failures(List<Tested> tests, List<ProgrammeEvent> decisions) {
        Stream<PeriodReport.Failure> decided = decisions.stream()
                .filter(event -> covers(LocalDate.parse(event.day())))
                .collect(Collectors.groupingBy(
                        event -> List.of(event.kind(), event.details()), LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(alike -> new PeriodReport.Failure(
                        alike.getKey().get(0),
                        alike.getKey().get(1),
                        alike.getValue().intValue()));
        return Stream.concat(
                        tests.stream()
                                .collect(Collectors.groupingBy(
                                        Tested::check, TreeMap::new, Collectors.summingInt(Tested::fails)))
                                .entrySet()
                                .stream()
                                .map(check ->
                                        new PeriodReport.Failure("failed test", check.getKey(), check.getValue())),
                        decided)
                .filter(failure -> failure.count() > 0)
                .sorted(Comparator.comparingInt(failure -> -failure.count()))
                .toList();
    }
}
