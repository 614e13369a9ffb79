package dev.assay.internal.audit;

import static dev.assay.internal.model.Weights.ABSENT;

import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.exchange.Commitments;
import dev.assay.internal.model.exchange.Situation;
import java.util.BitSet;
import java.util.Collection;
import java.util.Set;
import java.util.stream.IntStream;

/** What is known of a problem's items: the answers that stand, and which items have left. */
public final class Evidence {
    private final Problem problem;
    private final long[] atBest;
    private final long[] atWorst;
    private final BitSet answered = new BitSet();
    private final BitSet withdrawn = new BitSet();
    private Commitments commitments = Commitments.NONE;

    public Evidence(Problem problem) {
        this.problem = problem;
        atBest = problem.bestAnswers();
        atWorst = problem.worstAnswers();
    }

    public void answer(int test, long answer) {
        String name = "the answer for '" + problem.item(test).id() + "'";
        int place = problem.tests().place(test);
        Rejection.unless(problem.testable(test), name + " is of an item that has nothing to test");
        Rejection.unless(problem.domain(test).contains(answer), name + " is outside its range");
        Rejection.unless(!answered.get(place), name + " is given twice");
        answered.set(place);
        atBest[place] = answer;
        atWorst[place] = answer;
    }

    public void withdraw(int item) {
        withdrawn.set(item);
    }

    /** A donor who has left gives to nobody. */
    public void commit(int[] lockedArcs, Collection<String> departedDonors) {
        try {
            commitments = Commitments.of(problem, lockedArcs, departedDonors);
        } catch (InvalidInputException e) {
            throw new Rejection("The locks are not valid: " + e.getMessage());
        }
        if (problem.constraints() instanceof KidneyPool pool) {
            Rejection.unless(
                    Set.copyOf(pool.donors()).containsAll(departedDonors),
                    "Somebody who has withdrawn is no donor of the pool");
            IntStream.range(0, problem.size())
                    .filter(arc -> commitments.departed().contains(pool.donors().get(pool.donorOf()[arc])))
                    .forEach(withdrawn::set);
        }
    }

    public Commitments commitments() {
        return commitments;
    }

    public Problem problem() {
        return problem;
    }

    /** The weights of the bound. */
    public long[] atBest() {
        return commitments.restrict(problem, remaining(atBest));
    }

    /** The weights of the plan. */
    public long[] atWorst() {
        return commitments.restrict(problem, remaining(atWorst));
    }

    /** Of a kidney pool, with the arcs that have passed. */
    public Situation sureSituation() {
        return new Situation((KidneyPool) problem.constraints(), remaining(atWorst), commitments);
    }

    /** With those that have not failed. */
    public Situation bestSituation() {
        return new Situation((KidneyPool) problem.constraints(), remaining(atBest), remaining(atWorst), commitments);
    }

    private long[] remaining(long[] all) {
        long[] weights = problem.tests().weights(all.clone());
        withdrawn.stream().forEach(item -> weights[item] = ABSENT);
        return weights;
    }
}
