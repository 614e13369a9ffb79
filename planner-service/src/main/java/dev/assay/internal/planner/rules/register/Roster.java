package dev.assay.internal.planner.rules.register;

import static java.util.stream.Collectors.joining;

import dev.assay.internal.contract.programme.Listing;
import dev.assay.internal.contract.programme.ProgrammeEvent;
import dev.assay.internal.formats.read.NameSpellings;
import dev.assay.internal.model.InvalidInputException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A programme's register: every change to its people, oldest first. Immutable. */
public final class Roster {
    /** One change.
     *
     * @param listed false once the lists no longer have them. The listing is then the last that they had
     */
    public record Change(
            long serial, Listing listing, boolean listed, LocalDate day, String by, String reason, Instant at) {
        boolean isActive() {
            return listed && listing.cell(Listing.STATUS).isEmpty();
        }
    }

    private final List<Change> changes;
    private final Map<String, List<Change>> byPerson;

    public Roster(List<Change> changes) {
        this.changes = List.copyOf(changes);
        byPerson = changes.stream()
                .collect(Collectors.groupingBy(
                        change -> change.listing.title(), LinkedHashMap::new, Collectors.toList()));
    }

    public Roster only(Predicate<Change> wanted) {
        return new Roster(changes.stream().filter(wanted).toList());
    }

    public Roster and(List<Change> more) {
        return new Roster(Stream.concat(changes.stream(), more.stream()).toList());
    }

    /** Rises with every change. */
    public long serial() {
        return changes.isEmpty() ? 0 : changes.get(changes.size() - 1).serial;
    }

    /** Everybody's last change, in the order in which they joined. */
    public List<Change> latest() {
        return byPerson.values().stream().map(own -> own.get(own.size() - 1)).toList();
    }

    public List<Change> of(String title) {
        return byPerson.getOrDefault(title, List.of());
    }

    public Optional<Change> last(String title) {
        return of(title).stream().reduce((earlier, later) -> later);
    }

    /** Refuses a name that fits nobody, or two. */
    public Change find(String name) {
        List<Change> exact = latest().stream()
                .filter(each ->
                        List.of(each.listing.name(), each.listing.title()).contains(name))
                .toList();
        List<Change> found = !exact.isEmpty()
                ? exact
                : latest().stream()
                        .filter(each -> Stream.of(each.listing.name(), each.listing.title())
                                .map(NameSpellings::key)
                                .anyMatch(NameSpellings.key(name)::equals))
                        .toList();
        if (found.size() != 1) {
            throw new InvalidInputException(
                    found.isEmpty()
                            ? "The register has nobody named '" + name + "'. Write the name as the lists do."
                            : "The name '" + name + "' fits several people. Say which: "
                                    + found.stream()
                                            .map(each -> "'" + each.listing.title() + "'")
                                            .collect(joining(" or "))
                                    + ".");
        }
        return found.get(0);
    }

    /** From their column listed, or else the day on which they joined. */
    public LocalDate since(String title) {
        try {
            return LocalDate.parse(last(title).orElseThrow().listing.cell(Listing.LISTED));
        } catch (DateTimeParseException e) {
            return of(title).get(0).day;
        }
    }

    /** Each change in words, oldest first. */
    public List<ProgrammeEvent> events(String title) {
        List<Change> own = of(title);
        return IntStream.range(0, own.size())
                .mapToObj(place -> {
                    Change change = own.get(place);
                    boolean wasListed = place > 0 && own.get(place - 1).listed;
                    List<String> details =
                            new ArrayList<>(place == 0 ? List.of() : change.listing.since(own.get(place - 1).listing));
                    if (!change.reason.isEmpty()) {
                        details.add("reason: " + change.reason);
                    }
                    return new ProgrammeEvent(
                            change.day.toString(),
                            change.at.toString(),
                            !change.listed ? "left" : wasListed ? "changed" : "joined",
                            title,
                            String.join("; ", details),
                            change.by);
                })
                .toList();
    }
}
