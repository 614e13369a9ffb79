package dev.assay.internal.formats.proof;

import dev.assay.internal.audit.Audit;
import dev.assay.internal.audit.Evidence;
import dev.assay.internal.audit.Proof;
import dev.assay.internal.audit.Rejection;
import dev.assay.internal.model.Units;
import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A plan and its bound in the user's own units, where those are not the scores. Both are worked out from the checked scores, and must be just what a
 * file says.
 */
public record StatedFigures(Units units, long plan, long bound) {
    /** Of a plan that it checks, and a proof. */
    public static StatedFigures of(Evidence evidence, int[] selected, Proof proof) {
        Audit audit = new Audit(evidence);
        audit.plan(selected, 0);
        long[] sure = evidence.atWorst();
        return new StatedFigures(
                evidence.problem().units(),
                Arrays.stream(selected).mapToLong(item -> sure[item]).sum(),
                audit.bound(proof, Long.MAX_VALUE).value());
    }

    /** The file may claim less than is proven. {@code share} is what it claims to reach of its bound. */
    public void require(BigDecimal value, @Nullable BigDecimal claimed, BigDecimal share) {
        int sign = units.least() ? -1 : 1;
        Rejection.unless(
                sign * units.total(plan).compareTo(value) >= 0,
                "The plan is worth " + units.total(plan).toPlainString() + ", not " + value.toPlainString());
        Rejection.unless(
                claimed == null
                        || units.bound(bound, plan)
                                .filter(proven -> sign * claimed.compareTo(proven) >= 0)
                                .isPresent(),
                "The proof does not give the bound");
        Rejection.unless(
                share.signum() == 0
                        || (claimed != null && Units.share(value, claimed).compareTo(share) >= 0),
                "The value is not " + share + " of the bound, as it is said to be");
    }
}
