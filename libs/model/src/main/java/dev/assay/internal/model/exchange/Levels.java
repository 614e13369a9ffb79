package dev.assay.internal.model.exchange;

import static java.util.stream.Collectors.joining;

import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Programme;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The levels that an objective can have. A new one is a class, and a place in this list. */
public final class Levels {
    public static final Level TRANSPLANTS = new Transplants();
    public static final Level SCORE = new Score();
    public static final Level EXPECTED_TRANSPLANTS = new ExpectedTransplants();
    public static final Level UK_SCORE = new UkScore();
    public static final Level WAITING_DAYS = new WaitingDays();

    private static final List<Level> UK_LEVELS =
            List.of(new EffectiveTwoWays(), new TransplantsWithList(), new ThreeWays(), new BackArcs(), UK_SCORE);
    private static final List<Level> OFFERED = Stream.concat(
                    Stream.of(TRANSPLANTS, SCORE, EXPECTED_TRANSPLANTS, WAITING_DAYS), UK_LEVELS.stream())
            .toList();
    public static final Level REQUIRED = new RequiredRecipients();

    /** What {@code uk} stands for. */
    public static final List<String> UK = UK_LEVELS.stream().map(Level::name).toList();

    /** The longest cycle and chain that go with it, unless others are given. */
    public static final int UK_CYCLE = 3;

    public static final int UK_CHAIN = 2;

    private Levels() {}

    /** What can be chosen, by name, in a coordinator's words. */
    public static Map<String, String> titles() {
        Map<String, String> titles = new LinkedHashMap<>(Map.of("uk", "The UK scheme's five levels"));
        OFFERED.forEach(level -> titles.put(level.name(), level.title()));
        return titles;
    }

    public static String offered() {
        return "uk, or some of " + OFFERED.stream().map(Level::name).collect(joining(", "));
    }

    /** Checks these names, and writes {@code uk} out. */
    public static List<String> expanded(List<String> names) {
        List<String> all = names.stream()
                .flatMap(name ->
                        name.equals("uk") ? UK.stream() : Stream.of(named(name).name()))
                .toList();
        if (all.stream().distinct().count() < all.size()) {
            throw new InvalidInputException("the objective names a level twice. Keep the first.");
        }
        return all;
    }

    private static Level named(String name) {
        return OFFERED.stream()
                .filter(level -> level.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "the objective has no level '" + name + "'. Give " + offered() + ", with commas between."));
    }

    public static boolean isOffered(String name) {
        return OFFERED.stream().anyMatch(level -> level.name().equals(name));
    }

    /** In rank order, with the required recipients above all. */
    public static List<Level> of(Programme programme) {
        return Stream.concat(
                        programme.required().isEmpty() ? Stream.empty() : Stream.of(REQUIRED),
                        programme.objective().isEmpty()
                                ? Stream.of(SCORE)
                                : programme.objective().stream().map(Levels::named))
                .toList();
    }
}
