package dev.assay.internal.engine.strategies;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.audit.CheckedBound;
import dev.assay.internal.audit.Proof;
import dev.assay.internal.engine.campaign.ClaimChecker;
import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.model.options.StopReason;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The best plan and bound that a decision has come by while it is still being made. Another thread may look at them. */
public final class BestSoFar {
    private final Ledger ledger;
    private final ClaimChecker claims;
    private final AtomicReference<Plan> plan;
    private final AtomicReference<@Nullable CheckedBound> bound = new AtomicReference<>();
    private final AtomicReference<@Nullable Supplier<int[]>> claimedPlan = new AtomicReference<>();
    private final AtomicReference<@Nullable Supplier<Proof>> claimedProof = new AtomicReference<>();

    public BestSoFar(Ledger ledger) {
        this.ledger = ledger;
        claims = new ClaimChecker(ledger.problem());
        plan = new AtomicReference<>(claims.surePlan(new int[0], ledger));
    }

    /** For the pessimistic weights. */
    void offer(Plan checked) {
        plan.accumulateAndGet(checked, Plan::orBetter);
    }

    void offer(CheckedBound checked) {
        bound.updateAndGet(known -> known == null ? checked : LowestBound.lower(known, checked));
    }

    /** A claim costs nothing unless somebody looks. */
    public void claimPlan(Supplier<int[]> items) {
        claimedPlan.set(items);
    }

    public void claimBound(Supplier<Proof> proof) {
        claimedProof.set(proof);
    }

    public Plan plan() {
        return requireNonNull(plan.get());
    }

    /** Checks the latest claims. Empty until there is a bound. */
    public synchronized Optional<Decision.Finish> look() {
        Optional.ofNullable(claimedPlan.getAndSet(null))
                .ifPresent(claim -> offer(claims.surePlan(claim.get(), ledger)));
        Plan sure = plan();
        Optional.ofNullable(claimedProof.getAndSet(null))
                .ifPresent(claim -> offer(claims.bound(ledger, sure.merits(), claim.get())));
        return Optional.ofNullable(bound.get())
                .map(known ->
                        known.holdsBeside(sure.merits()) ? known : claims.bound(ledger, sure.merits(), known.proof()))
                .map(known -> new Decision.Finish(sure, known, StopReason.STOPPED));
    }
}
