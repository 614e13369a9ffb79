package dev.assay.internal.engine.belief;

import static dev.assay.internal.model.Weights.ABSENT;

import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.QueryState;
import dev.assay.internal.model.Check;
import dev.assay.internal.model.Checks;
import dev.assay.internal.model.Conflicts;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Otherwise;
import dev.assay.internal.model.Prior;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Seeds;
import dev.assay.internal.model.Tests;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Beliefs of arcs that must pass several checks, which are taken to be independent. Each check has a model of its own, with effects of donors,
 * recipients and centres. A test that has an answer keeps it in every world.
 */
final class CheckedBeliefs implements Beliefs {
    private static final String CENTRE = "centre";
    /** Cheap checks have many answers, and a rough fit of them chooses as well as a close one. */
    private static final int HASTE = 6;

    private final Ledger ledger;
    private final Problem problem;
    private final Tests tests;
    /** By kind of test, each over its own subjects. */
    private final List<Beliefs> kinds;

    private final IntPredicate counted;

    private CheckedBeliefs(CheckedBeliefs all, IntPredicate counted) {
        ledger = all.ledger;
        problem = all.problem;
        tests = all.tests;
        kinds = all.kinds;
        this.counted = counted;
    }

    CheckedBeliefs(Ledger ledger, Beliefs own, boolean learning, long seed) {
        this.ledger = ledger;
        problem = ledger.problem();
        tests = problem.tests();
        counted = test -> true;
        kinds = new ArrayList<>(List.of(own));
        for (Check check : problem.checks().others()) {
            Problem subjects = subjects(check);
            OptionalLong[] results = new OptionalLong[subjects.size()];
            Arrays.fill(results, OptionalLong.empty());
            tests.ofKind(kinds.size())
                    .forEach(test -> ledger.resultOf(test)
                            .ifPresent(result -> results[tests.subject(test)] = OptionalLong.of(
                                    Math.max(result, subjects.domain(0).worst()))));
            kinds.add(
                    learning && Arrays.stream(results).anyMatch(OptionalLong::isPresent)
                            ? LearnedBeliefs.fit(
                                    subjects, subject -> results[subject], HASTE, Seeds.derive(seed, check.name()))
                            : new StatedBeliefs(subjects));
        }
    }

    /** A check's arcs or pairs, each worth 1 if it passes. */
    private Problem subjects(Check check) {
        KidneyPool pool = (KidneyPool) problem.constraints();
        List<Prior> centres = IntStream.range(
                        0, pool.recipients().size() + pool.donors().size())
                .mapToObj(member -> Optional.ofNullable(pool.centreOf(member))
                        .map(centre -> Prior.CHANCE.in(Map.of(CENTRE, centre)))
                        .orElse(Prior.CHANCE))
                .toList();
        return check.perPair()
                ? new Problem(
                        IntStream.range(0, centres.size())
                                .mapToObj(member -> subject(Integer.toString(member), check, centres.get(member)))
                                .toList(),
                        new Conflicts(new int[0][]),
                        Otherwise.LOW)
                : problem.with(Checks.NONE)
                        .with(IntStream.range(0, problem.size())
                                .mapToObj(arc ->
                                        subject(problem.item(arc).id(), check, centres.get(pool.recipientOf()[arc])))
                                .toList());
    }

    private static Item subject(String id, Check check, Prior prior) {
        return new Item(id, 0, Decimals.ONE, check.p(), check.cost()).withPrior(prior);
    }

    @Override
    public Beliefs only(IntPredicate some) {
        return new CheckedBeliefs(this, some);
    }

    @Override
    public boolean isTwoPoint() {
        return kinds.stream().allMatch(Beliefs::isTwoPoint);
    }

    /** A pair gives and receives, so each of those two arcs bears half of its risk. */
    @Override
    public double chance(int item) {
        double chance = 1;
        for (int test : tests.of(item)) {
            if (counted.test(test) && ledger.resultOf(test).isEmpty()) {
                double own = kinds.get(Tests.kind(test)).chance(tests.subject(test));
                chance *= tests.isOfPair(test) ? Math.sqrt(own) : own;
            }
        }
        return chance;
    }

    @Override
    public Outlook outlook(int item) {
        return new Outlook(new long[] {0, problem.item(item).high()}, new double[] {1 - chance(item), chance(item)});
    }

    @Override
    public IntToLongFunction world(long seed) {
        IntToLongFunction answers = answering(seed);
        return item ->
                Arrays.stream(tests.of(item)).filter(counted).anyMatch(test -> answers.applyAsLong(test) == ABSENT)
                        ? ABSENT
                        : problem.item(item).high();
    }

    private IntToLongFunction answering(long seed) {
        List<IntToLongFunction> worlds = IntStream.range(0, kinds.size())
                .mapToObj(kind -> kinds.get(kind).world(Seeds.derive(Seeds.derive(seed, "check"), kind)))
                .toList();
        return test -> ledger.resultOf(test).orElseGet(() -> {
            long drawn = worlds.get(Tests.kind(test)).applyAsLong(tests.subject(test));
            return Tests.isOwn(test) || drawn > 0 ? drawn : ABSENT;
        });
    }

    @Override
    public long[] answers(Ledger history, long seed) {
        IntToLongFunction drawn = answering(seed);
        long[] possible = history.optimistic();
        long[] answers = problem.bestAnswers();
        tests.all().forEach(test -> answers[tests.place(test)] = drawn.applyAsLong(test));
        IntStream.range(0, possible.length)
                .filter(item -> possible[item] == ABSENT && history.state(item) != QueryState.OUT)
                .forEach(item -> answers[item] = ABSENT);
        return answers;
    }

    @Override
    public List<LearnedBeliefs.Effect> effects() {
        List<LearnedBeliefs.Effect> effects = new ArrayList<>(kinds.get(0).effects());
        for (int kind = 1; kind < kinds.size(); kind++) {
            Check check = problem.checks().others().get(kind - 1);
            kinds.get(kind)
                    .effects()
                    .forEach(effect -> effects.add(new LearnedBeliefs.Effect(
                            effect.kind(),
                            effect.name(),
                            effect.answers(),
                            effect.change() / (check.perPair() ? Decimals.ONE : 1),
                            check.name())));
        }
        return effects;
    }
}
