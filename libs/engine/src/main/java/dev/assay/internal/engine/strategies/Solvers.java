package dev.assay.internal.engine.strategies;

import dev.assay.internal.engine.family.Family;
import dev.assay.internal.engine.family.MarginalGains;
import dev.assay.internal.engine.family.Solver;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.model.exchange.Commitments;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** A campaign's warm solvers: one for each series of weights, opened on first use. */
public final class Solvers implements AutoCloseable {
    private final Cancellation cancellation;
    private final Map<String, Solver> byRole = new ConcurrentHashMap<>();
    private Family family;

    public Solvers(Family family, Cancellation cancellation) {
        this.family = family;
        this.cancellation = cancellation;
    }

    /** Starts afresh if the family's solvers must know of other commitments. */
    @SuppressWarnings("ReferenceEquality") // A family that needs no change gives itself.
    public void keep(Commitments commitments) {
        Family keeping = family.keeping(commitments);
        if (keeping != family) {
            close();
            family = keeping;
        }
    }

    boolean hurried() {
        return cancellation.hurried();
    }

    public Family family() {
        return family;
    }

    public Solver get(String role) {
        cancellation.check();
        return byRole.computeIfAbsent(role, unused -> family.open(cancellation));
    }

    public Optional<MarginalGains> marginalGains(MarginalGains.Odds odds) {
        return family.marginalGains(odds, cancellation);
    }

    @Override
    public void close() {
        byRole.values().forEach(Solver::close);
        byRole.clear();
    }
}
