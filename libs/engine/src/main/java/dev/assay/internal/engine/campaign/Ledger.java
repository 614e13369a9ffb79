package dev.assay.internal.engine.campaign;

import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Weights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;

/** A campaign's history: the rounds asked and the answers that stand. With problem and options, it is all that planning needs. */
public final class Ledger {

    private final Problem problem;
    private final List<Decision.Ask> rounds = new ArrayList<>();
    private final QueryState[] states;
    private final long[] answers;
    private final BitSet withdrawn = new BitSet();
    private int out;
    private int asked;
    private long spent;

    public Ledger(Problem problem) {
        this.problem = problem;
        states = new QueryState[problem.size()];
        Arrays.fill(states, QueryState.UNASKED);
        answers = new long[problem.size()];
    }

    /** Notes that a round has gone out. */
    public void ask(Decision.Ask round) {
        for (Query query : round.queries()) {
            if (!open(query.item())) {
                throw new IllegalStateException(
                        "'" + problem.item(query.item()).id() + "' needs no query, or has had one");
            }
            move(query.item(), QueryState.OUT);
            spent += problem.item(query.item()).cost();
            asked++;
        }
        rounds.add(round);
    }

    /** Notes an answer, in place of any earlier one. */
    public void answer(int item, long answer) {
        if (!problem.domain(item).contains(answer)) {
            throw new InvalidInputException(
                    "the answer for '" + problem.item(item).id() + "' is outside its range.");
        }
        answers[item] = answer;
        move(item, QueryState.ANSWERED);
    }

    /** Notes that no answer will come. */
    public void abandon(int item) {
        move(item, QueryState.ABANDONED);
    }

    /** Notes that a test has been ordered, and so paid for, once more. */
    public void repeat(int item) {
        spent += problem.item(item).cost();
        move(item, QueryState.OUT);
    }

    /** Takes an item out of the problem, and so out of plan and bound. Its answer, if one is out, is not waited for. */
    public void withdraw(int item) {
        withdrawn.set(item);
        if (states[item] == QueryState.OUT) {
            abandon(item);
        }
    }

    public Ledger copy() {
        return supposing(new int[0]);
    }

    /** A copy in which these items have been answered at their best. */
    public Ledger supposing(int[] passing) {
        Ledger copy = new Ledger(problem);
        copy.rounds.addAll(rounds);
        System.arraycopy(states, 0, copy.states, 0, states.length);
        System.arraycopy(answers, 0, copy.answers, 0, answers.length);
        copy.withdrawn.or(withdrawn);
        copy.out = out;
        copy.asked = asked;
        copy.spent = spent;
        Arrays.stream(passing)
                .forEach(item -> copy.answer(item, problem.item(item).high()));
        return copy;
    }

    public int[] withdrawn() {
        return withdrawn.stream().toArray();
    }

    private void move(int item, QueryState state) {
        out += (state == QueryState.OUT ? 1 : 0) - (states[item] == QueryState.OUT ? 1 : 0);
        states[item] = state;
    }

    public Problem problem() {
        return problem;
    }

    public QueryState state(int item) {
        return states[item];
    }

    public OptionalLong answerOf(int item) {
        return states[item] == QueryState.ANSWERED ? OptionalLong.of(answers[item]) : OptionalLong.empty();
    }

    /** Whether the item can still be asked about. */
    public boolean open(int item) {
        return states[item] == QueryState.UNASKED && problem.uncertain(item) && !withdrawn.get(item);
    }

    public boolean waiting() {
        return out > 0;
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
        return withAnswers(problem.bestCase());
    }

    /** Every item without an answer at its worst: the weights of the plan. */
    public long[] pessimistic() {
        return withAnswers(problem.worstCase());
    }

    /** The weights for choosing queries: optimistic, but with abandoned items at their worst. */
    public long[] hopeful() {
        long[] weights = optimistic();
        for (int item = 0; item < weights.length; item++) {
            if (states[item] == QueryState.ABANDONED && !withdrawn.get(item)) {
                weights[item] = problem.domain(item).worst();
            }
        }
        return weights;
    }

    private long[] withAnswers(long[] weights) {
        for (int item = 0; item < weights.length; item++) {
            if (states[item] == QueryState.ANSWERED && problem.uncertain(item)) {
                weights[item] = answers[item];
            }
        }
        withdrawn.stream().forEach(item -> weights[item] = Weights.ABSENT);
        return weights;
    }
}
