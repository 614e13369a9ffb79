package dev.assay.internal.reporting;

import static dev.assay.internal.model.Weights.ABSENT;

import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Outcome;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Sets;
import dev.assay.internal.model.exchange.ArcSum;
import dev.assay.internal.model.exchange.ExchangeWalk;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Says why a required recipient does not receive. */
final class Obstacles {
    private final Outcome outcome;
    private final Ledger ledger;

    Obstacles(Outcome outcome) {
        this.outcome = outcome;
        ledger = outcome.ledger();
    }

    String of(int recipient) {
        KidneyPool pool = (KidneyPool) ledger.problem().constraints();
        int[] offers = IntStream.range(0, ledger.problem().size())
                .filter(arc -> pool.recipientOf()[arc] == recipient)
                .toArray();
        long[] possible = ledger.optimistic();
        if (offers.length == 0) {
            return "no donor in the pool is compatible";
        }
        if (Arrays.stream(offers).allMatch(Sets.of(ledger.withdrawn())::get)) {
            return "they have withdrawn, or every compatible donor has";
        }
        if (Arrays.stream(offers).allMatch(arc -> possible[arc] == ABSENT)) {
            return "every compatible donor has failed the crossmatch, or has withdrawn";
        }
        if (Arrays.stream(offers).anyMatch(Sets.of(ledger.commitments().lockedArcs())::get)) {
            return "their locked exchange is in doubt";
        }
        if (ExchangeWalk.visit(
                ledger.bestSituation(),
                0,
                List.of(ArcSum.anyOf(pool, arc -> pool.recipientOf()[arc] == recipient)),
                (path, length) -> {})) {
            return "no cycle or chain that is short enough, has not failed and is clear of the locks reaches them";
        }
        return outcome.merits().first() == outcome.bound().merits().first()
                ? "matching them would cost another required recipient their transplant"
                        + (pool.programme().limits().isEmpty() ? "" : ", or break a centre's limit")
                : "an exchange for them may be possible, but the tests so far confirm none that fits in";
    }
}
