package dev.assay.internal.planner.rules.register;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.contract.programme.Listing;
import dev.assay.internal.contract.programme.RegisterUpdate;
import dev.assay.internal.formats.read.NameSpellings;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.planner.rules.Pseudonym;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What new lists change in a register. Somebody is the same if they have the same {@code lab_id}, or else the same name, and keeps the name
 * under which they joined.
 */
public final class Uptake {
    /** A person's new listing, or their last if they are no longer {@code listed}. */
    public record Entry(Listing listing, boolean listed) {}

    private final ProgrammeRecord before;
    private final List<Entry> entries = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    private Uptake(ProgrammeRecord before) {
        this.before = before;
    }

    /** Of whole lists. Whoever they lack has left. */
    public static Uptake ofLists(ProgrammeRecord before, List<Listing> lists, boolean exactNames) {
        Uptake uptake = new Uptake(before);
        Map<String, String> names = uptake.registeredNames(lists, exactNames);
        List<Listing> people =
                lists.stream().map(person -> renamed(person, names)).toList();
        people.stream().filter(person -> !Pseudonym.isIn(person.name())).forEach(uptake::take);
        Set<String> titles = people.stream().map(Listing::title).collect(Collectors.toSet());
        before.roster().latest().stream()
                .filter(last -> last.listed() && !titles.contains(last.listing().title()))
                .forEach(last -> uptake.entries.add(new Entry(last.listing(), false)));
        return uptake;
    }

    public static Uptake ofOne(ProgrammeRecord before, Listing person) {
        Uptake uptake = new Uptake(before);
        uptake.take(person);
        return uptake;
    }

    public static Uptake ofNobody(ProgrammeRecord before) {
        return new Uptake(before);
    }

    private void take(Listing person) {
        if (before.roster()
                .last(person.title())
                .filter(last -> last.listed() && last.listing().equals(person))
                .isEmpty()) {
            entries.add(new Entry(person, true));
        }
    }

    /** By which a later upload is known to have somebody: their identifier, if they have one, and then their name. */
    public static List<String> keys(Listing person, boolean exactNames) {
        String name = person.side() + " name " + (exactNames ? person.name() : NameSpellings.key(person.name()));
        return person.cell(Listing.LAB_ID).isEmpty()
                ? List.of(name)
                : List.of(person.side() + " id " + NameSpellings.key(person.cell(Listing.LAB_ID)), name);
    }

    /** By their titles in the new lists. */
    private Map<String, String> registeredNames(List<Listing> lists, boolean exactNames) {
        Map<String, String> known = new HashMap<>();
        before.roster()
                .latest()
                .forEach(last -> keys(last.listing(), exactNames)
                        .forEach(key -> known.put(key, last.listing().name())));
        Map<String, String> names = new HashMap<>();
        Map<String, String> taken = new HashMap<>();
        for (Listing person : lists) {
            if (Pseudonym.isIn(person.name())) {
                throw new InvalidInputException(
                        "'" + person.name() + "' is a name that Assay keeps for erased people. Rename them.");
            }
            String name = keys(person, exactNames).stream()
                    .flatMap(key -> Stream.ofNullable(
                            known.getOrDefault(key, before.erased().get(before.digest(key)))))
                    .findFirst()
                    .orElse(person.name());
            String other = taken.put(Listing.title(person.side(), name), person.name());
            if (other != null) {
                throw new InvalidInputException("By name or lab_id, both '" + other + "' and '" + person.name()
                        + "' are the register's " + Listing.title(person.side(), name)
                        + ". Give each person one row, and a new person a name and lab_id that nobody has had.");
            }
            if (Pseudonym.isIn(name)) {
                notes.add(person.title()
                        + " has been erased, and is passed over. To join again they need a new name and lab_id.");
            } else if (!name.equals(person.name())) {
                notes.add(person.title() + " is in the register as " + name + ", and keeps that name.");
            }
            names.put(person.title(), name);
        }
        return names;
    }

    private static Listing renamed(Listing person, Map<String, String> names) {
        BiFunction<String, String, List<String>> others =
                (role, side) -> person.cells().getOrDefault(role, List.of()).stream()
                        .map(name -> names.getOrDefault(Listing.title(side, name), name))
                        .toList();
        return person.named(requireNonNull(names.get(person.title())))
                .with(Listing.PAIRED_WITH, others.apply(Listing.PAIRED_WITH, Listing.RECIPIENT))
                .with(Listing.REFUSED_DONORS, others.apply(Listing.REFUSED_DONORS, Listing.DONOR));
    }

    public List<Entry> entries() {
        return entries;
    }

    /** {@code after} has the entries. */
    public RegisterUpdate summary(ProgrammeRecord after, List<String> notices) {
        Census census = after.census();
        List<String> joined = new ArrayList<>();
        List<String> left = new ArrayList<>();
        List<RegisterUpdate.Changed> changed = new ArrayList<>();
        List<String> remarks = new ArrayList<>(notices);
        remarks.addAll(notes);
        for (Entry entry : entries) {
            String title = entry.listing.title();
            Optional<Roster.Change> last = before.roster().last(title).filter(Roster.Change::listed);
            if (entry.listed && last.isPresent()) {
                changed.add(new RegisterUpdate.Changed(
                        title, entry.listing.since(last.get().listing())));
            } else if (entry.listed) {
                joined.add(title);
            } else if (census.takesPart(after.roster().last(title).orElseThrow())) {
                remarks.add(title + " is not in the lists, but stays: "
                        + (entry.listing.gives() ? "they are a bridge donor." : "their donor has given.")
                        + " To take them out, give them the status withdrawn.");
            } else {
                left.add(title);
            }
        }
        List<String> done = after.roster().latest().stream()
                .filter(last ->
                        last.isActive() && census.transplantOf(last.listing()).isPresent())
                .map(last -> last.listing().title())
                .toList();
        if (!done.isEmpty()) {
            remarks.add("These have received or given, and take no part though the lists have them: "
                    + String.join(", ", done) + ".");
        }
        return new RegisterUpdate(
                joined, left, changed, remarks, true, before.roster().serial());
    }
}
