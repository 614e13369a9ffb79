package dev.assay.internal.engine.generate;

import dev.assay.internal.model.Group;
import dev.assay.internal.model.Matroid;
import dev.assay.internal.model.Matroids;
import dev.assay.internal.model.Otherwise;
import dev.assay.internal.model.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Cable routes between nearby towns. A survey shows what a route is worth, and a network wastes no cable on a ring. */
final class Networks {
    private static final int ROUTES_PER_TOWN = 4;

    private Networks() {}

    static Problem cables(int size, Random random) {
        return problem(size, random, routes(size, random), List.of(), List.of());
    }

    /** Each route is offered by one contractor, who can build two. */
    static Problem contracts(int size, Random random) {
        return problem(size, random, routes(size, random), List.of(contractors(size, random)), List.of());
    }

    /** As well as that, each route needs a permit from one district, which grants three, and each region of three districts seven. */
    static Problem permits(int size, Random random) {
        int districts = 3 + size / 12;
        int[] districtOf = random.ints(size, 0, districts).toArray();
        List<Group> groups = new ArrayList<>(Draws.groups(size, districts, 3, route -> districtOf[route]));
        groups.addAll(Draws.groups(size, districts, 7, route -> districtOf[route] / 3));
        return problem(
                size,
                random,
                routes(size, random),
                List.of(contractors(size, random), Matroid.Laminar.of(groups)),
                List.of());
    }

    /** Each town's switch has two or three ports. */
    static Problem switches(int size, Random random) {
        Matroid.Graphic routes = routes(size, random);
        List<Group> ports =
                Draws.groups(2 * size, routes.vertices().size(), 0, end -> routes.ends()[end / 2][end % 2]).stream()
                        .map(town -> new Group(
                                Arrays.stream(town.members())
                                        .map(end -> end / 2)
                                        .toArray(),
                                random.nextInt(2, 4)))
                        .toList();
        return problem(size, random, routes, List.of(), ports);
    }

    private static Matroid contractors(int size, Random random) {
        return Matroid.Laminar.of(Draws.groups(size, 1 + size / 9, 2, route -> random.nextInt(1 + size / 9)));
    }

    /** Towns lie on a grid, and a route spans at most two steps each way. */
    private static Matroid.Graphic routes(int size, Random random) {
        int width = (int) Math.ceil(Math.sqrt(2.0 + (double) size / ROUTES_PER_TOWN));
        int[][] ends = Stream.generate(() -> {
                    int town = random.nextInt(width * width);
                    return new int[] {
                        town, Math.floorMod(town + random.nextInt(-2, 3) + width * random.nextInt(-2, 3), width * width)
                    };
                })
                .filter(route -> route[0] != route[1])
                .limit(size)
                .toArray(int[][]::new);
        return new Matroid.Graphic(IntStream.range(0, size).toArray(), Draws.names("town", width * width), ends);
    }

    private static Problem problem(int size, Random random, Matroid routes, List<Matroid> others, List<Group> bounds) {
        return new Problem(
                Draws.candidates("route", size, random),
                new Matroids(Stream.concat(Stream.of(routes), others.stream()).toList(), bounds),
                Otherwise.LOW);
    }
}
