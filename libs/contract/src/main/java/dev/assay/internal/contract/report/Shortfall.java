package dev.assay.internal.contract.report;

import dev.assay.internal.model.options.StopReason;
import java.math.BigDecimal;

/** Says why a campaign ended without its certificate, how far short it is, and what can be done. */
public final class Shortfall {
    private Shortfall() {}

    /** {@code share} is the value over the bound, on the weakest level, and {@code target} the share that was asked for. */
    public static String of(StopReason reason, BigDecimal share, BigDecimal target) {
        return "The campaign ended short of its target: " + reason.title() + ". The plan is " + distance(share, target)
                + " " + remedy(reason);
    }

    /** Of a preview in which no trial got there. */
    public static String ofTrials(StopReason commonest, BigDecimal meanShare, BigDecimal target) {
        return "No trial reached the target, and most ended since " + commonest.title() + ". On average the plan is "
                + distance(meanShare, target) + " " + remedy(commonest);
    }

    private static String distance(BigDecimal share, BigDecimal target) {
        return "proven to reach " + Wording.percent(share) + " of the best possible, against a target of "
                + Wording.percent(target) + ".";
    }

    private static String remedy(StopReason reason) {
        return switch (reason) {
            case BUDGET -> "A larger budget would let it continue.";
            case ROUNDS -> "More rounds would let it continue.";
            case STOPPED -> "It can continue, with every answer kept.";
            default ->
                "Order any tests that were struck out, retry those that have no answer, or accept the plan as it is.";
        };
    }
}
