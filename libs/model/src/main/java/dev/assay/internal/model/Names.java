package dev.assay.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Numbers names from 0 in the order in which they are first seen. A map of boxed numbers would cost millions of objects. */
public final class Names {
    private static final int GOLDEN_RATIO = 0x9E3779B9;
    private static final int MOST_DIGITS = 9;

    private final List<String> names = new ArrayList<>();

    /**
     * Open addressing, at most half full. A slot holds a name's key in its upper half and its number plus 1 in the lower, or 0.
     * With millions of names the time goes to fetching them from memory, which the key mostly spares.
     */
    private long[] slots = new long[16];

    public int intern(String name) {
        int key = keyOf(name);
        int slot = slotOf(name, key);
        if (slots[slot] != 0) {
            return (int) slots[slot] - 1;
        }
        names.add(name);
        slots[slot] = (long) key << Integer.SIZE | names.size();
        if (2 * names.size() > slots.length) {
            grow();
        }
        return names.size() - 1;
    }

    /** The name's number, or -1 if it has not been seen. */
    public int find(String name) {
        return (int) slots[slotOf(name, keyOf(name))] - 1;
    }

    /** A plain whole number has a negative key that no other name has. */
    private static int keyOf(String name) {
        boolean plain =
                name.length() == 1 || (name.length() > 1 && name.length() <= MOST_DIGITS && name.charAt(0) != '0');
        int value = 0;
        for (int i = 0; plain && i < name.length(); i++) {
            int digit = name.charAt(i) - '0';
            plain = digit >= 0 && digit <= 9;
            value = 10 * value + digit;
        }
        return plain ? ~value : name.hashCode() & Integer.MAX_VALUE;
    }

    private int slotOf(String name, int key) {
        int slot = home(key);
        while (slots[slot] != 0
                && ((int) (slots[slot] >> Integer.SIZE) != key
                        || (key >= 0 && !names.get((int) slots[slot] - 1).equals(name)))) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private int home(int key) {
        return (key * GOLDEN_RATIO) >>> Integer.numberOfLeadingZeros(slots.length - 1);
    }

    private void grow() {
        long[] old = slots;
        slots = new long[2 * old.length];
        for (long entry : old) {
            if (entry != 0) {
                int slot = home((int) (entry >> Integer.SIZE));
                while (slots[slot] != 0) {
                    slot = (slot + 1) & (slots.length - 1);
                }
                slots[slot] = entry;
            }
        }
    }

    String name(int number) {
        return names.get(number);
    }

    public int size() {
        return names.size();
    }

    public List<String> list() {
        return Collections.unmodifiableList(names);
    }
}
