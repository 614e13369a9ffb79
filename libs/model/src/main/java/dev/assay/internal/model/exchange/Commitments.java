package dev.assay.internal.model.exchange;

import static dev.assay.internal.model.Weights.ABSENT;

import dev.assay.internal.model.Constraints;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Sets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * What has been settled in a kidney campaign, beside its answers.
 *
 * @param locked exchanges that are scheduled. Their people are in no other, and a plan holds each whose arcs can all be used
 * @param departed the names of the donors who have withdrawn, and so end no chain
 */
public record Commitments(List<int[]> locked, Set<String> departed) {
    public static final Commitments NONE = new Commitments(List.of(), Set.of());

    /** Refuses arcs that are not whole exchanges, or that do not fit together. */
    public static Commitments of(Problem problem, int[] lockedArcs, Collection<String> departed) {
        if (lockedArcs.length == 0 && departed.isEmpty()) {
            return NONE;
        }
        if (!(problem.constraints() instanceof KidneyPool pool)
                || pool.violation(lockedArcs).isPresent()) {
            throw new InvalidInputException(
                    "only whole exchanges of a kidney pool can be locked, and no two that share a person.");
        }
        return new Commitments(
                pool.parts(Arrays.stream(lockedArcs).sorted().toArray()),
                Collections.unmodifiableSet(new TreeSet<>(departed)));
    }

    public int[] lockedArcs() {
        return locked.stream().flatMapToInt(Arrays::stream).toArray();
    }

    /** The arcs that every plan holds under these weights. */
    public int[] held(long[] weights) {
        return locked.stream()
                .filter(exchange -> Arrays.stream(exchange).allMatch(arc -> weights[arc] != ABSENT))
                .flatMapToInt(Arrays::stream)
                .toArray();
    }

    public BitSet members(KidneyPool pool) {
        return Sets.of(Arrays.stream(lockedArcs())
                .flatMap(arc -> IntStream.of(pool.giver(arc), pool.recipientOf()[arc]))
                .toArray());
    }

    /** Under the plain score a lock comes to this: its people have no other arcs. Levels need those as back-arcs, so there they stay. */
    public long[] restrict(Problem problem, long[] weights) {
        if (!locked.isEmpty() && !problem.ranked() && problem.constraints() instanceof KidneyPool pool) {
            BitSet members = members(pool);
            BitSet held = Sets.of(held(weights));
            IntStream.range(0, weights.length)
                    .filter(arc ->
                            !held.get(arc) && (members.get(pool.giver(arc)) || members.get(pool.recipientOf()[arc])))
                    .forEach(arc -> weights[arc] = ABSENT);
        }
        return weights;
    }

    /** A lock keeps its people, and their places within their centre's limit, also while it is in doubt. */
    public boolean keptBy(int[] plan, long[] weights, Constraints constraints) {
        if (locked.isEmpty()) {
            return true;
        }
        KidneyPool pool = (KidneyPool) constraints;
        BitSet members = members(pool);
        int[] reserved = IntStream.concat(Arrays.stream(plan), Arrays.stream(lockedArcs()))
                .distinct()
                .toArray();
        return pool.violation(reserved).isEmpty()
                && Sets.of(held(weights))
                        .equals(Sets.of(Arrays.stream(plan)
                                .filter(arc -> members.get(pool.giver(arc)) || members.get(pool.recipientOf()[arc]))
                                .toArray()));
    }
}
