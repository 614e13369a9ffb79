package dev.assay.internal.engine.ranked;

import dev.assay.internal.audit.Proof;
import dev.assay.internal.audit.Witness;
import dev.assay.internal.engine.family.Effort;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.exchange.Exchanges;
import dev.assay.internal.model.exchange.Levels;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;

/**
 * Proposes the proof of each level's bound beside a given plan: the LP's prices, and where those are not enough for a certificate, a
 * tree of branches on arcs. Its work is limited, and a tree that is not finished is left out.
 */
public final class LevelProver {

    private final Exchanges all;

    private final Map<Integer, Integer> placesOfRows = new HashMap<>();
    private final List<Witness> rows = new ArrayList<>();

    private LevelProver(Exchanges all) {
        this.all = all;
    }

    /** For as many levels as there are merits. A level is proven far enough once its merit is this share of its bound. */
    public static Proof prove(
            Exchanges all, long[] merits, BigDecimal share, Effort effort, Cancellation cancellation) {
        LevelProver prover = new LevelProver(all);
        List<List<Proof.Node>> levels = new ArrayList<>();
        Stage stage = Stage.first(all, IntStream.range(0, all.size()).toArray(), exchange -> all.merit(0, exchange));
        int[] seeds = new int[0];
        boolean hopeful = effort != Effort.QUICK;
        for (int rank = 0; rank < merits.length && (rank == 0 || !cancellation.hurried()); rank++) {
            long merit = merits[rank];
            long base = all.base(rank);
            LongPredicate enough = added -> Levels.reaches(merit, Math.max(merit, base + added), share);
            try (StageLp lp = new StageLp(stage, seeds, cancellation)) {
                Prices prices = lp.solve().prices();
                seeds = lp.working();
                int[] left = prices.within(merit - base);
                List<Proof.Node> nodes = new ArrayList<>(List.of(prover.node(stage, prices)));
                if (hopeful && !enough.test(prices.ceiling())) {
                    Optional<List<Proof.Node>> tree =
                            new LevelTree(lp, enough, leaf -> prover.node(lp.stage(), leaf)).grow(left, effort);
                    tree.ifPresent(nodes::addAll);
                    hopeful = tree.isPresent();
                }
                levels.add(nodes);
                int next = Math.min(rank + 1, merits.length - 1);
                stage = stage.next(merit - base, left, exchange -> all.merit(next, exchange));
            }
        }
        return Proof.ofLevels(prover.rows, levels);
    }

    private Proof.Node node(Stage stage, Prices prices) {
        int[] priced = IntStream.range(0, prices.duals.length)
                .filter(row -> Math.abs(prices.duals[row]) > 1e-12)
                .toArray();
        return new Proof.Prices(
                Arrays.stream(priced).map(this::place).toArray(),
                Arrays.stream(priced)
                        .mapToObj(row -> {
                            double unitOfRow = row < stage.firstFloorRow()
                                    ? Decimals.ONE
                                    : stage.floors()
                                            .get(row - stage.firstFloorRow())
                                            .goal()
                                            .unit();
                            return BigDecimal.valueOf(
                                            prices.duals[row] * stage.goal().unit() / unitOfRow)
                                    .setScale(20, RoundingMode.HALF_UP)
                                    .stripTrailingZeros();
                        })
                        .toList());
    }

    private int place(int row) {
        return placesOfRows.computeIfAbsent(row, unused -> {
            rows.add(witness(row));
            return rows.size() - 1;
        });
    }

    private Witness witness(int row) {
        int recipients = all.at.pool.recipients().size();
        int beyond = row - all.at.members();
        if (beyond < 0) {
            return row < recipients ? new Witness.Recipient(row) : new Witness.Altruist(row - recipients);
        }
        return beyond < all.quotas.size()
                ? new Witness.Centre(all.quotas.get(beyond).centre())
                : new Witness.Level(beyond - all.quotas.size());
    }
}
