package dev.assay.internal.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** The cost of one round, as tests are added. What items share, such as a donor's blood draw or a plate, is paid once, and only for their own tests. */
public final class Bill {
    /** One kind of thing that is shared: its cost, and each item's one of them, or -1. */
    record Share(long cost, int[] of) {
        static Share of(Problem problem, String kind, long cost) {
            ItemSides sides = new ItemSides(problem.constraints());
            List<String> own = problem.constraints() instanceof Hypergraph graph ? graph.sides() : List.of();
            int side = own.stream()
                    .map(name -> name.toLowerCase(Locale.ROOT))
                    .toList()
                    .indexOf(kind.toLowerCase(Locale.ROOT));
            String role = side < 0 ? kind : (side == 0 ? Role.LEFT : Role.RIGHT).label();
            Names names = new Names();
            int[] of = IntStream.range(0, problem.size())
                    .mapToObj(item -> Optional.ofNullable(
                                    problem.item(item).prior().groups().get(kind))
                            .or(() -> Optional.ofNullable(sides.of(item).get(role))))
                    .mapToInt(name -> name.map(names::intern).orElse(-1))
                    .toArray();
            return new Share(cost, of);
        }
    }

    private final Tests tests;
    private final List<Share> shares;
    private final List<BitSet> paid;

    public Bill(Problem problem) {
        tests = problem.tests();
        shares = problem.shares();
        paid = shares.stream().map(share -> new BitSet()).toList();
    }

    /** Refuses a kind that no item has. */
    public static void requireKinds(Problem problem) {
        List<String> kinds = List.copyOf(problem.checks().sharedCosts().keySet());
        for (int kind = 0; kind < kinds.size() && problem.size() > 0; kind++) {
            if (Arrays.stream(problem.shares().get(kind).of).allMatch(one -> one < 0)) {
                Set<String> offered =
                        new TreeSet<>(new ItemSides(problem.constraints()).of(0).keySet());
                offered.addAll(problem.item(0).prior().groups().keySet());
                throw new InvalidInputException("a cost is shared by '" + kinds.get(kind)
                        + "', which is no side or group of this problem. "
                        + (offered.isEmpty() ? "It has none." : "Name one of: " + String.join(", ", offered) + "."));
            }
        }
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
