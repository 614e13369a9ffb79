package dev.assay.internal.engine.estimate;

import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.model.Merits;

/** The proven figures, in millionths, and whether the campaign asks no more. */
public record Standpoint(Merits merits, long bound, boolean ended) {
    public long value() {
        return merits.value();
    }

    public static Standpoint before(Decision.Ask round) {
        return new Standpoint(round.merits(), round.upperBound(), false);
    }

    public static Standpoint of(Decision.Finish now, boolean ended) {
        return new Standpoint(now.plan().merits(), now.bound().value(), ended);
    }
}
