package dev.assay.internal.audit;

import java.math.BigDecimal;

/** Weak duality for one proof and one vector of weights. */
interface Duality {
    /** A value in millionths that no plan of this case exceeds. The multipliers are known to be at least 0. */
    BigDecimal bound(Proof.Prices prices, Case plans);
}
