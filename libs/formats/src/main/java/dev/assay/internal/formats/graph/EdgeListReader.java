package dev.assay.internal.formats.graph;

import dev.assay.internal.formats.read.GraphProblem;
import dev.assay.internal.formats.read.NameSpellings;
import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.formats.text.Faults;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.formats.text.Lines;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.options.FirstLine;
import dev.assay.internal.model.options.GraphUse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An edge on each line: two names and maybe a weight, between spaces, commas or semicolons. Comments start with # or %. */
public final class EdgeListReader {
    private static final Pattern WEIGHT = Pattern.compile("['\"]weight['\"]: *(?:np\\.\\w+\\()?([^,})]+)");
    private static final int SAMPLE = 20;

    private EdgeListReader() {}

    private static List<String> sample(Input input) {
        return Lines.head(input).filter(line -> !comment(line)).limit(SAMPLE).toList();
    }

    private static boolean comment(String line) {
        return line.startsWith("#") || line.startsWith("%");
    }

    /** Nearly any text could be one, so without a hint only numbered vertices are taken for it. */
    public static boolean recognises(Input input) {
        return sample(input).stream()
                .limit(2)
                .filter(line -> line.matches("\\d+[\\s,;]+\\d+([\\s,;]+\\S+)?|\\S+ \\S+ \\{.*}"))
                .findAny()
                .isPresent();
    }

    public static Problem read(Reading reading) {
        GraphUse use = GraphProblem.chosenUse(reading);
        GraphProblem graph = new GraphProblem(reading, use);
        List<String> sample = sample(reading.input);
        if (sample.isEmpty()) {
            throw reading.faults.fatal(0, "it has no edges. Check that it was saved.");
        }
        String typical = withoutAttributes(sample.get(sample.size() > 1 ? 1 : 0));
        boolean delimited = typical.matches(".*;.*|[^\\s,]+\\s*,.*");
        Pattern delimiter = Pattern.compile(typical.contains(";") ? "\\s*;\\s*" : "\\s*,\\s*");
        Function<String, String[]> separator = delimited ? line -> delimiter.split(line, -1) : Lines::words;
        int header = header(reading, separator, delimited);
        BooleanSupplier decimalNames = () -> sample.stream().anyMatch(line -> line.matches("\\d+\\.\\d*[1-9].*"));
        NameSpellings firsts = new NameSpellings(reading, decimalNames);
        NameSpellings seconds = use == GraphUse.BIPARTITE ? new NameSpellings(reading, decimalNames) : firsts;
        BitSet widths = new BitSet();
        Lines.each(reading.input, reading.faults, (text, line) -> {
            if (comment(text) || line == header) {
                return;
            }
            String[] words = words(text, separator);
            Arrays.setAll(words, word -> Lines.clean(words[word]));
            if (words.length < 2
                    || words.length > 3
                    || words[0].isEmpty()
                    || words[1].isEmpty()
                    || withoutAttributes(text).contains("\"")) {
                throw new InvalidInputException(
                        "an edge is two names and maybe a weight. For more columns, or names with spaces or quotation marks, use a table with the header from,to.");
            }
            boolean newWidth = !widths.get(words.length);
            widths.set(words.length);
            if (newWidth && widths.cardinality() > 1 && !reading.options.unit() && use != GraphUse.STABLE_SET) {
                throw new InvalidInputException(
                        "some edges have a weight, and some have none. Give each one, or give the option unit.");
            }
            graph.listedEdge(
                    line,
                    firsts.of(words[0]),
                    seconds.of(words[1]),
                    words.length == 3 ? reading.weight(words[2]) : Decimals.ONE);
        });
        return graph.finish();
    }

    /** The number of the line that is no edge, or 0. */
    private static int header(Reading reading, Function<String, String[]> separator, boolean delimited) {
        List<OpeningLine> opening = new ArrayList<>();
        int[] number = {0};
        BooleanSupplier enough = () -> !opening.isEmpty() && opening.get(0).isSurelyAnEdge();
        Lines.eachUntil(enough, reading.input, new Faults(reading.input), (text, line) -> {
            if (!comment(text)) {
                String[] words = separator.apply(withoutAttributes(text));
                if (opening.isEmpty()) {
                    opening.add(new OpeningLine(words.length == 1 ? Lines.words(text) : words));
                    number[0] = line;
                } else {
                    opening.get(0).compare(words);
                }
            }
        });
        boolean header = !opening.isEmpty()
                && reading.options
                        .firstLine()
                        .map(given -> given == FirstLine.HEADER)
                        .orElseGet(() -> reading.faults.orFatal(
                                number[0], () -> opening.get(0).isHeader(delimited)));
        if (header) {
            reading.notice("Line " + number[0]
                    + " is taken as a header. If it is an edge, say so with the option first-line.");
        }
        return header ? number[0] : 0;
    }

    /** NetworkX writes an edge's attributes as a dictionary, in which a missing weight is 1. */
    private static String withoutAttributes(String line) {
        return line.endsWith("}") && line.indexOf('{') > 0 ? line.substring(0, line.indexOf('{') - 1) : line;
    }

    private static String[] words(String line, Function<String, String[]> separator) {
        String ends = withoutAttributes(line);
        String[] words = separator.apply(Lines.trim(ends));
        if (ends.length() == line.length()) {
            return words;
        }
        Matcher weight = WEIGHT.matcher(line);
        boolean found = weight.find(ends.length());
        if (!found && line.substring(ends.length()).matches(".*: *-?\\d.*")) {
            throw new InvalidInputException("the edge has numbers, but none is called weight. Rename the one that is.");
        }
        return Stream.concat(Arrays.stream(words), Stream.of(found ? weight.group(1) : "1"))
                .toArray(String[]::new);
    }
}
