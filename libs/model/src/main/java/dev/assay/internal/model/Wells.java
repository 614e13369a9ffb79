package dev.assay.internal.model;

import java.util.Arrays;

/** Where a round's tests go on the smallest usual plate that holds its batch, row by row. */
public final class Wells {
    private static final int[][] PLATES = {{2, 3}, {3, 4}, {4, 6}, {6, 8}, {8, 12}, {16, 24}, {32, 48}};
    private static final int LETTERS = 26;

    private Wells() {}

    /** Of the test at this place in its round, from 0. Past the first plate, its name starts with the plate's number. */
    public static String name(int place, long batch) {
        int[] plate = Arrays.stream(PLATES)
                .filter(size -> (long) size[0] * size[1] >= batch)
                .findFirst()
                .orElse(PLATES[PLATES.length - 1]);
        int wells = plate[0] * plate[1];
        int row = place % wells / plate[1];
        return (place < wells ? "" : place / wells + 1 + ":")
                + (row < LETTERS ? "" : "A")
                + (char) ('A' + row % LETTERS)
                + (place % plate[1] + 1);
    }
}
