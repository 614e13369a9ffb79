package dev.assay.internal.engine.strategy;

import dev.assay.internal.audit.Proof;
import dev.assay.internal.audit.Witness;
import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.family.Plan;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Problem;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Plans for a kidney pool with its people and arcs sorted by name, so that nothing depends on the order of rows in its file. */
final class SortedPool implements Procedure {
    /** For each item, recipient and donor, its number on the other side. */
    private record Numbers(int[] items, int[] recipients, int[] donors) {
        Numbers inverse() {
            return new Numbers(inverted(items), inverted(recipients), inverted(donors));
        }

        Proof apply(Proof proof) {
            return new Proof(
                    proof.step(),
                    proof.rows().stream().map(this::row).toList(),
                    nodes(proof.tree()),
                    proof.levels().stream().map(this::nodes).toList());
        }

        private Witness row(Witness witness) {
            if (witness instanceof Witness.Recipient row) {
                return new Witness.Recipient(recipients[row.recipient()]);
            }
            return witness instanceof Witness.Altruist row ? new Witness.Altruist(donors[row.donor()]) : witness;
        }

        private List<Proof.Node> nodes(List<Proof.Node> tree) {
            return tree.stream()
                    .map(node -> node instanceof Proof.Branch branch ? new Proof.Branch(items[branch.item()]) : node)
                    .toList();
        }
    }

    private final Numbers toOwn;
    private final Numbers toSorted;
    private final Problem sorted;
    private final Procedure procedure;

    SortedPool(Problem problem, KidneyPool pool, Function<Problem, Procedure> planning) {
        int[] recipients = order(pool.recipients().size(), Comparator.comparing(pool.recipients()::get));
        int[] donors = order(pool.donors().size(), Comparator.comparing(pool.donors()::get));
        int[] recipientRanks = inverted(recipients);
        int[] donorRanks = inverted(donors);
        int[] items = order(
                problem.size(),
                Comparator.<Integer>comparingInt(arc -> donorRanks[pool.donorOf()[arc]])
                        .thenComparingInt(arc -> recipientRanks[pool.recipientOf()[arc]])
                        .thenComparing(arc -> problem.item(arc).id()));
        toOwn = new Numbers(items, recipients, donors);
        toSorted = toOwn.inverse();
        sorted = new Problem(
                Arrays.stream(items).mapToObj(problem::item).toList(),
                new KidneyPool(
                        Arrays.stream(donors).mapToObj(pool.donors()::get).toList(),
                        Arrays.stream(recipients)
                                .mapToObj(pool.recipients()::get)
                                .toList(),
                        Arrays.stream(donors)
                                .map(donor -> pool.pairedWith()[donor])
                                .map(partner -> partner == KidneyPool.ALTRUIST ? partner : recipientRanks[partner])
                                .toArray(),
                        Arrays.stream(items)
                                .map(arc -> donorRanks[pool.donorOf()[arc]])
                                .toArray(),
                        Arrays.stream(items)
                                .map(arc -> recipientRanks[pool.recipientOf()[arc]])
                                .toArray(),
                        pool.maxCycle(),
                        pool.maxChain(),
                        pool.programme()),
                problem.otherwise());
        procedure = planning.apply(sorted);
    }

    private static int[] order(int count, Comparator<Integer> comparator) {
        return IntStream.range(0, count)
                .boxed()
                .sorted(comparator)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static int[] inverted(int[] numbers) {
        int[] inverse = new int[numbers.length];
        IntStream.range(0, numbers.length).forEach(place -> inverse[numbers[place]] = place);
        return inverse;
    }

    @Override
    public Decision next(Ledger ledger) {
        Decision decision = procedure.next(ledger.renumbered(sorted, toSorted.items()));
        if (decision instanceof Decision.Ask round) {
            return round.renumbered(toOwn.items());
        }
        return decision instanceof Decision.Finish finish ? own(finish) : decision;
    }

    @Override
    public Decision.Finish stop(Ledger ledger) {
        return own(procedure.stop(ledger.renumbered(sorted, toSorted.items())));
    }

    private Decision.Finish own(Decision.Finish finish) {
        Plan plan = new Plan(
                Arrays.stream(finish.plan().items())
                        .map(item -> toOwn.items()[item])
                        .sorted()
                        .toArray(),
                finish.plan().value());
        return new Decision.Finish(plan, finish.bound(), finish.reason(), toOwn.apply(finish.proof()), finish.merits());
    }

    @Override
    public Proof proof() {
        return toOwn.apply(procedure.proof());
    }

    @Override
    public void recall(Proof proof) {
        procedure.recall(toSorted.apply(proof));
    }

    @Override
    public Optional<Decision.Finish> bestSoFar() {
        return procedure.bestSoFar().map(this::own);
    }

    @Override
    public long mostSure() {
        return procedure.mostSure();
    }

    @Override
    public int[] surePlan() {
        return Arrays.stream(procedure.surePlan())
                .map(item -> toOwn.items()[item])
                .toArray();
    }

    @Override
    public void recall(int[] surePlan) {
        procedure.recall(Arrays.stream(surePlan)
                .map(item -> toSorted.items()[item])
                .sorted()
                .toArray());
    }

    @Override
    public void close() {
        procedure.close();
    }
}
