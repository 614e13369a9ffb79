package dev.assay.internal.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/** No plan holds both items of a pair. An item that is paired with itself is in no plan. */
public final class Conflicts implements Constraints {
    private final int[][] pairs;
    private final BitSet selfConflicting = new BitSet();

    public Conflicts(int[][] pairs) {
        this.pairs = pairs;
        Arrays.stream(pairs).filter(pair -> pair[0] == pair[1]).forEach(pair -> selfConflicting.set(pair[0]));
    }

    public int[][] pairs() {
        return pairs;
    }

    @Override
    public Optional<String> violation(int[] selected) {
        BitSet chosen = Sets.of(selected);
        return Arrays.stream(pairs)
                .filter(pair -> chosen.get(pair[0]) && chosen.get(pair[1]))
                .findFirst()
                .map(pair -> "items " + (pair[0] + 1) + " and " + (pair[1] + 1) + " are in conflict");
    }

    @Override
    public boolean fits(int item) {
        return !selfConflicting.get(item);
    }

    @Override
    public String summary() {
        return pairs.length + " conflicts";
    }
}
