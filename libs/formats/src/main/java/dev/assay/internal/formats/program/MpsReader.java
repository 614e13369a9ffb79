package dev.assay.internal.formats.program;

import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.formats.text.Lines;
import dev.assay.internal.formats.text.Spelling;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Problem;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** MPS, fixed or free, with no spaces in its names. */
public final class MpsReader {
    private static final Set<String> SECTIONS =
            Set.of("NAME", "OBJSENSE", "OBJNAME", "ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "ENDATA");
    private static final Pattern BEYOND_LINEAR = Pattern.compile("QUADOBJ|QMATRIX|QSECTION|QCMATRIX|CSECTION|SOS|SETS");

    /** PuLP says the sense only so. */
    private static final Pattern SENSE_COMMENT =
            Pattern.compile("(?i)\\*\\s*(?:obj)?sense\\s*:?\\s*(max|min)(?:imi[sz]e)?\\s*");

    private static final class Relation {
        final Program.Constraint constraint;
        final String sense;
        BigDecimal side = BigDecimal.ZERO;

        @Nullable
        BigDecimal range;

        Relation(Program.Constraint constraint, String sense) {
            this.constraint = constraint;
            this.sense = sense;
        }
    }

    private final Program program;
    private final Map<String, Relation> rows = new HashMap<>();
    private final Map<String, String> setNames = new HashMap<>();
    private String section = "";
    private String objective = "";
    private boolean marked;

    private MpsReader(Reading reading) {
        program = new Program(reading);
    }

    public static boolean recognises(Input input) {
        List<String> top = Lines.head(input)
                .filter(line -> !line.startsWith("*"))
                .limit(6)
                .map(line -> line.toUpperCase(Locale.ROOT))
                .toList();
        return top.contains("ROWS") && top.get(0).matches("(NAME|ROWS|OBJSENSE|OBJNAME)\\b.*");
    }

    public static Problem read(Reading reading) {
        MpsReader reader = new MpsReader(reading);
        Lines.eachRaw(reading.input, reading.faults, reader::line);
        if (!reader.section.equals("ENDATA")) {
            reading.faults.add(0, "it does not end with ENDATA. Maybe it is cut short.");
        }
        if (!reader.objective.isEmpty()) {
            reading.faults.at(0, () -> reader.named(reader.objective));
        }
        reader.rows.values().forEach(MpsReader::limit);
        return PackingProgram.of(reader.program);
    }

    private static void limit(Relation row) {
        BigDecimal range = row.range;
        boolean below = row.sense.equals("L") || (row.sense.equals("E") && range != null && range.signum() < 0);
        BigDecimal other = range != null
                ? (below ? row.side.subtract(range.abs()) : row.side.add(range.abs()))
                : row.sense.equals("E") ? row.side : Program.number(below ? "-inf" : "inf");
        if (!row.sense.equals("N")) {
            row.constraint.lower = Program.lowerLimit(below ? other : row.side);
            row.constraint.upper = Program.upperLimit(below ? row.side : other);
        }
    }

    private void line(String text, int number) {
        String[] words = Lines.words(text);
        String first = words[0].toUpperCase(Locale.ROOT);
        Matcher comment = SENSE_COMMENT.matcher(text);
        if (comment.matches() && !program.senseStated) {
            sense(comment.group(1));
        }
        if (text.startsWith("*") || section.equals("ENDATA")) {
            return;
        }
        if (first.equals("INDICATORS") && words.length == 1) {
            throw program.reading.faults.fatal(number, Program.INDICATORS);
        }
        if (!Character.isWhitespace(text.charAt(0))
                && BEYOND_LINEAR.matcher(first).matches()) {
            throw program.reading.faults.fatal(
                    number,
                    "the section " + String.join(" ", words) + " is not linear, so this is no packing program.");
        }
        if (SECTIONS.contains(first)
                && (words.length == 1
                        || (section.matches("|NAME|OBJSENSE|OBJNAME") && first.matches("NAME|OBJSENSE|OBJNAME")))) {
            section = first;
            if (first.equals("OBJSENSE") && words.length > 1) {
                sense(words[1]);
            } else if (first.equals("OBJNAME") && words.length > 1) {
                objective = words[1];
            }
            return;
        }
        switch (section) {
            case "OBJSENSE" -> sense(first);
            case "OBJNAME" -> objective = words[0];
            case "ROWS" -> row(first, words, number);
            case "COLUMNS" -> entries(words, number);
            case "RHS", "RANGES" -> sides(words);
            case "BOUNDS" -> bound(first, words);
            default ->
                throw program.reading.faults.fatal(
                        number,
                        "the line is in no section of an MPS file. "
                                + Spelling.hint(first, SECTIONS, "Start with NAME or ROWS."));
        }
    }

    private void sense(String word) {
        if (!word.matches("(?i)(max|min)(imi[sz]e)?")) {
            throw new InvalidInputException("the sense (" + word + ") must be MAX or MIN.");
        }
        program.state(word.toUpperCase(Locale.ROOT).startsWith("MAX"));
    }

    private void row(String sense, String[] words, int line) {
        if (words.length != 2 || !sense.matches("[NLGE]")) {
            throw new InvalidInputException("a row is N, L, G or E, and a name without spaces.");
        }
        if (rows.putIfAbsent(words[1], new Relation(program.constraint(words[1], line), sense)) != null) {
            throw new InvalidInputException("the row '" + words[1] + "' is declared twice. Keep one.");
        }
        if (sense.equals("N") && objective.isEmpty()) {
            objective = words[1];
        }
    }

    private Relation named(String name) {
        return Optional.ofNullable(rows.get(name))
                .orElseThrow(() -> new InvalidInputException("there is no row '" + name + "'. "
                        + Spelling.hint(name, rows.keySet(), "Declare it under ROWS.")));
    }

    private void entries(String[] words, int line) {
        if (words.length == 3 && words[1].equalsIgnoreCase("'MARKER'")) {
            marked = words[2].equalsIgnoreCase("'INTORG'");
            return;
        }
        if (words.length != 3 && words.length != 5) {
            throw new InvalidInputException(
                    "an entry is a column, and one or two pairs of row and coefficient. Names have no spaces.");
        }
        int index = program.column(words[0], line);
        Program.Column column = program.columns.get(index);
        column.integer |= marked;
        column.binaryUnlessBounded |= marked;
        for (int i = 1; i < words.length; i += 2) {
            if (words[i].equals(objective)) {
                column.objective = column.objective.add(Program.number(words[i + 1]));
            } else {
                program.entry(named(words[i]).constraint, index, Program.number(words[i + 1]));
            }
        }
    }

    private void sides(String[] words) {
        if (words.length < 2 || words.length > 5) {
            throw new InvalidInputException("expected one or two pairs of row and value.");
        }
        // The set's name may be left out.
        int start = words.length % 2;
        oneSet(start == 1 ? words[0] : "");
        for (int i = start; i < words.length; i += 2) {
            BigDecimal value = Program.number(words[i + 1]);
            if (words[i].equals(objective) && section.equals("RHS")) {
                program.constant = value.negate();
            }
            if (section.equals("RHS")) {
                named(words[i]).side = value;
            } else {
                named(words[i]).range = value;
            }
        }
    }

    private void oneSet(String name) {
        if (!setNames.computeIfAbsent(section, unused -> name).equals(name)) {
            throw new InvalidInputException(
                    "the section " + section + " holds a second set, '" + name + "'. Keep one.");
        }
    }

    private void bound(String kind, String[] words) {
        boolean valued = kind.matches("UP|LO|FX|UI|LI|SC");
        if (words.length < (valued ? 3 : 2) || words.length > 4) {
            throw new InvalidInputException("a bound is its kind, a set, a column and, for most kinds, a value.");
        }
        Program.Column column = program.existing(words[valued ? words.length - 2 : Math.min(2, words.length - 1)]);
        BigDecimal value = valued ? Program.number(words[words.length - 1]) : BigDecimal.ZERO;
        column.integer |= kind.matches("UI|LI");
        column.binaryUnlessBounded = false;
        switch (kind) {
            case "UP", "UI" -> column.upper = Program.upperLimit(value);
            case "LO", "LI" -> column.lower = Program.lowerLimit(value);
            case "FX" -> {
                column.lower = value;
                column.upper = value;
            }
            case "BV" -> column.makeBinary();
            case "FR", "MI" -> column.lower = null;
            case "PL" -> column.upper = null;
            case "SC" -> throw Program.notPacking("column '" + column.name + "' is semi-continuous");
            default ->
                throw new InvalidInputException("there is no kind of bound '" + kind + "'. Use UP, LO, FX or BV.");
        }
    }
}
