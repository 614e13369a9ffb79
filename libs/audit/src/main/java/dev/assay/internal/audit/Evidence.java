package dev.assay.internal.audit;

import static dev.assay.internal.model.Weights.ABSENT;

import dev.assay.internal.model.Problem;
import java.util.BitSet;

/** What is known of a problem's items: the answers that stand, and which items have left. */
public final class Evidence {
    private final Problem problem;
    private final long[] atBest;
    private final long[] atWorst;
    private final BitSet answered = new BitSet();
    private final BitSet withdrawn = new BitSet();

    public Evidence(Problem problem) {
        this.problem = problem;
        atBest = problem.bestCase();
        atWorst = problem.worstCase();
    }

    public void answer(int item, long answer) {
        String name = "the answer for '" + problem.item(item).id() + "'";
        Rejection.unless(problem.uncertain(item), name + " is of an item that has nothing to test");
        Rejection.unless(problem.domain(item).contains(answer), name + " is outside its range");
        Rejection.unless(!answered.get(item), name + " is given twice");
        answered.set(item);
        atBest[item] = answer;
        atWorst[item] = answer;
    }

    public void withdraw(int item) {
        withdrawn.set(item);
    }

    public Problem problem() {
        return problem;
    }

    /** The weights of the bound. */
    public long[] atBest() {
        return remaining(atBest);
    }

    /** The weights of the plan. */
    public long[] atWorst() {
        return remaining(atWorst);
    }

    private long[] remaining(long[] all) {
        long[] weights = all.clone();
        withdrawn.stream().forEach(item -> weights[item] = ABSENT);
        return weights;
    }
}
