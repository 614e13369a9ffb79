package dev.assay.internal.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The cost of one round, as tests are added. What items share, such as a donor's blood draw or a plate, is paid once, and only for their own tests. */
public final class Bill {
    /** One kind of thing that is shared: its cost, and each item's one of them, or -1. */
    record Share(long cost, int[] of) {}

    private final Tests tests;
    private final List<Share> shares;
    private final List<BitSet> paid;

    public Bill(Problem problem) {
        tests = problem.tests();
        shares = problem.shares();
        paid = shares.stream().map(share -> new BitSet()).toList();
    }

    /** What these tests would add, which are distinct and not in the round. */
    public long of(int... more) {
        long cost = 0;
        for (int test : more) {
            cost += tests.cost(test);
        }
        for (int kind = 0; kind < shares.size(); kind++) {
            Share share = shares.get(kind);
            BitSet covered = paid.get(kind);
            cost += share.cost
                    * Arrays.stream(more)
                            .filter(Tests::isOwn)
                            .map(item -> share.of[item])
                            .filter(one -> one >= 0 && !covered.get(one))
                            .distinct()
                            .count();
        }
        return cost;
    }

    /** Returns what they have added. */
    public long add(int... more) {
        long cost = of(more);
        for (int kind = 0; kind < shares.size(); kind++) {
            int[] of = shares.get(kind).of;
            Arrays.stream(more)
                    .filter(Tests::isOwn)
                    .map(item -> of[item])
                    .filter(one -> one >= 0)
                    .forEach(paid.get(kind)::set);
        }
        return cost;
    }
}
