package dev.assay.internal.engine.testing;

import static dev.assay.internal.model.Weights.ABSENT;

import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Otherwise;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Profiles;
import dev.assay.internal.model.Programme;
import dev.assay.internal.model.Seeds;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A random small pool with a programme's rules. Its levels are worked out here afresh from their definitions, and its plans by trying all. */
public record SmallProgramme(Problem problem, KidneyPool pool, List<String> levels) {
    private static final int RECIPIENTS = 5;
    private static final int[] PAIRED_WITH = {0, 1, 2, 3, 4, 0, 1, KidneyPool.ALTRUIST, KidneyPool.ALTRUIST};
    private static final List<String> NAMES = List.of(
            "transplants",
            "score",
            "expected-transplants",
            "effective-two-ways",
            "transplants-with-list",
            "three-ways",
            "back-arcs",
            "uk-score",
            "waiting-days");
    private static final int RUN_DAY = 20_000;

    public static SmallProgramme of(long seed) {
        Random random = new Random(Seeds.derive(seed, "programme"));
        int[] pairs = random.ints(0, PAIRED_WITH.length * RECIPIENTS)
                // Every other pool has compatible pairs.
                .filter(pair -> seed % 2 == 0 || PAIRED_WITH[pair / RECIPIENTS] != pair % RECIPIENTS)
                .distinct()
                .limit(random.nextInt(10, 21))
                .toArray();
        List<String> donors = IntStream.range(0, PAIRED_WITH.length)
                .mapToObj(donor -> "d" + donor)
                .toList();
        List<String> recipients = IntStream.range(0, RECIPIENTS)
                .mapToObj(recipient -> "r" + recipient)
                .toList();
        List<String> objective = new ArrayList<>(NAMES);
        Collections.shuffle(objective, random);
        objective = seed % 3 == 0 ? NAMES.subList(3, 8) : objective.subList(0, random.nextInt(1, 5));
        Map<String, Programme.Donor> ages = new HashMap<>();
        donors.forEach(donor -> ages.put(
                donor,
                new Programme.Donor(
                        25.0 + 12 * random.nextInt(4),
                        random.nextBoolean() ? "north" : "south",
                        random.nextInt(4) / 3 * Decimals.ONE)));
        Map<String, Programme.Recipient> people = new HashMap<>();
        recipients.forEach(recipient -> people.put(
                recipient,
                new Programme.Recipient(
                        random.nextInt(10) == 0,
                        random.nextInt(3) / 10.0,
                        random.nextBoolean() ? "north" : "south",
                        LocalDate.ofEpochDay(RUN_DAY - random.nextInt(3000)),
                        null)));
        Programme programme = new Programme(
                objective,
                ages,
                people,
                random.nextInt(4) == 0,
                seed % 4 == 1
                        ? Map.of(
                                "north",
                                new Programme.Limits(random.nextInt(2, 4), random.nextInt(1, 3), random.nextInt(1, 3)))
                        : Map.of(),
                LocalDate.ofEpochDay(RUN_DAY),
                List.of(),
                Profiles.NONE);
        KidneyPool pool = new KidneyPool(
                donors,
                recipients,
                PAIRED_WITH,
                Arrays.stream(pairs).map(pair -> pair / RECIPIENTS).toArray(),
                Arrays.stream(pairs).map(pair -> pair % RECIPIENTS).toArray(),
                random.nextInt(3, 5),
                random.nextInt(1, 4),
                programme);
        List<Item> arcs = Arrays.stream(pairs)
                .mapToObj(pair -> new Item(
                        "d" + pair / RECIPIENTS + ">r" + pair % RECIPIENTS,
                        0,
                        random.nextInt(1, 3) * Decimals.ONE,
                        0.75,
                        Decimals.ONE))
                .toList();
        return new SmallProgramme(
                new Problem(arcs, pool, Otherwise.LOW),
                pool,
                Stream.concat(
                                programme.required().isEmpty() ? Stream.empty() : Stream.of("required"),
                                objective.stream())
                        .toList());
    }

    /** Every feasible plan of the arcs that are not absent. */
    public List<int[]> plans(long[] weights) {
        List<int[]> plans = List.of(new int[0]);
        for (int recipient = 0; recipient < RECIPIENTS; recipient++) {
            int head = recipient;
            int[] offers = IntStream.range(0, weights.length)
                    .filter(arc -> weights[arc] != ABSENT && pool.recipientOf()[arc] == head)
                    .toArray();
            plans = plans.stream()
                    .flatMap(plan -> Stream.concat(
                            Stream.of(plan),
                            Arrays.stream(offers)
                                    .mapToObj(arc -> IntStream.concat(Arrays.stream(plan), IntStream.of(arc))
                                            .toArray())))
                    .toList();
        }
        return plans.stream().filter(plan -> pool.violation(plan).isEmpty()).toList();
    }

    /** In millionths, and negative for three-ways. */
    public long[] merits(int[] plan, long[] weights) {
        int[] idle = IntStream.of(7, 8)
                .filter(altruist -> Arrays.stream(plan).noneMatch(arc -> pool.donorOf()[arc] == altruist))
                .toArray();
        return levels.stream()
                .mapToLong(level -> pool.parts(plan).stream()
                                .mapToLong(part -> Math.round(1e6 * value(level, part, weights)))
                                .sum()
                        + Arrays.stream(idle)
                                .mapToLong(altruist -> level.equals("score")
                                        ? donor(altruist).endValue()
                                        : level.equals("transplants-with-list")
                                                        && !pool.programme().bridge()
                                                ? Decimals.ONE
                                                : 0)
                                .sum())
                .toArray();
    }

    private double value(String level, int[] part, long[] weights) {
        boolean chain = pool.fromAltruist(part[0]);
        int[] to = Arrays.stream(part).map(arc -> pool.recipientOf()[arc]).toArray();
        boolean threeWay = to.length == (chain ? 2 : 3);
        double scores = Arrays.stream(part).mapToLong(arc -> weights[arc]).sum() / 1e6;
        return switch (level) {
            case "required" ->
                Arrays.stream(to).filter(each -> recipient(each).required()).count();
            case "transplants" -> to.length;
            case "waiting-days" ->
                Arrays.stream(to)
                        .mapToLong(each -> RUN_DAY - recipient(each).listed().toEpochDay())
                        .sum();
            case "score" -> scores + (chain ? donor(lastDonor(part)).endValue() / 1e6 : 0);
            case "expected-transplants" ->
                IntStream.range(0, 1 << to.length)
                        .mapToDouble(staying -> chance(to, staying) * goingAhead(to, staying, chain, weights))
                        .sum();
            case "effective-two-ways" ->
                chain || to.length == 2 || (threeWay && backArcs(part, to, weights) > 0) ? 1 : 0;
            case "transplants-with-list" ->
                to.length + (chain && !pool.programme().bridge() ? 1 : 0);
            case "three-ways" -> threeWay ? -1 : 0;
            case "back-arcs" -> threeWay ? backArcs(part, to, weights) : 0;
            default ->
                scores
                        + IntStream.range(0, part.length)
                                .mapToDouble(i -> bonus(
                                        part[i],
                                        chain && i == part.length - 1
                                                ? lastDonor(part)
                                                : pool.donorOf()[part[(i + 1) % part.length]]))
                                .sum();
        };
    }

    private long backArcs(int[] part, int[] to, long[] weights) {
        if (pool.fromAltruist(part[0])) {
            return 1
                    + (gives(to[1], to[0], weights) ? 1 : 0)
                    + (hasArc(donor -> donor == pool.donorOf()[part[0]], to[1], weights) ? 1 : 0);
        }
        return IntStream.range(0, 3)
                .filter(i -> gives(to[(i + 1) % 3], to[i], weights))
                .count();
    }

    private double chance(int[] to, int staying) {
        return IntStream.range(0, to.length)
                .mapToDouble(i -> (staying >> i & 1) == 1
                        ? 1 - recipient(to[i]).dropout()
                        : recipient(to[i]).dropout())
                .reduce(1, (a, b) -> a * b);
    }

    /** Of a cycle, it tries every way for those who stay to give to one another. */
    private int goingAhead(int[] to, int staying, boolean chain, long[] weights) {
        if (chain || staying == (1 << to.length) - 1) {
            return Integer.numberOfTrailingZeros(~staying);
        }
        return exchanged(
                Arrays.stream(to)
                        .filter(each ->
                                (staying >> Arrays.stream(to).boxed().toList().indexOf(each) & 1) == 1)
                        .toArray(),
                0,
                0,
                weights);
    }

    /** Over all permutations, in which a pair that keeps its place takes no part. */
    private int exchanged(int[] pairs, int giver, int served, long[] weights) {
        return giver == pairs.length
                ? 0
                : IntStream.range(0, pairs.length)
                        .filter(taker -> (served >> taker & 1) == 0
                                && (taker == giver || gives(pairs[giver], pairs[taker], weights)))
                        .map(taker ->
                                (taker == giver ? 0 : 1) + exchanged(pairs, giver + 1, served | 1 << taker, weights))
                        .max()
                        .orElse(-pairs.length);
    }

    private int lastDonor(int[] chain) {
        int last = chain[chain.length - 1];
        return IntStream.range(0, PAIRED_WITH.length)
                .filter(donor -> PAIRED_WITH[donor] == pool.recipientOf()[last])
                .boxed()
                .max(Comparator.<Integer, long[]>comparing(
                        donor -> levels.stream()
                                .mapToLong(level -> level.equals("score")
                                        ? donor(donor).endValue()
                                        : level.equals("uk-score") ? Math.round(1e6 * bonus(last, donor)) : 0)
                                .toArray(),
                        Arrays::compare))
                .orElseThrow();
    }

    private double bonus(int arc, int next) {
        double gap = Math.abs(donor(pool.donorOf()[arc]).age() - donor(next).age());
        return (gap <= 20 ? 3 : 0) + Math.pow(70 - gap, 2) / 100_000;
    }

    private boolean gives(int pair, int recipient, long[] weights) {
        return hasArc(donor -> PAIRED_WITH[donor] == pair, recipient, weights);
    }

    private boolean hasArc(IntPredicate from, int recipient, long[] weights) {
        return IntStream.range(0, weights.length)
                .anyMatch(arc -> weights[arc] != ABSENT
                        && from.test(pool.donorOf()[arc])
                        && pool.recipientOf()[arc] == recipient);
    }

    private Programme.Donor donor(int number) {
        return pool.programme().donor("d" + number);
    }

    private Programme.Recipient recipient(int number) {
        return pool.programme().recipient("r" + number);
    }

    public long[] best(long[] weights, Predicate<int[]> allowed) {
        return plans(weights).stream()
                .filter(allowed)
                .map(plan -> merits(plan, weights))
                .max(Arrays::compare)
                .orElseThrow();
    }

    /** Each level's best among the plans that are at least as good as these merits on every level above. */
    public long[] bounds(long[] weights, long[] merits) {
        List<long[]> all =
                plans(weights).stream().map(plan -> merits(plan, weights)).toList();
        return IntStream.range(0, merits.length)
                .mapToLong(rank -> all.stream()
                        .filter(other -> IntStream.range(0, rank).allMatch(above -> other[above] >= merits[above]))
                        .mapToLong(other -> other[rank])
                        .max()
                        .orElseThrow())
                .toArray();
    }
}
