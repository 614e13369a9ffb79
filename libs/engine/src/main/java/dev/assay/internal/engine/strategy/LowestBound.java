package dev.assay.internal.engine.strategy;

import dev.assay.internal.audit.CheckedBound;
import dev.assay.internal.audit.Proof;
import dev.assay.internal.engine.campaign.ClaimChecker;
import dev.assay.internal.engine.family.Bound;

/** The lowest bound that has been proven in a campaign. It is kept from round to round, so that the bound never rises unduly. */
final class LowestBound {
    private final ClaimChecker claims;
    private Proof proof = Proof.TRIVIAL;

    /** What that proof gave when it was last checked; 0 if that is not known. */
    private long lastValue = Long.MAX_VALUE;

    LowestBound(ClaimChecker claims) {
        this.claims = claims;
    }

    Proof proof() {
        return proof;
    }

    void recall(Proof earlier) {
        proof = earlier;
        lastValue = 0;
    }

    /**
     * The bound for new weights. Answers only lower weights, and then the last proof gives no more than it did. If one has been
     * taken back it gives more, and is still a proof, so it is simply checked again.
     */
    CheckedBound start(long[] weights, Bound fresh) {
        CheckedBound checked = claims.known(weights)
                .filter(known -> known.value() == fresh.value())
                .orElseGet(() -> claims.bound(weights, fresh));
        return keep(lastValue < checked.value() ? lower(checked, claims.bound(weights, proof)) : checked);
    }

    /** For a further claim about the same weights. */
    CheckedBound tighten(long[] weights, CheckedBound known, Bound claim) {
        return claim.value() < known.value() ? keep(lower(known, claims.bound(weights, claim))) : known;
    }

    private static CheckedBound lower(CheckedBound first, CheckedBound second) {
        return second.value() < first.value() ? second : first;
    }

    private CheckedBound keep(CheckedBound bound) {
        proof = bound.proof();
        lastValue = bound.value();
        return bound;
    }
}
