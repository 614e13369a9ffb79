package dev.assay.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NamesTest {
    /** Numbers that differ only in their writing, numbers too long for a key, and texts with one hash. */
    private static final List<String> AWKWARD = List.of(
            "", "0", "00", "7", "07", "7.0", "-7", "999999999", "1000000000", "4294967303", "Aa", "BB", "/", ":", "٧");

    @Test
    void namesAreNumberedAsAMapWouldNumberThem() {
        Random random = new Random(1);
        Names names = new Names();
        Map<String, Integer> expected = new LinkedHashMap<>();
        for (int step = 0; step < 20_000; step++) {
            String name = switch (random.nextInt(3)) {
                case 0 -> AWKWARD.get(random.nextInt(AWKWARD.size()));
                case 1 -> Integer.toString(random.nextInt(3000));
                default -> "n" + random.nextInt(3000);
            };
            assertThat(names.find(name)).isEqualTo(expected.getOrDefault(name, -1));
            expected.putIfAbsent(name, expected.size());
            assertThat(names.intern(name)).isEqualTo(expected.get(name));
        }
        assertThat(names.list()).isEqualTo(List.copyOf(expected.keySet()));
    }
}
