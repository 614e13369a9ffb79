package dev.assay.internal.planner.console;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.report.Preview;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Spread;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Where things go in a chart of one or two lines, in SVG's units. The template draws it. */
public record Chart(
        List<Tick> across,
        List<Tick> up,
        String band,
        Line main,
        Optional<Line> limit,
        List<Tick> marks,
        String acrossName,
        String description) {
    /** A mark on an axis. */
    public record Tick(long at, String label) {}

    /** What has changed the figures after so many rounds, other than their answers. */
    public record Mark(int rounds, String label) {}

    /** A place in the picture. */
    public record Point(long x, long y) {}

    /** A line, which is named at its end. */
    public record Line(String name, List<Point> points) {
        public String path() {
            return Chart.path(points);
        }

        public Point end() {
            return points.get(points.size() - 1);
        }
    }

    private static final int LEFT = 64;
    private static final int WIDTH = 700;
    private static final int BOTTOM = 250;
    private static final int HEIGHT = 220;

    private record Scale(double right, double top) {
        Point at(double x, double y) {
            return new Point(LEFT + Math.round(WIDTH * x / right), BOTTOM - Math.round(HEIGHT * y / top));
        }

        List<Tick> across() {
            return ticks(right, 8, 1)
                    .mapToObj(x -> new Tick(at(x, 0).x(), label(x)))
                    .toList();
        }

        List<Tick> up(String unit) {
            return ticks(top, 5, 1e-6)
                    .mapToObj(y -> new Tick(at(0, y).y(), label(y) + unit))
                    .toList();
        }
    }

    /** The sure value and the bound, after each round. Empty until there is a bound. */
    static Optional<Chart> ofProgress(CampaignStatus status, List<Mark> marks) {
        List<Report.Round> rounds = new ArrayList<>(requireNonNullElse(status.progress(), List.of()));
        if (status.upperBound() != null
                && (status.state().matches("rounding|finished")
                        || status.awaitingApproval()
                        || marks.stream().anyMatch(mark -> mark.rounds() == status.rounds()))) {
            rounds.add(Report.Round.of(0, 0, status.worth(), status.upperBound(), ""));
        }
        if (rounds.size() < 2 || status.goal() != null) {
            return Optional.empty();
        }
        // No one line could stand for several levels, so a ranked objective shows its transplants.
        boolean ranked = status.levels() != null;
        if (ranked && rounds.stream().anyMatch(round -> round.transplants() == null)) {
            return Optional.empty();
        }
        ToDoubleFunction<Report.Round> lower = round ->
                ranked ? requireNonNull(round.transplants()) : round.value().doubleValue();
        ToDoubleFunction<Report.Round> upper =
                ranked ? lower : round -> requireNonNull(round.upperBound()).doubleValue();
        Scale scale = new Scale(
                rounds.size() - 1,
                Math.max(
                        ranked ? 1 : 1e-6,
                        rounds.stream().mapToDouble(upper).max().orElseThrow()));
        Function<ToDoubleFunction<Report.Round>, List<Point>> points = figure -> IntStream.range(0, rounds.size())
                .mapToObj(done -> scale.at(done, figure.applyAsDouble(rounds.get(done))))
                .toList();
        Line sure = new Line(ranked ? "Transplants" : "Sure of", points.apply(lower));
        Line bound = new Line("Best possible", points.apply(upper));
        return Optional.of(new Chart(
                scale.across(),
                scale.up(""),
                band(sure.points(), bound.points()),
                sure,
                ranked ? Optional.empty() : Optional.of(bound),
                marks.stream()
                        .filter(mark -> mark.rounds() < rounds.size())
                        .map(mark -> new Tick(scale.at(mark.rounds(), 0).x(), mark.label()))
                        .toList(),
                "Rounds done",
                (ranked ? "The sure transplants" : "The sure value and the best possible")
                        + ", round by round. The table of rounds has the figures."));
    }

    /** The likely quality against the number of tests, with its range. */
    static Chart ofPreview(Preview preview) {
        List<Preview.Stage> rounds = preview.byRound().isEmpty()
                ? List.of(new Preview.Stage(0, preview.queries(), preview.shareOfOmniscient()))
                : preview.byRound();
        Scale scale = new Scale(Math.max(1, preview.queries().mean()), 100);
        Function<ToDoubleFunction<Spread>, List<Point>> line = part -> rounds.stream()
                .map(round -> scale.at(round.queries().mean(), 100 * part.applyAsDouble(round.shareOfOmniscient())))
                .toList();
        return new Chart(
                scale.across(),
                scale.up("%"),
                band(line.apply(Spread::low), line.apply(Spread::high)),
                new Line("Expected", line.apply(Spread::mean)),
                Optional.empty(),
                List.of(),
                "Tests done (a dot for each round)",
                "Expected quality against the number of tests, with a band that holds 8 trials in 10.");
    }

    /** What budgets buy: a line for each number of rounds, and a mark for each way of today. */
    public record Purchases(List<Tick> across, List<Tick> up, List<Line> own, List<Line> today) {
        /** Of the key. */
        public int row(int index, int first) {
            return first + 18 * index;
        }

        static Purchases of(List<Preview.Purchase> curve) {
            Scale scale = new Scale(
                    curve.stream().mapToDouble(Preview.Purchase::cost).reduce(1, Math::max),
                    curve.stream().mapToDouble(each -> each.gain().mean()).reduce(1, Math::max));
            Function<Boolean, List<Line>> lines = own -> curve.stream()
                    .filter(each -> (each.budget() != null) == own)
                    .collect(Collectors.groupingBy(
                            each -> own ? each.name() : each.strategy(),
                            LinkedHashMap::new,
                            Collectors.mapping(
                                    each -> scale.at(each.cost(), each.gain().mean()), Collectors.toList())))
                    .entrySet()
                    .stream()
                    .map(line -> new Line(line.getKey(), line.getValue()))
                    .toList();
            return new Purchases(scale.across(), scale.up(""), lines.apply(true), lines.apply(false));
        }
    }

    private static String path(List<Point> points) {
        return points.stream().map(point -> point.x() + "," + point.y()).collect(joining(" "));
    }

    private static String band(List<Point> lower, List<Point> upper) {
        List<Point> outline = new ArrayList<>(upper);
        Collections.reverse(outline);
        outline.addAll(lower);
        return path(outline);
    }

    /** In steps of 1, 2 or 5 times a power of ten. */
    private static DoubleStream ticks(double end, int most, double leastStep) {
        double power = Math.pow(10, Math.floor(Math.log10(end / most)));
        double step = Math.max(
                leastStep,
                DoubleStream.of(1, 2, 5, 10)
                        .map(factor -> factor * power)
                        .filter(size -> end / size <= most)
                        .findFirst()
                        .orElse(end));
        return IntStream.rangeClosed(0, (int) (end / step + 1e-9)).mapToDouble(index -> index * step);
    }

    private static String label(double value) {
        // The compact format drops the fraction of a number that it does not shorten.
        NumberFormat format = value < 1000
                ? NumberFormat.getInstance(Locale.ENGLISH)
                : NumberFormat.getCompactNumberInstance(Locale.ENGLISH, NumberFormat.Style.SHORT);
        format.setMaximumFractionDigits(Decimals.PLACES);
        return format.format(value);
    }
}
