package dev.assay.internal.system;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lists of a few pairs, in which every donor suits every other pair's recipient. Their identifiers belong to no other
 * {@code Pairs}, so tests can share a stack.
 */
final class Pairs {
    private static final List<String> ANTIGENS =
            List.of("A1", "A2", "A3", "A11", "A23", "A24", "A25", "A26", "A29", "A30", "A31", "A32", "A33");
    /** No donor has any of these. */
    private static final List<String> ANTIBODIES =
            List.of("B8", "B13", "B18", "B35", "B37", "B41", "B42", "B46", "B47", "B48", "B53", "B59", "B67");

    /** Each donor has one, and their own recipient is against it. */
    private static final List<String> OWN = List.of("B7", "B27", "B44", "B51");

    private final String hospital = UUID.randomUUID().toString().substring(0, 8);
    private final Path folder;
    private final int count;
    private final Map<String, Integer> changes = new TreeMap<>();

    Pairs(Path folder, int count) {
        this.folder = folder;
        this.count = count;
    }

    /** A donor such as D1 gets another typing, and a recipient such as R1 a further antibody. No offer is lost by that. */
    void change(String person) {
        changes.merge(person, 1, (before, one) -> Math.min(before + one, ANTIGENS.size() - 1));
    }

    /** How often each has changed. */
    Map<String, Integer> changes() {
        return Map.copyOf(changes);
    }

    /** As they stand now, as arguments of a command. */
    List<Object> files() {
        return List.of(
                write(
                        "donor,paired_with,blood_group,hla,lab_id",
                        pair -> "D%1$d,R%1$d,O,%2$s %4$s DR15,%3$s-d%1$d"
                                .formatted(
                                        pair,
                                        ANTIGENS.get(changes.getOrDefault("D" + pair, 0)),
                                        hospital,
                                        OWN.get(pair - 1))),
                "--recipients",
                write(
                        "recipient,blood_group,unacceptable,lab_id",
                        pair -> "R%1$d,A,%4$s %2$s,%3$s-r%1$d"
                                .formatted(
                                        pair,
                                        String.join(
                                                " ", ANTIBODIES.subList(0, 1 + changes.getOrDefault("R" + pair, 0))),
                                        hospital,
                                        OWN.get(pair - 1))));
    }

    private Path write(String header, IntFunction<String> row) {
        try {
            return Files.write(
                    Files.createTempFile(folder, "list", ".csv"),
                    Stream.concat(
                                    Stream.of(header),
                                    IntStream.rangeClosed(1, count).mapToObj(row))
                            .toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
