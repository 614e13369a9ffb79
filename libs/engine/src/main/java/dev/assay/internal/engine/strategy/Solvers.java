package dev.assay.internal.engine.strategy;

import dev.assay.internal.engine.family.Family;
import dev.assay.internal.engine.family.MarginalGains;
import dev.assay.internal.engine.family.Solver;
import dev.assay.internal.engine.highs.Cancellation;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** A campaign's warm solvers: one for each series of weights, opened on first use. */
final class Solvers implements AutoCloseable {
    private final Family family;
    private final Cancellation cancellation;
    private final Map<String, Solver> byRole = new ConcurrentHashMap<>();

    Solvers(Family family, Cancellation cancellation) {
        this.family = family;
        this.cancellation = cancellation;
    }

    /** The items of the last sure plan. A search that is limited by work might not find as good a one again. */
    int[] lastSure = new int[0];

    boolean hurried() {
        return cancellation.hurried();
    }

    Family family() {
        return family;
    }

    Solver get(String role) {
        cancellation.check();
        return byRole.computeIfAbsent(role, unused -> family.open(cancellation));
    }

    @Override
    public void close() {
        byRole.values().forEach(Solver::close);
        byRole.clear();
    }

    Optional<MarginalGains> marginalGains(MarginalGains.Odds odds) {
        return family.marginalGains(odds, cancellation);
    }
}
