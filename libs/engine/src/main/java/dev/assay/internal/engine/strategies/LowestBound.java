package dev.assay.internal.engine.strategies;

import dev.assay.internal.audit.CheckedBound;
import dev.assay.internal.audit.Proof;
import dev.assay.internal.engine.campaign.ClaimChecker;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.family.Bound;
import dev.assay.internal.model.Merits;

/** The lowest bound that has been proven in a campaign. It is kept from round to round, so that the bound never rises unduly. */
public final class LowestBound {
    private final ClaimChecker claims;
    private final Options options;
    private Proof proof = Proof.TRIVIAL;

    /** What that proof gave on the first level when it was last checked; the least that can be, if that is not known. */
    private long lastValue = Long.MAX_VALUE;

    public LowestBound(ClaimChecker claims, Options options) {
        this.claims = claims;
        this.options = options;
    }

    public Proof proof() {
        return proof;
    }

    public void recall(Proof earlier) {
        proof = earlier;
        lastValue = Long.MIN_VALUE;
    }

    /**
     * The bound for new weights. Answers only lower weights, and then the last proof gives no more than it did. If one has been taken back
     * it gives more, and is still a proof, so it is simply checked again.
     */
    CheckedBound start(long[] weights, Bound fresh) {
        CheckedBound checked = claims.known(weights)
                .filter(known -> known.value() == fresh.value())
                .orElseGet(() -> claims.bound(weights, fresh));
        return keep(lastValue < checked.value() ? lower(checked, claims.bound(weights, proof)) : checked);
    }

    /** The same for all levels beside a sure plan. A certificate is not given up for a lower first level. */
    CheckedBound beside(Ledger ledger, Merits sure, Bound fresh) {
        CheckedBound checked = claims.bound(ledger, sure, fresh.proof().get());
        boolean branched = proof.levels().stream().anyMatch(nodes -> nodes.size() > 1);
        boolean stands =
                (lastValue >= checked.merits().first() && !branched) || options.certifies(sure, checked.merits());
        return keep(stands ? checked : lower(checked, claims.bound(ledger, sure, proof)));
    }

    /** For a further claim about the same weights. */
    CheckedBound tighten(long[] weights, CheckedBound known, Bound claim) {
        return claim.value() < known.value() ? keep(lower(known, claims.bound(weights, claim))) : known;
    }

    static CheckedBound lower(CheckedBound first, CheckedBound second) {
        return first.merits().beats(second.merits()) ? second : first;
    }

    private CheckedBound keep(CheckedBound bound) {
        proof = bound.proof();
        lastValue = bound.merits().first();
        return bound;
    }
}
