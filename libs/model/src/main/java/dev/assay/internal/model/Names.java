package dev.assay.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers names from 0 in the order in which they are first seen. */
public final class Names {
    private final Map<String, Integer> indexes = new HashMap<>();
    private final List<String> names = new ArrayList<>();

    public int intern(String name) {
        int index = find(name);
        if (index < 0) {
            index = names.size();
            indexes.put(name, index);
            names.add(name);
        }
        return index;
    }

    /** The name's number, or -1 if it has not been seen. */
    public int find(String name) {
        return indexes.getOrDefault(name, -1);
    }

    public int size() {
        return names.size();
    }

    public List<String> list() {
        return Collections.unmodifiableList(names);
    }
}
