package dev.assay.internal.model;

import static dev.assay.internal.model.Weights.ABSENT;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All that can be asked of a problem: each item's own test, and the other {@link Check checks} of a kidney pool. An item has passed when all its tests
 * have, and has failed when one has.
 *
 * <p>An item's own test has the item's number. The others have large numbers, which stay the same when people and arcs join a pool. So a vector of
 * answers goes by {@link #place}, in which the items come first.
 */
public final class Tests {
    /** More than a problem can have items. */
    private static final int STRIDE = 1 << 24;

    private final Problem problem;
    private final List<Check> checks;
    /** For each kind of test the place of its first, and then the number of places. Kind 0 is the items' own. */
    private final int[] starts;

    private final Names pairs = new Names();
    private final BitSet inSomeArc = new BitSet();

    Tests(Problem problem) {
        this.problem = problem;
        checks = problem.checks().others();
        if (!checks.isEmpty() && !(problem.constraints() instanceof KidneyPool)) {
            throw new InvalidInputException("checks are for kidney pools, and this is none. Leave them out.");
        }
        if (checks.stream().anyMatch(Check::perPair)) {
            namePairs();
        }
        starts = new int[checks.size() + 2];
        for (int kind = 0; kind <= checks.size(); kind++) {
            starts[kind + 1] = starts[kind] + (isOfPairs(kind) ? pairs.size() : problem.size());
        }
        for (Check check : checks) {
            String suffix = Check.testId("", check.name());
            problem.items().stream()
                    .filter(item ->
                            item.id().endsWith(suffix) || item.id().length() + suffix.length() > Item.LONGEST_ID)
                    .findFirst()
                    .ifPresent(item -> {
                        throw new InvalidInputException("the id '" + item.id() + "' cannot take the name of the check '"
                                + check.name() + "'. Rename the arc.");
                    });
        }
    }

    /** A pair goes by its recipient, who may have the same name as some donor. */
    private void namePairs() {
        pool().recipients().forEach(pairs::intern);
        pool().donors().forEach(name -> {
            String free = name;
            while (pairs.find(free) >= 0) {
                free = "donor " + free;
            }
            pairs.intern(free);
        });
        for (int arc = 0; arc < problem.size(); arc++) {
            inSomeArc.set(pool().giver(arc));
            inSomeArc.set(pool().recipientOf()[arc]);
        }
    }

    private KidneyPool pool() {
        return (KidneyPool) problem.constraints();
    }

    private boolean isOfPairs(int kind) {
        return kind > 0 && checks.get(kind - 1).perPair();
    }

    /** Whether an item has more tests than its own. */
    public boolean several() {
        return !checks.isEmpty();
    }

    public static boolean isOwn(int test) {
        return test < STRIDE;
    }

    /** 0 for an item's own test, and else its check's number, from 1. */
    public static int kind(int test) {
        return test / STRIDE;
    }

    public boolean isOfPair(int test) {
        return isOfPairs(kind(test));
    }

    /** Its item; or its pair or altruist, as {@link KidneyPool#giver} numbers them. */
    public int subject(int test) {
        int own = test % STRIDE;
        return !isOfPair(test) ? own : own / 2 + own % 2 * pool().recipients().size();
    }

    private int test(int kind, int subject) {
        if (!isOfPairs(kind)) {
            return kind * STRIDE + subject;
        }
        int altruist = subject - pool().recipients().size();
        return kind * STRIDE + (altruist < 0 ? 2 * subject : 2 * altruist + 1);
    }

    public int place(int test) {
        return isOwn(test) ? test : starts[kind(test)] + subject(test);
    }

    public int places() {
        return starts[starts.length - 1];
    }

    public IntStream all() {
        return several()
                ? IntStream.rangeClosed(0, checks.size()).flatMap(this::ofKind)
                : IntStream.range(0, problem.size());
    }

    public IntStream ofKind(int kind) {
        return (isOfPairs(kind) ? inSomeArc.stream() : IntStream.range(0, problem.size()))
                .map(subject -> test(kind, subject));
    }

    /** All that an item must pass, its own test last. */
    public int[] of(int item) {
        int[] tests = new int[2 * checks.size() + 1];
        int count = 0;
        for (int kind = 1; kind <= checks.size(); kind++) {
            if (!isOfPairs(kind)) {
                tests[count++] = test(kind, item);
                continue;
            }
            tests[count++] = test(kind, pool().recipientOf()[item]);
            if (pool().giver(item) != pool().recipientOf()[item]) {
                tests[count++] = test(kind, pool().giver(item));
            }
        }
        tests[count++] = item;
        return count == tests.length ? tests : Arrays.copyOf(tests, count);
    }

    /** The items that must pass any of these tests, in rising order. */
    public int[] itemsOf(int[] tests) {
        BitSet places = Sets.of(Arrays.stream(tests).map(this::place).toArray());
        return !several()
                ? places.stream().toArray()
                : IntStream.range(0, problem.size())
                        .filter(item -> Arrays.stream(of(item)).map(this::place).anyMatch(places::get))
                        .toArray();
    }

    /** Of a test that is not an item's own. */
    public Check check(int test) {
        return checks.get(kind(test) - 1);
    }

    /** Null where each item has only its own test. */
    public @Nullable String checkName(int test) {
        return !several() ? null : isOwn(test) ? Check.CROSSMATCH : check(test).name();
    }

    public String id(int test) {
        return Check.testId(
                isOfPair(test)
                        ? pairs.name(subject(test))
                        : problem.item(subject(test)).id(),
                checkName(test));
    }

    /** The test with this id, or -1. */
    public int find(String id) {
        for (int kind = 1; kind <= checks.size(); kind++) {
            String name = checks.get(kind - 1).name();
            if (id.endsWith(Check.testId("", name))) {
                int subject = isOfPairs(kind)
                        ? pairs.find(Check.subjectOf(id, name))
                        : problem.indexOf(Check.subjectOf(id, name));
                return subject < 0 ? -1 : test(kind, subject);
            }
        }
        return problem.indexOf(id);
    }

    /** Without what it shares with others. */
    public long cost(int test) {
        return isOwn(test) ? problem.item(test).cost() : check(test).cost();
    }

    /** Another check's test, as an item that is worth 1 if it passes. */
    Item asItem(int test) {
        Item item =
                new Item(id(test), 0, Decimals.ONE, check(test).p(), check(test).cost());
        Checks.Known known = problem.checks().known().get(item.id());
        return known == null
                ? item
                : item.withKnown(known.passed() ? item.high() : ABSENT).withKnownAt(known.at());
    }

    /** Its number in the same problem, with these numbers for the items. */
    public int in(Problem other, int[] numbers, int test) {
        return isOfPair(test) ? other.tests().find(id(test)) : test(kind(test), numbers[subject(test)]);
    }

    /** The items' weights, given an answer to every test. It may be the same vector. */
    public long[] weights(long[] answers) {
        if (!several()) {
            return answers;
        }
        long[] weights = Arrays.copyOf(answers, problem.size());
        for (int kind = 1; kind <= checks.size(); kind++) {
            int start = starts[kind];
            boolean ofPairs = isOfPairs(kind);
            for (int arc = 0; arc < weights.length; arc++) {
                if (ofPairs
                        ? answers[start + pool().giver(arc)] == ABSENT
                                || answers[start + pool().recipientOf()[arc]] == ABSENT
                        : answers[start + arc] == ABSENT) {
                    weights[arc] = ABSENT;
                }
            }
        }
        return weights;
    }
}
