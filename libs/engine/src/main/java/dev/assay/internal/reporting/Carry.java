package dev.assay.internal.reporting;

import dev.assay.internal.contract.http.Succession;
import dev.assay.internal.contract.report.History;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.contract.report.Wording;
import dev.assay.internal.model.Domain;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.ItemSides;
import dev.assay.internal.model.Member;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Sets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A new run's problem, with the answers of the run before that still hold. An item is the same if it is between the same people,
 * whatever its id; or by its id, where it is between nobody.
 *
 * @param sources for each carried answer's id, the id that it had before
 */
public record Carry(Problem problem, Map<String, String> sources, Succession succession) {
    /**
     * The run before.
     *
     * @param oldest a pass from before this has aged
     * @param doubted the items whose answers are suspended, and for each whether only by its age
     */
    public record Earlier(String id, Problem problem, History history, Map<String, Boolean> doubted, Instant oldest) {}

    public static Carry of(Earlier earlier, Problem next) {
        Problem old = earlier.problem();
        if (old.constraints().getClass() != next.constraints().getClass()) {
            throw new InvalidInputException("The campaign " + earlier.id()
                    + " is of another kind of problem, so its answers cannot carry over. Leave out after.");
        }
        Map<String, String> answers = earlier.history().answers();
        Map<String, String> dates = earlier.history().dates();
        Map<List<String>, Integer> counterparts = byKey(old);
        List<Item> items = new ArrayList<>(next.items());
        Map<String, String> sources = new LinkedHashMap<>();
        List<String> aged = new ArrayList<>();
        List<String> unfit = new ArrayList<>();
        byKey(next)
                .forEach((key, index) -> Optional.ofNullable(counterparts.get(key))
                        .map(old::item)
                        .ifPresent(was -> {
                            Item item = next.item(index);
                            String answer = answers.get(was.id());
                            if (answer == null) {
                                Optional.ofNullable(earlier.doubted().get(was.id()))
                                        .ifPresent(byAge -> (byAge ? aged : unfit).add(item.id()));
                                return;
                            }
                            Optional<Instant> date =
                                    Optional.ofNullable(dates.get(was.id())).map(Instant::parse);
                            OptionalLong value =
                                    sameMaterial(was, item) ? parsed(answer, next.domain(index)) : OptionalLong.empty();
                            if (value.isEmpty()) {
                                unfit.add(item.id());
                            } else if (value.getAsLong() > next.domain(index).worst()
                                    && date.filter(earlier.oldest()::isAfter).isPresent()) {
                                aged.add(item.id());
                            } else if (item.known().isEmpty()) {
                                items.set(
                                        index, item.withKnown(value.getAsLong()).withKnownAt(date));
                                sources.put(item.id(), was.id());
                            } else {
                                requireAgreement(item, value.getAsLong(), date, answer);
                            }
                        }));
        List<String> before = names(old);
        List<String> after = names(next);
        return new Carry(
                next.with(items),
                sources,
                new Succession(
                        earlier.id(),
                        without(after, before),
                        without(before, after),
                        List.copyOf(sources.keySet()),
                        aged,
                        unfit,
                        notes(earlier, after)));
    }

    /** The file's own result wins only if it is newer. */
    private static void requireAgreement(Item item, long value, Optional<Instant> date, String answer) {
        if (item.known().getAsLong() != value
                && item.knownAt()
                        .filter(own -> date.filter(own::isAfter).isPresent())
                        .isEmpty()) {
            throw new InvalidInputException(
                    "'" + item.id() + "' has a known result that differs from the earlier campaign's (" + answer
                            + "). Correct one of them, or give the known one a later date.");
        }
    }

    /** A new specimen is to be expected. Another patient is not. */
    private static boolean sameMaterial(Item was, Item now) {
        return was.identifiers().entrySet().stream()
                .filter(identifier ->
                        !identifier.getKey().toLowerCase(Locale.ROOT).endsWith("specimen"))
                .allMatch(identifier -> now.identifiers()
                        .getOrDefault(identifier.getKey(), identifier.getValue())
                        .equals(identifier.getValue()));
    }

    private static OptionalLong parsed(String answer, Domain domain) {
        try {
            return OptionalLong.of(domain.parse(answer));
        } catch (InvalidInputException e) {
            return OptionalLong.empty();
        }
    }

    private static Map<List<String>, Integer> byKey(Problem problem) {
        ItemSides sides = new ItemSides(problem.constraints());
        boolean ordered = problem.constraints().passOrFail() || Report.sides(problem) != null;
        Map<List<String>, List<Integer>> alike = IntStream.range(0, problem.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        item -> ordered
                                ? List.copyOf(sides.of(item).values())
                                : sides.of(item).values().stream().sorted().toList(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        Map<List<String>, Integer> keys = new LinkedHashMap<>();
        alike.forEach((people, items) -> items.forEach(item -> keys.put(
                Stream.concat(
                                Stream.of(
                                        people.isEmpty() || items.size() > 1
                                                ? problem.item(item).id()
                                                : ""),
                                people.stream())
                        .toList(),
                item)));
        return keys;
    }

    private static List<String> names(Problem problem) {
        List<Member> members = Member.all(problem.constraints());
        return members.isEmpty()
                ? problem.items().stream().map(Item::id).toList()
                : members.stream().map(Member::title).toList();
    }

    private static List<String> without(List<String> names, List<String> others) {
        Set<String> excluded = new HashSet<>(others);
        return names.stream().filter(name -> !excluded.contains(name)).toList();
    }

    /** Warns of those who should perhaps have left the file. */
    private static List<String> notes(Earlier earlier, List<String> present) {
        Problem old = earlier.problem();
        BitSet locked = Sets.of(
                earlier.history().locked().stream().mapToInt(old::indexOf).toArray());
        Set<String> left =
                earlier.history().of(History.Event.LEFT).map(History.Entry::id).collect(Collectors.toSet());
        List<String> again = Member.all(old.constraints()).stream()
                .filter(member -> left.contains(member.name())
                        || Arrays.stream(member.items()).anyMatch(locked::get))
                .map(Member::title)
                .filter(new HashSet<>(present)::contains)
                .toList();
        return again.isEmpty()
                ? List.of()
                : List.of("These had withdrawn or were in a locked exchange, and take part again: "
                        + Wording.some(again, 20) + ".");
    }
}
