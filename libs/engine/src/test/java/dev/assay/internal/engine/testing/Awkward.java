package dev.assay.internal.engine.testing;

import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.Otherwise;
import dev.assay.internal.model.Packing;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Seeds;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;

/** Small problems that floating point gets wrong: mixed magnitudes, six decimals, and rows that a good plan just fits or misses. */
public final class Awkward {
    private Awkward() {}

    public static Problem problem(Shape shape, int seed) {
        Random random = new Random(Seeds.derive(seed, "awkward " + shape));
        Problem plain = shape.problem(random.nextInt(5, 13), seed);
        LongSupplier values = amounts(random);
        List<Item> items = plain.items().stream()
                .map(item -> {
                    long high = values.getAsLong();
                    return new Item(
                            item.id(), item.low() == 0 ? 0 : random.nextLong(high), high, item.p(), item.cost());
                })
                .toList();
        return new Problem(
                items,
                plain.constraints() instanceof Packing packing ? tight(packing, items, random) : plain.constraints(),
                Otherwise.LOW);
    }

    /** In millionths. */
    private static LongSupplier amounts(Random random) {
        long large = (long) Math.pow(10, random.nextInt(7, 17));
        return switch (random.nextInt(4)) {
            case 0 -> () -> random.nextLong(1, 60) * Decimals.ONE;
            case 1 -> () -> random.nextLong(1, large);
            case 2 -> () -> (long) Math.pow(large, random.nextDouble());
            default -> () -> large * random.nextInt(1, 4) + random.nextInt(-3, 4);
        };
    }

    /** Each capacity is within a few millionths, or parts in 10⁷ to 10¹², of what the more valuable items take. */
    private static Packing tight(Packing packing, List<Item> items, Random random) {
        LongSupplier source = amounts(random);
        long[][] amounts = Arrays.stream(packing.uses())
                .map(used -> LongStream.generate(source).limit(used.length).toArray())
                .toArray(long[][]::new);
        long middle = items.stream().mapToLong(Item::high).sorted().toArray()[items.size() / 2];
        long[] capacities = new long[packing.capacities().length];
        for (int item = 0; item < items.size(); item++) {
            if (random.nextInt(10) < (items.get(item).high() >= middle ? 7 : 2)) {
                for (int i = 0; i < amounts[item].length; i++) {
                    capacities[packing.uses()[item][i]] += amounts[item][i];
                }
            }
        }
        Arrays.setAll(capacities, resource -> {
            long margin = Math.max(1, (long) (capacities[resource] / Math.pow(10, random.nextInt(7, 13))));
            return Math.min(Decimals.LARGEST, Math.max(0, capacities[resource] + margin * random.nextInt(-2, 2)));
        });
        return new Packing(packing.resources(), capacities, packing.uses(), amounts);
    }
}
