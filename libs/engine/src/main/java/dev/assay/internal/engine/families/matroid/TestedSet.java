package dev.assay.internal.engine.families.matroid;

import dev.assay.internal.model.Matroid;
import java.util.BitSet;
import java.util.stream.IntStream;

/** An independent set of a matroid that is known only by its independence test. Each exchange costs one test. */
final class TestedSet implements IndependentSet {
    private final Matroid matroid;
    private final BitSet members = new BitSet();

    TestedSet(Matroid matroid) {
        this.matroid = matroid;
    }

    private boolean allows(int leaving, int entering) {
        return matroid.independent(
                IntStream.concat(members.stream().filter(member -> member != leaving), IntStream.of(entering))
                        .toArray());
    }

    @Override
    public boolean canAdd(int element) {
        return allows(-1, element);
    }

    @Override
    public void add(int element) {
        members.set(element);
    }

    @Override
    public void remove(int element) {
        members.clear(element);
    }

    @Override
    public int[] circuit(int element) {
        return members.stream().filter(member -> allows(member, element)).toArray();
    }

    @Override
    public int[] replacements(int member) {
        return IntStream.range(0, matroid.items().length)
                .filter(element -> !members.get(element) && allows(member, element))
                .toArray();
    }
}
