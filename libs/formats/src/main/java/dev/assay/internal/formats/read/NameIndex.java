package dev.assay.internal.formats.read;

import dev.assay.internal.formats.text.Spelling;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Finds a name of a problem again, however another file spells it, by the rule of {@link NameSpellings}. */
public final class NameIndex {
    private static final int SEVERAL = -1;
    private static final int SHORTEST_WITH_SLIP = 4;

    private final List<String> names;
    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> byKey = new HashMap<>();
    private final Map<String, List<String>> byNumbers = new HashMap<>();

    public NameIndex(List<String> names, boolean exactOnly) {
        this.names = names;
        for (int index = 0; index < names.size(); index++) {
            exact.put(names.get(index), index);
            if (!exactOnly) {
                byKey.merge(NameSpellings.key(names.get(index)), index, (first, second) -> SEVERAL);
            }
        }
    }

    /** Its index, or -1 if it fits none, or several. */
    public int find(String written) {
        Integer index = exact.get(written);
        return index != null ? index : byKey.getOrDefault(NameSpellings.key(written), SEVERAL);
    }

    /** A name that differs only in marks, accents, leading zeros or one letter. Another number is another name. */
    public Optional<String> near(String written) {
        if (byNumbers.isEmpty()) {
            names.forEach(name -> byNumbers
                    .computeIfAbsent(numbers(name), unused -> new ArrayList<>())
                    .add(name));
        }
        String letters = letters(written);
        return byNumbers.getOrDefault(numbers(written), List.of()).stream()
                .filter(name -> letters(name).equals(letters)
                        || (letters.length() >= SHORTEST_WITH_SLIP
                                && Spelling.slipFor(letters, List.of(letters(name)))
                                        .isPresent()))
                .findFirst();
    }

    private static String numbers(String name) {
        return name.replaceAll("\\D+", " ").replaceAll("\\b0+(?=\\d)", "").strip();
    }

    private static String letters(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\P{L}", "")
                .toLowerCase(Locale.ROOT);
    }
}
