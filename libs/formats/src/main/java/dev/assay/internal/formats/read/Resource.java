package dev.assay.internal.formats.read;

import dev.assay.internal.formats.text.Lines;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Names;
import dev.assay.internal.model.Packing;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;

/**
 * One limit of a packing, in millionths. With more than six places it is multiplied by a power of ten, which changes nothing.
 * What is still left over past the twelfth digit of the capacity is noise, and is rounded so that no plan is lost.
 */
public record Resource(String name, long capacity, int[] items, long[] amounts, int shift) {
    private static final int WHOLE_DIGITS = 7;

    /** Amounts of up to so many digits are taken to be meant exactly. */
    private static final int EXACT_DIGITS = 13;

    public static Resource of(String name, BigDecimal given, int[] items, List<BigDecimal> written) {
        BigDecimal capacity = Values.denoised(given);
        List<BigDecimal> amounts = written.stream().map(Values::denoised).toList();
        int needed =
                Math.max(0, amounts.stream().mapToInt(BigDecimal::scale).max().orElse(0) - Decimals.PLACES);
        BigDecimal largest = Decimals.decimal(Decimals.LARGEST);
        boolean exact = needed == 0
                || (amounts.stream().allMatch(amount -> amount.precision() <= EXACT_DIGITS)
                        && capacity.movePointRight(needed).compareTo(largest) <= 0);
        int shift = exact
                ? needed
                : Math.max(0, Math.min(needed, WHOLE_DIGITS - (capacity.precision() - capacity.scale())));
        String owner = " of '" + name + "'";
        return new Resource(
                Lines.clean(name),
                Decimals.scaled(
                        places(capacity.movePointRight(shift), exact ? RoundingMode.FLOOR : RoundingMode.CEILING),
                        "the limit" + owner),
                items,
                amounts.stream()
                        .map(amount -> amount.movePointRight(shift))
                        .mapToLong(amount -> {
                            // Nothing fits in a capacity of 0, however small it is.
                            BigDecimal kept = places(
                                    shift > 0 ? amount.min(largest) : amount,
                                    capacity.signum() == 0 ? RoundingMode.CEILING : RoundingMode.FLOOR);
                            return Math.max(1, Decimals.scaled(kept, "an amount" + owner));
                        })
                        .toArray(),
                shift);
    }

    private static BigDecimal places(BigDecimal number, RoundingMode mode) {
        return number.scale() <= Decimals.PLACES ? number : number.setScale(Decimals.PLACES, mode);
    }

    /** Names that repeat are told apart. */
    public static Packing packing(List<Resource> resources, int items) {
        int[] counts = new int[items];
        resources.forEach(resource -> Arrays.stream(resource.items()).forEach(item -> counts[item]++));
        int[][] uses = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        long[][] amounts = Arrays.stream(counts).mapToObj(long[]::new).toArray(long[][]::new);
        Names names = new Names();
        for (Resource resource : resources) {
            int index = names.intern(
                    names.find(resource.name()) < 0 ? resource.name() : resource.name() + " #" + names.size());
            for (int i = 0; i < resource.items().length; i++) {
                int item = resource.items()[i];
                int place = uses[item].length - counts[item]--;
                uses[item][place] = index;
                amounts[item][place] = resource.amounts()[i];
            }
        }
        return new Packing(
                names.list(), resources.stream().mapToLong(Resource::capacity).toArray(), uses, amounts);
    }

    /** With the factor in its name, where people will read its amounts. */
    public Resource labelled() {
        return shift == 0 ? this : new Resource(name + " × 1e" + shift, capacity, items, amounts, shift);
    }
}
