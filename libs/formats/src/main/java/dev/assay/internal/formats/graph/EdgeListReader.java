package dev.assay.internal.formats.graph;

import dev.assay.internal.formats.read.GraphProblem;
import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.formats.text.Lines;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;

/** An edge on each line: two names and maybe a weight, between spaces, commas or semicolons. Comments start with # or %. */
public final class EdgeListReader {
    private static final Pattern NUMBER = Pattern.compile("[+-]?\\d+");
    private static final Pattern HEADER = Pattern.compile(
            "(from|source|src|(node|vertex)_?(1|a)|u)\\W+(to|target|dst|(node|vertex)_?(2|b)|v)(\\W+(weight|value|score|w))?",
            Pattern.CASE_INSENSITIVE);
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
                .filter(line -> line.matches("\\d+[\\s,;]+\\d+([\\s,;]+\\S+)?"))
                .findAny()
                .isPresent();
    }

    public static Problem read(Reading reading) {
        GraphProblem graph = new GraphProblem(reading, GraphProblem.chosenUse(reading));
        List<String> sample = sample(reading.input);
        if (sample.isEmpty()) {
            throw reading.faults.fatal(0, "it has no edges. Check that it was saved.");
        }
        String first = sample.get(0);
        Pattern separator = Pattern.compile(
                first.contains(";") ? "\\s*;\\s*" : first.matches("[^\\s,]+\\s*,.*") ? "\\s*,\\s*" : "[\\s\\u00A0]+");
        boolean numbered = sample.size() > 2
                && sample.stream()
                        .skip(1)
                        .allMatch(line ->
                                Arrays.stream(separator.split(line)).limit(2).allMatch(NUMBER.asMatchPredicate()));
        AtomicBoolean atHeader = new AtomicBoolean((HEADER.matcher(first).matches() && !first.matches("(?i)u\\W+v"))
                || (numbered && !first.matches("[+-]?\\d.*")));
        Lines.each(reading.input, reading.faults, (text, line) -> {
            if (comment(text)) {
                return;
            }
            String[] words = separator.split(text, -1);
            if (atHeader.getAndSet(false)) {
                reading.notice("Line " + line + " is taken as a header.");
            } else if (words.length < 2
                    || words.length > 3
                    || words[0].isEmpty()
                    || words[1].isEmpty()
                    || text.contains("\"")) {
                throw new InvalidInputException(
                        "an edge is two names and maybe a weight. For more columns, or names with spaces or quotation marks, use a table with the header from,to.");
            } else {
                graph.listedEdge(line, words[0], words[1], words.length == 3 ? reading.weight(words[2]) : Decimals.ONE);
            }
        });
        return graph.finish();
    }
}
