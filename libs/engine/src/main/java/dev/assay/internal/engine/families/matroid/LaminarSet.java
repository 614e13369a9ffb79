package dev.assay.internal.engine.families.matroid;

import dev.assay.internal.model.Group;
import dev.assay.internal.model.Matroid;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;

/** An independent set of a laminar matroid. An element is blocked by the smallest full group around it. */
final class LaminarSet implements IndependentSet {
    private final List<Group> groups;
    private final int[] innermost;
    private final int[] parents;
    private final int[] room;
    private final boolean[] members;

    LaminarSet(List<Group> groups, Matroid.Laminar.Nesting nesting) {
        this.groups = groups;
        innermost = nesting.innermost();
        parents = nesting.parents();
        room = groups.stream().mapToInt(Group::limit).toArray();
        members = new boolean[innermost.length];
    }

    private int blocker(int element) {
        int group = innermost[element];
        while (group >= 0 && room[group] > 0) {
            group = parents[group];
        }
        return group;
    }

    @Override
    public boolean canAdd(int element) {
        return blocker(element) < 0;
    }

    @Override
    public void add(int element) {
        move(element, true);
    }

    @Override
    public void remove(int element) {
        move(element, false);
    }

    private void move(int element, boolean in) {
        members[element] = in;
        for (int group = innermost[element]; group >= 0; group = parents[group]) {
            room[group] += in ? -1 : 1;
        }
    }

    @Override
    public int[] circuit(int element) {
        return Arrays.stream(groups.get(blocker(element)).members())
                .filter(other -> members[other])
                .toArray();
    }

    @Override
    public int[] replacements(int member) {
        IntArrayList found = new IntArrayList();
        for (int group = innermost[member]; group >= 0; group = parents[group]) {
            if (room[group] == 0) {
                for (int other : groups.get(group).members()) {
                    if (!members[other] && blocker(other) == group) {
                        found.add(other);
                    }
                }
            }
        }
        return found.toIntArray();
    }
}
