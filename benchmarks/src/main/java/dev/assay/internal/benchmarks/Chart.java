package dev.assay.internal.benchmarks;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** Quality against tests, as SVG. */
final class Chart {
    private static final int MOST_TESTS = 450;
    private final StringBuilder body = new StringBuilder();
    private int lines;

    Chart() {
        for (int percent = 0; percent <= 100; percent += 25) {
            body.append("<path d='M70 %dH620' stroke='#ddd'/>\n".formatted(y(percent / 100.0)));
            text(62, y(percent / 100.0) + 4, "end", "#444", percent + "%");
        }
        for (int tests = 0; tests < MOST_TESTS; tests += 100) {
            text(x(tests), 300, "middle", "#444", Integer.toString(tests));
        }
        text(345, 322, "middle", "#444", "tests done (a dot for each round)");
        text(14, 22, "start", "#111", "Sure value, as a share of the best plan with all 4,108 tests done");
    }

    private static long x(double tests) {
        return Math.round(70 + 550 * tests / MOST_TESTS);
    }

    private static long y(double share) {
        return Math.round(280 - 225 * share);
    }

    private void text(long x, long y, String anchor, String colour, String text) {
        body.append("<text x='%d' y='%d' text-anchor='%s' fill='%s'>%s</text>\n".formatted(x, y, anchor, colour, text));
    }

    /** Each point is a number of tests and a share. */
    void line(String name, String colour, String dashes, List<double[]> points) {
        body.append("<path d='M70 280%s' fill='none' stroke='%s' stroke-width='2.5' stroke-dasharray='%s'/>\n"
                .formatted(
                        points.stream()
                                .map(point -> "L" + x(point[0]) + " " + y(point[1]))
                                .collect(joining()),
                        colour,
                        dashes));
        points.forEach(point ->
                body.append("<circle cx='%d' cy='%d' r='3' fill='%s'/>\n".formatted(x(point[0]), y(point[1]), colour)));
        double[] last = points.get(points.size() - 1);
        text(610, 215 + 20 * lines++, "end", colour, name + ": " + Math.round(last[0]) + " tests");
    }

    String svg() {
        return "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 640 335' font-family='sans-serif' font-size='13'>\n<title>Quality against tests on PrefLib pool 111</title>\n<rect width='640' height='335' fill='#fff'/>\n"
                + body + "</svg>\n";
    }
}
