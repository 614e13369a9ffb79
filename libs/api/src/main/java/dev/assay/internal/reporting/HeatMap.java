package dev.assay.internal.reporting;

import static java.util.stream.Collectors.joining;

import dev.assay.internal.model.Facet;
import dev.assay.internal.model.Names;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Draws {@link Predictions} as SVG: the two sides across and down, or else the groups, or else the items in their order. */
final class HeatMap {
    /** From worst to best. It stays readable without colour vision, and in grey. */
    private static final int[][] COLOURS = {
        {255, 247, 200}, {160, 214, 170}, {60, 170, 180}, {36, 100, 165}, {18, 35, 100}
    };

    private static final int CELL = 16;
    private static final int LETTER = 7;
    private static final int LONGEST_LABEL = 40;
    private static final int KEY = 64;
    private static final int NARROWEST = 640;
    private static final int MOST_WITH_TITLES = 10_000;

    /** For each item its place, and the places' names. */
    private record Axis(int[] of, List<String> labels) {
        static Axis of(int size, IntFunction<String> label) {
            List<String> own = IntStream.range(0, size).mapToObj(label).toList();
            Names sorted = new Names();
            own.stream()
                    .distinct()
                    .sorted(Comparator.comparing((String name) ->
                            name.replaceAll("\\d+", "0000000000$0").replaceAll("0*(\\d{10})", "$1")))
                    .forEach(sorted::intern);
            return new Axis(own.stream().mapToInt(sorted::find).toArray(), sorted.list());
        }

        int margin() {
            return CELL
                    + LETTER
                            * Math.min(
                                    LONGEST_LABEL,
                                    labels.stream()
                                            .mapToInt(String::length)
                                            .max()
                                            .orElse(0));
        }
    }

    private final Predictions predictions;
    private final int size;
    private final Axis down;
    private final Axis across;
    private final OptionalLong[] scores;
    private final LongSummaryStatistics range;
    private final StringWriter text = new StringWriter();

    HeatMap(Predictions predictions) {
        this.predictions = predictions;
        size = predictions.problem.size();
        List<Axis> axes = axes().stream()
                .sorted(Comparator.comparingInt(axis -> -axis.labels.size()))
                .toList();
        down = axes.get(0);
        across = axes.get(1);
        scores = IntStream.range(0, size).mapToObj(predictions::score).toArray(OptionalLong[]::new);
        range = Arrays.stream(scores).flatMapToLong(OptionalLong::stream).summaryStatistics();
    }

    private List<Axis> axes() {
        List<Facet> telling = predictions.facets.stream()
                .filter(facet -> facet.levels().size() > 1 && facet.levels().size() < size)
                .toList();
        List<Facet> sides = telling.stream()
                .filter(facet -> facet.kind().matches("left|right"))
                .toList();
        List<List<Facet>> parts = List.of(new ArrayList<>(), new ArrayList<>());
        double[] lengths = {1, 1};
        for (Facet facet : sides.size() == 2
                ? sides
                : telling.stream()
                        .sorted(Comparator.comparingInt(facet -> -facet.levels().size()))
                        .toList()) {
            int shorter = lengths[0] <= lengths[1] ? 0 : 1;
            parts.get(shorter).add(facet);
            lengths[shorter] *= facet.levels().size();
        }
        List<Axis> axes = parts.stream()
                .map(part -> Axis.of(
                        size,
                        item -> part.stream().map(facet -> facet.level(item)).collect(joining(" · "))))
                .toList();
        if (IntStream.range(0, size)
                        .mapToLong(item -> (long) axes.get(0).of[item] * size + axes.get(1).of[item])
                        .distinct()
                        .count()
                == size) {
            return axes;
        }
        int width = size <= 200 ? 1 : (int) Math.ceil(Math.sqrt(size));
        return List.of(
                new Axis(
                        IntStream.range(0, size).map(item -> item / width).toArray(),
                        IntStream.iterate(0, item -> item < size, item -> item + width)
                                .mapToObj(item -> predictions.problem.item(item).id())
                                .toList()),
                new Axis(
                        IntStream.range(0, size).map(item -> item % width).toArray(),
                        IntStream.range(0, width)
                                .mapToObj(column -> column == 0 ? "" : "+" + column)
                                .toList()));
    }

    String svg() {
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            int left = down.margin();
            int top = KEY + across.margin();
            int width = Math.max(NARROWEST, left + CELL * (across.labels.size() + 1));
            int height = top + CELL * (down.labels.size() + 1);
            open(
                    xml,
                    "svg",
                    "xmlns",
                    "http://www.w3.org/2000/svg",
                    "width",
                    width,
                    "height",
                    height,
                    "viewBox",
                    "0 0 " + width + " " + height,
                    "font-family",
                    "sans-serif",
                    "font-size",
                    11);
            shape(xml, "rect", "width", width, "height", height, "fill", "white");
            key(xml);
            for (int row = 0; row < down.labels.size(); row++) {
                label(xml, down.labels.get(row), "x", left - 4, "y", top + CELL * row + 12, "text-anchor", "end");
            }
            for (int column = 0; column < across.labels.size(); column++) {
                label(
                        xml,
                        across.labels.get(column),
                        "transform",
                        "translate(" + (left + CELL * column + 12) + " " + (top - 4) + ") rotate(-90)");
            }
            for (int item = 0; item < size; item++) {
                cell(xml, item, left + CELL * across.of[item], top + CELL * down.of[item]);
            }
            xml.writeEndDocument();
            xml.flush();
            return text.toString();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    private void key(XMLStreamWriter xml) throws XMLStreamException {
        if (range.getCount() == 0) {
            label(xml, "Nothing is measured yet.", "x", 10, "y", 22);
        } else {
            label(xml, "worst " + predictions.shown(range.getMin()), "x", 106, "y", 22, "text-anchor", "end");
            for (int step = 0; step <= 10; step++) {
                shape(
                        xml,
                        "rect",
                        "x",
                        110 + CELL * step,
                        "y",
                        10,
                        "width",
                        CELL,
                        "height",
                        CELL,
                        "fill",
                        colour(step / 10.0));
            }
            label(xml, "best " + predictions.shown(range.getMax()), "x", 114 + CELL * 11, "y", 22);
        }
        dot(xml, 10, 36, 3);
        label(xml, "measured; the rest is predicted", "x", 30, "y", 48);
        dot(xml, 230, 36, 6);
        label(xml, "in the plan", "x", 250, "y", 48);
        frame(xml, 340, 36);
        label(xml, "to be tested next", "x", 360, "y", 48);
    }

    private void cell(XMLStreamWriter xml, int item, int x, int y) throws XMLStreamException {
        boolean read = predictions.reading(item).isPresent();
        open(
                xml,
                "rect",
                "x",
                x,
                "y",
                y,
                "width",
                CELL - 1,
                "height",
                CELL - 1,
                "fill",
                scores[item].isEmpty()
                        ? "#e4e4e4"
                        : colour((scores[item].getAsLong() - range.getMin())
                                / Math.max(1.0, (double) (range.getMax() - range.getMin()))));
        if (size <= MOST_WITH_TITLES) {
            open(xml, "title");
            xml.writeCharacters(printable(predictions.problem.item(item).id())
                    + (scores[item].isEmpty()
                            ? ""
                            : (read ? ": measured " : ": predicted ") + predictions.shown(scores[item].getAsLong())));
            xml.writeEndElement();
        }
        xml.writeEndElement();
        if (read) {
            dot(xml, x, y, predictions.isPlanned(item) ? 6 : 3);
        }
        if (predictions.isNext(item)) {
            frame(xml, x, y);
        }
    }

    private static void dot(XMLStreamWriter xml, int x, int y, int radius) throws XMLStreamException {
        shape(xml, "circle", "cx", x + 7.5, "cy", y + 7.5, "r", radius, "fill", "white", "stroke", "black");
    }

    private static void frame(XMLStreamWriter xml, int x, int y) throws XMLStreamException {
        shape(
                xml,
                "rect",
                "x",
                x + 1,
                "y",
                y + 1,
                "width",
                CELL - 3,
                "height",
                CELL - 3,
                "fill",
                "none",
                "stroke",
                "#ff5a1f",
                "stroke-width",
                3);
    }

    private static String colour(double share) {
        double place = share * (COLOURS.length - 1);
        int from = Math.min((int) place, COLOURS.length - 2);
        return IntStream.range(0, 3)
                .mapToObj(part -> HexFormat.of().toHexDigits((byte) Math.round(
                        COLOURS[from][part] + (place - from) * (COLOURS[from + 1][part] - COLOURS[from][part]))))
                .collect(joining("", "#", ""));
    }

    private static String printable(String name) {
        return name.replaceAll("[\\p{Cc}\\p{Cs}\\p{Cn}]", " ");
    }

    private static void label(XMLStreamWriter xml, String name, Object... attributes) throws XMLStreamException {
        open(xml, "text", attributes);
        xml.writeCharacters(
                printable(name.length() > LONGEST_LABEL ? name.substring(0, LONGEST_LABEL - 1) + "…" : name));
        xml.writeEndElement();
    }

    private static void shape(XMLStreamWriter xml, String element, Object... attributes) throws XMLStreamException {
        open(xml, element, attributes);
        xml.writeEndElement();
    }

    private static void open(XMLStreamWriter xml, String element, Object... attributes) throws XMLStreamException {
        xml.writeStartElement(element);
        for (int i = 0; i < attributes.length; i += 2) {
            xml.writeAttribute(attributes[i].toString(), attributes[i + 1].toString());
        }
    }
}
