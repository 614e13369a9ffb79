package dev.assay.internal.engine.generate;

import dev.assay.internal.model.Conflicts;
import dev.assay.internal.model.Otherwise;
import dev.assay.internal.model.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Candidates that exclude their neighbours in time or space. */
final class Clashes {
    private Clashes() {}

    /** Requests for one hall, in order of their first day. A credit check shows what a booking will pay. */
    static Problem bookings(int size, Random random) {
        int[] starts = random.ints(size, 0, size).sorted().toArray();
        List<int[]> pairs = new ArrayList<>();
        for (int booking = 0; booking < size; booking++) {
            int end = starts[booking] + random.nextInt(1, 9);
            for (int later = booking + 1; later < size && starts[later] < end; later++) {
                pairs.add(new int[] {booking, later});
            }
        }
        return problem("booking", size, pairs, random);
    }

    /** Square plots of forest, of which no two that share a side may be felled. A timber survey shows their worth. */
    static Problem plots(int size, Random random) {
        int width = (int) Math.sqrt(size);
        List<int[]> pairs = new ArrayList<>();
        IntStream.range(1, size)
                .filter(plot -> plot % width > 0)
                .forEach(plot -> pairs.add(new int[] {plot - 1, plot}));
        IntStream.range(width, size).forEach(plot -> pairs.add(new int[] {plot - width, plot}));
        return problem("plot", size, pairs, random);
    }

    /** Sites for transmitters, each interfering with about seven others near it. A field trial shows a site's reach. */
    static Problem transmitters(int size, Random random) {
        double side = Math.sqrt(size * Math.PI / 7);
        double[] east = random.doubles(size, 0, side).sorted().toArray();
        double[] north = random.doubles(size, 0, side).toArray();
        List<int[]> pairs = new ArrayList<>();
        for (int site = 0; site < size; site++) {
            for (int other = site + 1; other < size && east[other] < east[site] + 1; other++) {
                if (StrictMath.hypot(east[other] - east[site], north[other] - north[site]) < 1) {
                    pairs.add(new int[] {site, other});
                }
            }
        }
        return problem("mast", size, pairs, random);
    }

    private static Problem problem(String prefix, int size, List<int[]> pairs, Random random) {
        return new Problem(
                Draws.candidates(prefix, size, random), new Conflicts(pairs.toArray(int[][]::new)), Otherwise.LOW);
    }
}
