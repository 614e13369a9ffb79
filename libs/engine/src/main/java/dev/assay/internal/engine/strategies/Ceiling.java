package dev.assay.internal.engine.strategies;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.audit.CheckedBound;
import dev.assay.internal.audit.Proof;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.family.Bound;
import dev.assay.internal.engine.family.Effort;
import dev.assay.internal.engine.family.Optimum;
import dev.assay.internal.engine.family.Relaxation;
import dev.assay.internal.engine.family.Solver;
import dev.assay.internal.model.Merits;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One round's bound. That of a plain value holds by itself. That of a level holds beside a plan, for the plans that are as good on the
 * levels above, so it is proven again whenever the sure plan changes.
 */
final class Ceiling {
    private final Ledger ledger;
    private final Options options;
    private final Solver solver;
    private final LowestBound lowestBound;
    private final BestSoFar bestSoFar;
    private final long[] optimistic;
    private @Nullable Relaxation relaxation;
    private @Nullable CheckedBound proven;

    /** What has gone into the proof beside the present plan. */
    private Effort spent = Effort.QUICK;

    /** The last integer solve, if a solver's word in it is below what it proved. */
    private @Nullable Optimum word;

    Ceiling(Ledger ledger, PlanAndBound.Tools tools, BestSoFar bestSoFar) {
        this.ledger = ledger;
        this.bestSoFar = bestSoFar;
        options = tools.options();
        lowestBound = tools.lowestBound();
        optimistic = ledger.optimistic();
        solver = tools.solvers().get("optimistic");
        solver.watch(progress -> bestSoFar.claimBound(progress.proof()));
        if (needsThePlan()) {
            bestSoFar.claimBound(() -> Proof.TRIVIAL);
        }
    }

    boolean needsThePlan() {
        return ledger.problem().ranked();
    }

    void start(Merits sure) {
        if (needsThePlan()) {
            prove(sure, Effort.QUICK);
        } else {
            relaxation = solver.relax(optimistic);
            keep(lowestBound.start(optimistic, relaxation.bound()));
        }
    }

    private void prove(Merits sure, Effort effort) {
        spent = effort;
        Bound claim = solver.boundBeside(
                optimistic, new Solver.SurePlan(sure, ledger.pessimistic(), options.certifyingShare()), effort);
        keep(lowestBound.beside(ledger, sure, claim));
    }

    private void keep(CheckedBound checked) {
        proven = checked;
        bestSoFar.offer(checked);
    }

    Optional<Relaxation> relaxation() {
        return Optional.ofNullable(relaxation);
    }

    CheckedBound proven(Merits sure) {
        if (!requireNonNull(proven).holdsBeside(sure)) {
            prove(sure, Effort.QUICK);
        }
        return requireNonNull(proven);
    }

    /** A solver's word is dropped if the sure plan refutes it. */
    Merits believed(Merits sure) {
        Merits checked = proven(sure).merits();
        return word != null && word.believed() >= sure.first() && word.believed() < checked.first()
                ? Merits.of(word.believed())
                : checked;
    }

    /** Takes what an integer solve has shown of a plain value. */
    void adopt(Optimum found) {
        if (!needsThePlan()) {
            keep(lowestBound.tighten(optimistic, requireNonNull(proven), found.bound()));
            word = found.believed() < found.bound().value() ? found : null;
        }
    }

    /** Works on the levels' proofs beside this plan, unless as much has gone into them already. */
    void close(Merits sure, Effort effort) {
        if (needsThePlan()
                && (effort.compareTo(spent) > 0 || !requireNonNull(proven).holdsBeside(sure))) {
            prove(sure, effort);
        }
    }

    /** Where a solver's word was enough to stop testing, this looks for a proof in its place. */
    CheckedBound conclude(Merits sure) {
        Merits believed = believed(sure);
        Merits checked = proven(sure).merits();
        if (word != null && checked.beats(believed) && !options.certifies(sure, checked)) {
            adopt(solver.prove(
                    optimistic,
                    word,
                    Math.max(
                            believed.first(),
                            sure.highestReached(options.certifyingShare()).first())));
        }
        return proven(sure);
    }
}
