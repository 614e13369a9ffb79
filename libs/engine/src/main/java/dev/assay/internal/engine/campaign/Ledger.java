package dev.assay.internal.engine.campaign;

import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.model.Departure;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Participants;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Sets;
import dev.assay.internal.model.Tests;
import dev.assay.internal.model.Weights;
import dev.assay.internal.model.exchange.Commitments;
import dev.assay.internal.model.exchange.Level;
import dev.assay.internal.model.exchange.Levels;
import dev.assay.internal.model.exchange.Situation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A campaign's history: the rounds asked and the answers that stand. With problem and options, it is all that planning needs. */
public final class Ledger {

    private final Problem problem;
    private final List<Decision.Ask> rounds = new ArrayList<>();
    private final Tests tests;
    /** Both by the places of the tests. */
    private final QueryState[] states;

    private final long[] answers;
    private final BitSet withdrawn = new BitSet();
    private Commitments commitments = Commitments.NONE;
    private int[] lastPlan = new int[0];
    private int out;
    private int asked;
    private long spent;

    public Ledger(Problem problem) {
        this.problem = problem;
        tests = problem.tests();
        states = new QueryState[tests.places()];
        Arrays.setAll(
                states,
                place -> place < problem.size() && problem.item(place).censored()
                        ? QueryState.ABANDONED
                        : QueryState.UNASKED);
        answers = new long[states.length];
    }

    /** Notes that a round has gone out. */
    public void ask(Decision.Ask round) {
        for (Query query : round.queries()) {
            if (!askable(query.item())) {
                throw new IllegalStateException(
                        "'" + problem.item(query.item()).id() + "' needs no query, or has had one");
            }
            move(query.item(), QueryState.OUT);
            asked++;
        }
        spent += problem.cost(round.tests());
        rounds.add(round);
    }

    /** Notes an answer, in place of any earlier one. */
    public void answer(int item, long answer) {
        if (!problem.domain(item).contains(answer)) {
            throw new InvalidInputException(
                    "the answer for '" + problem.item(item).id() + "' is outside its range.");
        }
        answers[tests.place(item)] = answer;
        move(item, QueryState.ANSWERED);
    }

    /** Notes that no answer will come. */
    public void abandon(int item) {
        move(item, QueryState.ABANDONED);
    }

    /** Notes that a test has been ordered, and so paid for, once more. */
    public void repeat(int item) {
        spent += problem.cost(item);
        move(item, QueryState.OUT);
    }

    /** Takes an item out of the problem, and so out of plan and bound. Its answer, if one is out, is not waited for. */
    public void withdraw(int item) {
        withdrawn.set(item);
        Arrays.stream(tests.of(item))
                .filter(test -> !tests.isOfPair(test) && state(test) == QueryState.OUT)
                .forEach(this::abandon);
    }

    public void withdraw(Departure departure) {
        departure.itemIds().forEach(id -> withdraw(problem.indexOf(id)));
        commit(
                commitments.lockedArcs(),
                Stream.concat(commitments.departed().stream(), departure.donors().stream())
                        .toList());
    }

    /**
     * Locks the exchange of the last plan that has this transplant or person. Returns its arcs, unless it was locked already.
     *
     * @throws IllegalStateException if one of them no longer counts as passed
     */
    public int[] lock(String name) {
        BitSet locked = Sets.of(commitments.lockedArcs());
        int[] arcs = Arrays.stream(Participants.exchange(problem, lastPlan, name, "of the last plan"))
                .filter(arc -> !locked.get(arc))
                .toArray();
        Situation sure = sureSituation();
        for (int arc : arcs) {
            if (!sure.usable(arc)) {
                throw new IllegalStateException("'" + problem.item(arc).id() + "' no longer counts as passed");
            }
            locked.set(arc);
        }
        commit(locked.stream().toArray(), commitments.departed());
        return arcs;
    }

    /** Releases the locked exchange that has this transplant or person, and returns its arcs. */
    public int[] unlock(String name) {
        BitSet locked = Sets.of(commitments.lockedArcs());
        int[] arcs = Participants.exchange(problem, commitments.lockedArcs(), name, "that is locked");
        locked.andNot(Sets.of(arcs));
        commit(locked.stream().toArray(), commitments.departed());
        return arcs;
    }

    /**
     * Notes that these arcs have been done, so that all their tests count as passed. If that overrules what is known of a pair, the pair's other arcs leave.
     */
    public void carryOut(int[] arcs) {
        BitSet done = Sets.of(arcs);
        for (int test :
                Arrays.stream(arcs).flatMap(arc -> Arrays.stream(tests.of(arc))).toArray()) {
            if (tests.isOfPair(test) && resultOf(test).orElse(Weights.ABSENT) == Weights.ABSENT) {
                Arrays.stream(tests.itemsOf(new int[] {test}))
                        .filter(arc -> !done.get(arc))
                        .forEach(this::withdraw);
            }
            answer(test, problem.item(test).high());
        }
    }

    public Ledger copy() {
        return supposing(new int[0]);
    }

    /** A copy in which these tests have been answered at their best. */
    public Ledger supposing(int[] passing) {
        Ledger copy = new Ledger(problem);
        copy.rounds.addAll(rounds);
        System.arraycopy(states, 0, copy.states, 0, states.length);
        System.arraycopy(answers, 0, copy.answers, 0, answers.length);
        copy.withdrawn.or(withdrawn);
        copy.out = out;
        copy.commitments = commitments;
        copy.lastPlan = lastPlan;
        copy.asked = asked;
        copy.spent = spent;
        Arrays.stream(passing)
                .forEach(item -> copy.answer(item, problem.item(item).high()));
        return copy;
    }

    /** The same history of the same problem, whose items are numbered anew. */
    public Ledger renumbered(Problem other, int[] numbers) {
        Ledger copy = new Ledger(other);
        IntUnaryOperator there = test -> tests.in(other, numbers, test);
        rounds.forEach(round -> copy.rounds.add(round.renumbered(there)));
        tests.all().filter(test -> state(test) != QueryState.UNASKED).forEach(test -> {
            copy.move(there.applyAsInt(test), state(test));
            copy.answers[copy.tests.place(there.applyAsInt(test))] = answers[tests.place(test)];
        });
        withdrawn.stream().forEach(item -> copy.withdrawn.set(numbers[item]));
        copy.asked = asked;
        copy.spent = spent;
        copy.commit(
                Arrays.stream(commitments.lockedArcs()).map(arc -> numbers[arc]).toArray(), commitments.departed());
        copy.holdTo(Arrays.stream(lastPlan).map(item -> numbers[item]).toArray());
        return copy;
    }

    /** Notes which exchanges are locked now, and which donors have withdrawn. */
    public void commit(int[] lockedArcs, Collection<String> departedDonors) {
        commitments = Commitments.of(problem, lockedArcs, departedDonors);
    }

    public Commitments commitments() {
        return commitments;
    }

    /** Notes the last revision's plan, of which the next keeps what it can. */
    public void holdTo(int[] plan) {
        lastPlan = plan.clone();
    }

    public int[] lastPlan() {
        return lastPlan.clone();
    }

    /** Of a kidney pool, with the arcs that have passed. */
    public Situation sureSituation() {
        return situation(withAnswers(problem.worstAnswers()));
    }

    /** With those that have not failed. */
    public Situation bestSituation() {
        return new Situation(
                (KidneyPool) problem.constraints(),
                withAnswers(problem.bestAnswers()),
                withAnswers(problem.worstAnswers()),
                commitments);
    }

    public Situation situation(long[] weights) {
        return new Situation((KidneyPool) problem.constraints(), weights, commitments);
    }

    /** Rates feasible plans under these weights. */
    public Function<int[], Plan> rating(long[] weights) {
        if (!problem.ranked()) {
            return items -> Plan.of(items, weights);
        }
        Situation at = situation(weights);
        List<Level> levels = Levels.of(at.pool.programme());
        return items -> {
            int[] sorted = Arrays.stream(items).sorted().toArray();
            return new Plan(sorted, at.merits(levels, sorted));
        };
    }

    public int[] withdrawn() {
        return withdrawn.stream().toArray();
    }

    private void move(int test, QueryState state) {
        out += (state == QueryState.OUT ? 1 : 0) - (state(test) == QueryState.OUT ? 1 : 0);
        states[tests.place(test)] = state;
    }

    public Problem problem() {
        return problem;
    }

    public QueryState state(int test) {
        return states[tests.place(test)];
    }

    public OptionalLong answerOf(int test) {
        return state(test) == QueryState.ANSWERED ? OptionalLong.of(answers[tests.place(test)]) : OptionalLong.empty();
    }

    /** Its answer, or else its known result. */
    public OptionalLong resultOf(int test) {
        return problem.uncertain(test) ? answerOf(test) : problem.item(test).known();
    }

    /** Whether this test has not been asked, and could be. */
    public boolean askable(int test) {
        return state(test) == QueryState.UNASKED
                && problem.uncertain(test)
                && (tests.isOfPair(test) || !withdrawn.get(tests.subject(test)));
    }

    /** The tests that an item still needs. It needs none once one has failed or been abandoned. */
    public int[] lacking(int item) {
        int[] all = tests.of(item);
        int count = 0;
        for (int test : all) {
            if (withdrawn.get(item)
                    || state(test) == QueryState.ABANDONED
                    || resultOf(test).orElse(0) == Weights.ABSENT) {
                return new int[0];
            }
            if (askable(test)) {
                all[count++] = test;
            }
        }
        return Arrays.copyOf(all, count);
    }

    /** Whether any test of this item is in this state. */
    public boolean has(int item, QueryState state) {
        return tests.several()
                ? Arrays.stream(tests.of(item)).anyMatch(test -> state(test) == state)
                : states[item] == state;
    }

    public int[] testsOut() {
        return tests.all().filter(test -> state(test) == QueryState.OUT).toArray();
    }

    /** Whether the item can still be asked about. */
    public boolean open(int item) {
        return tests.several() ? lacking(item).length > 0 : askable(item);
    }

    public boolean waiting() {
        return out > 0;
    }

    public int countOut() {
        return out;
    }

    public List<Decision.Ask> rounds() {
        return Collections.unmodifiableList(rounds);
    }

    public int queryCount() {
        return asked;
    }

    public long spent() {
        return spent;
    }

    /** Every item without an answer at its best: the weights of the bound. */
    public long[] optimistic() {
        return commitments.restrict(problem, withAnswers(problem.bestAnswers()));
    }

    /** Every item without an answer at its worst: the weights of the plan. */
    public long[] pessimistic() {
        return commitments.restrict(problem, withAnswers(problem.worstAnswers()));
    }

    /** The weights for choosing queries: optimistic, but with abandoned items at their worst. */
    public long[] hopeful() {
        long[] weights = optimistic();
        for (int item = 0; item < weights.length; item++) {
            if (has(item, QueryState.ABANDONED) && !withdrawn.get(item)) {
                weights[item] = problem.domain(item).worst();
            }
        }
        return commitments.restrict(problem, weights);
    }

    private long[] withAnswers(long[] supposed) {
        for (int item = 0; item < problem.size(); item++) {
            if (states[item] == QueryState.ANSWERED && problem.uncertain(item)) {
                supposed[item] = answers[item];
            }
        }
        IntStream.rangeClosed(1, problem.checks().others().size())
                .flatMap(tests::ofKind)
                .filter(test -> state(test) == QueryState.ANSWERED && problem.uncertain(test))
                .map(tests::place)
                .forEach(place -> supposed[place] = answers[place]);
        long[] weights = tests.weights(supposed);
        withdrawn.stream().forEach(item -> weights[item] = Weights.ABSENT);
        return weights;
    }
}
