package dev.assay.internal.engine.families.kidney;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;

/** For any price, the vertices that cost less, as bits. Since prices only rise, these sets never come to lack a vertex. */
final class CheapVertices {
    /** By the number of vertices, and then by word. */
    final long[] bits;

    private final int words;
    private final double[] rising;

    CheapVertices(double[] prices, int words) {
        this.words = words;
        int[] order = IntStream.range(0, prices.length).toArray();
        IntArrays.quickSort(order, (a, b) -> Double.compare(prices[a], prices[b]));
        rising = Arrays.stream(order).mapToDouble(vertex -> prices[vertex]).toArray();
        bits = new long[(order.length + 1) * words];
        for (int count = 1; count <= order.length; count++) {
            System.arraycopy(bits, (count - 1) * words, bits, count * words, words);
            bits[count * words + order[count - 1] / Long.SIZE] |= 1L << order[count - 1];
        }
    }

    /** Where the set of those below this price starts in {@link #bits}. */
    int below(double price) {
        int count = 0;
        for (int step = Integer.highestOneBit(rising.length); step > 0; step >>= 1) {
            count += count + step <= rising.length && rising[count + step - 1] < price ? step : 0;
        }
        return count * words;
    }
}
