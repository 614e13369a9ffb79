package dev.assay.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Numbers names from 0 in the order in which they are first seen. A map of boxed numbers would cost millions of objects. */
public final class Names {
    private static final int GOLDEN_RATIO = 0x9E3779B9;

    private final List<String> names = new ArrayList<>();

    /** Open addressing, at most half full. A slot holds a name's number plus 1, or 0. */
    private int[] slots = new int[16];

    public int intern(String name) {
        int slot = slotOf(name);
        if (slots[slot] > 0) {
            return slots[slot] - 1;
        }
        names.add(name);
        slots[slot] = names.size();
        if (2 * names.size() > slots.length) {
            slots = new int[2 * slots.length];
            for (int number = 0; number < names.size(); number++) {
                slots[slotOf(names.get(number))] = number + 1;
            }
        }
        return names.size() - 1;
    }

    /** The name's number, or -1 if it has not been seen. */
    public int find(String name) {
        return slots[slotOf(name)] - 1;
    }

    private int slotOf(String name) {
        int mask = slots.length - 1;
        int slot = (name.hashCode() * GOLDEN_RATIO) >>> Integer.numberOfLeadingZeros(mask);
        while (slots[slot] > 0 && !names.get(slots[slot] - 1).equals(name)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    public int size() {
        return names.size();
    }

    public List<String> list() {
        return Collections.unmodifiableList(names);
    }
}
