package dev.assay.internal.engine.generate;

import dev.assay.internal.model.Group;
import dev.assay.internal.model.Matroid;
import dev.assay.internal.model.Matroids;
import dev.assay.internal.model.Otherwise;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Sets;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Choices under matroids other than networks. */
final class Selections {
    private Selections() {}

    /** Applicants, each qualified for up to three of the posts. An interview shows what they are worth. */
    static Problem hires(int size, Random random) {
        int posts = 1 + size / 4;
        int[][] postsOf = Stream.generate(() -> Draws.distinct(random.nextInt(1, 4), posts, random))
                .limit(size)
                .toArray(int[][]::new);
        return problem(
                "applicant",
                size,
                List.of(new Matroid.Transversal(
                        IntStream.range(0, size).toArray(), Draws.names("post", posts), postsOf)),
                random);
    }

    /** Sensors, each reading a mix of three quantities. None may repeat what others say. Calibration shows which work. */
    static Problem sensors(int size, Random random) {
        int quantities = Math.min(60, 3 + size / 8);
        List<List<BigDecimal>> readings = Stream.generate(() -> {
                    BitSet mixed = Sets.of(Draws.distinct(3, quantities, random));
                    return IntStream.range(0, quantities)
                            .mapToObj(quantity -> BigDecimal.valueOf(mixed.get(quantity) ? random.nextInt(1, 4) : 0))
                            .toList();
                })
                .limit(size)
                .toList();
        return problem(
                "sensor",
                size,
                List.of(Matroid.Linear.of(IntStream.range(0, size).toArray(), readings)),
                random);
    }

    /** Joint ventures of two firms. A firm enters at most two, and one in each field. Due diligence shows their worth. */
    static Problem partnerships(int size, Random random) {
        int firms = 3 + size / 5;
        int[][] partners = Stream.generate(() -> Draws.distinct(2, firms, random))
                .limit(size)
                .toArray(int[][]::new);
        int[] fieldOf = random.ints(size, 0, 3).toArray();
        List<Matroid> matroids = new ArrayList<>();
        for (Group firm : Draws.groups(2 * size, firms, 0, end -> partners[end / 2][end % 2])) {
            int[] ventures = Arrays.stream(firm.members()).map(end -> end / 2).toArray();
            List<Group> groups = new ArrayList<>(List.of(new Group(ventures, 2)));
            IntStream.range(0, 3)
                    .mapToObj(field -> Arrays.stream(ventures)
                            .filter(venture -> fieldOf[venture] == field)
                            .toArray())
                    .filter(field -> field.length > 1)
                    .forEach(field -> groups.add(new Group(field, 1)));
            matroids.add(Matroid.Laminar.of(groups));
        }
        return problem("venture", size, matroids, random);
    }

    private static Problem problem(String prefix, int size, List<Matroid> matroids, Random random) {
        return new Problem(Draws.candidates(prefix, size, random), new Matroids(matroids, List.of()), Otherwise.LOW);
    }
}
