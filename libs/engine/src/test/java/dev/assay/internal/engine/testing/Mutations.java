package dev.assay.internal.engine.testing;

import dev.assay.internal.audit.Proof;
import dev.assay.internal.audit.Witness;
import dev.assay.internal.model.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;

/** Changes one thing in a proof at random. */
public record Mutations(Random random) {
    public Proof of(Proof proof) {
        return switch (random.nextInt(5)) {
            case 0 -> new Proof(proof.step() * random.nextInt(4) + random.nextInt(2), proof.rows(), proof.tree());
            case 1, 2 -> new Proof(proof.step(), changed(proof.rows(), this::row), proof.tree());
            default -> new Proof(proof.step(), proof.rows(), changed(proof.tree(), this::node));
        };
    }

    private <T> List<T> changed(List<T> list, UnaryOperator<T> change) {
        List<T> copy = new ArrayList<>(list);
        if (!list.isEmpty()) {
            int place = random.nextInt(list.size());
            switch (random.nextInt(8)) {
                case 0 -> copy.remove(place);
                case 1 -> copy.add(place, list.get(random.nextInt(list.size())));
                default -> copy.set(place, change.apply(list.get(place)));
            }
        }
        return copy;
    }

    private int index() {
        return random.nextInt(-1, 12);
    }

    private int[] indexes(int[] given) {
        int[] copy = Arrays.copyOf(given, Math.max(1, given.length + random.nextInt(-1, 2)));
        copy[random.nextBoolean() ? copy.length - 1 : random.nextInt(copy.length)] = index();
        return copy;
    }

    private Proof.Node node(Proof.Node node) {
        if (random.nextInt(6) == 0) {
            return new Proof.Impossible();
        }
        if (!(node instanceof Proof.Prices prices)) {
            return new Proof.Branch(index());
        }
        return random.nextBoolean()
                ? new Proof.Prices(indexes(prices.rows()), prices.multipliers())
                : new Proof.Prices(
                        prices.rows(),
                        changed(prices.multipliers(), BigDecimal.valueOf(random.nextInt(-5, 15), 1)::multiply));
    }

    private Witness row(Witness witness) {
        if (witness instanceof Witness.Cover row) {
            return new Witness.Cover(random.nextBoolean() ? row.resource() : index(), indexes(row.items()));
        } else if (witness instanceof Witness.Clique row) {
            return random.nextBoolean() ? new Witness.Clique(indexes(row.items())) : new Witness.OddCycle(row.items());
        } else if (witness instanceof Witness.OddCycle row) {
            return random.nextBoolean() ? new Witness.OddCycle(indexes(row.items())) : new Witness.Clique(row.items());
        } else if (witness instanceof Witness.Rank row) {
            int[] items = indexes(row.items());
            return new Witness.Rank(
                    random.nextBoolean() ? row.matroid() : index(),
                    items,
                    random.longs(items.length, -Decimals.ONE, 9 * Decimals.ONE).toArray());
        } else if (witness instanceof Witness.OddSets row) {
            return new Witness.OddSets(changed(
                    row.sets(),
                    set -> new Witness.OddSet(
                            random.nextBoolean() ? set.within() : index(),
                            random.nextBoolean() ? set.vertices() : indexes(set.vertices()),
                            random.nextBoolean() ? set.edges() : indexes(set.edges()),
                            set.weight() * random.nextInt(-1, 3))));
        }
        return List.of(
                        new Witness.Capacity(index()),
                        new Witness.Limit(index()),
                        new Witness.Recipient(index()),
                        new Witness.Altruist(index()))
                .get(random.nextInt(4));
    }
}
