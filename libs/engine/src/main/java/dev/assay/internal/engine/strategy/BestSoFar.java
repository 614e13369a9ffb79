package dev.assay.internal.engine.strategy;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.audit.CheckedBound;
import dev.assay.internal.audit.Proof;
import dev.assay.internal.contract.report.StopReason;
import dev.assay.internal.engine.campaign.ClaimChecker;
import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.family.Plan;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The best plan and bound that a decision has come by while it is still being made. Another thread may look at them. */
final class BestSoFar {
    private final Ledger ledger;
    private final ClaimChecker claims;
    private final AtomicReference<Plan> plan = new AtomicReference<>(Plan.EMPTY);
    private final AtomicReference<@Nullable CheckedBound> bound = new AtomicReference<>();
    private final AtomicReference<@Nullable Supplier<int[]>> claimedPlan = new AtomicReference<>();
    private final AtomicReference<@Nullable Supplier<Proof>> claimedProof = new AtomicReference<>();

    BestSoFar(Ledger ledger) {
        this.ledger = ledger;
        claims = new ClaimChecker(ledger.problem());
    }

    /** For the pessimistic weights. */
    void offer(Plan checked) {
        plan.accumulateAndGet(checked, Plan::orBetter);
    }

    void offer(CheckedBound checked) {
        bound.updateAndGet(known -> known == null || checked.value() < known.value() ? checked : known);
    }

    /** A claim costs nothing unless somebody looks. */
    void claimPlan(Supplier<int[]> items) {
        claimedPlan.set(items);
    }

    void claimBound(Supplier<Proof> proof) {
        claimedProof.set(proof);
    }

    int[] items() {
        return requireNonNull(plan.get()).items();
    }

    /** Checks the latest claims. Empty until there is a bound. */
    synchronized Optional<Decision.Finish> look() {
        Optional.ofNullable(claimedPlan.getAndSet(null))
                .ifPresent(claim -> offer(claims.plan(claim.get(), ledger.pessimistic())));
        Optional.ofNullable(claimedProof.getAndSet(null))
                .ifPresent(claim -> offer(claims.bound(ledger.optimistic(), claim.get())));
        return Optional.ofNullable(bound.get())
                .map(known -> new Decision.Finish(requireNonNull(plan.get()), known, StopReason.STOPPED));
    }
}
