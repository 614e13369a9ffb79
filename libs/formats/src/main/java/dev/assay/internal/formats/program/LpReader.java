package dev.assay.internal.formats.program;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.formats.text.Faults;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.formats.text.Lines;
import dev.assay.internal.formats.text.Spelling;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Problem;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** CPLEX's LP format. */
public final class LpReader {
    private enum Section {
        MAXIMISE("max|maximi[sz]e|maximum"),
        MINIMISE("min|minimi[sz]e|minimum"),
        CONSTRAINTS("subject\\s+to|such\\s+that|st\\.?|s\\.t\\.?"),
        BOUNDS("bounds?"),
        GENERAL("gen|generals?|integers?"),
        BINARY("bin|binary|binaries"),
        SPECIAL("semi-continuous|semis?|sos"),
        END("end");

        private final Pattern heading;

        Section(String keywords) {
            heading =
                    Pattern.compile("(?:" + keywords + ")(?:\\s*:?$|\\s+(?![\\s:<>=])(.*))", Pattern.CASE_INSENSITIVE);
        }
    }

    private interface Limit {
        void set(char relation, BigDecimal value);
    }

    private final Program program;
    private final Faults faults;
    private @Nullable Section section;
    private LpTokens statement = new LpTokens();
    private int start;

    private LpReader(Reading reading) {
        program = new Program(reading);
        faults = reading.faults;
    }

    public static boolean recognises(Input input) {
        return Lines.head(input)
                .filter(line -> !line.startsWith("\\"))
                .limit(1)
                .anyMatch(line -> Stream.of(Section.MAXIMISE, Section.MINIMISE)
                        .map(section -> section.heading.matcher(line))
                        .anyMatch(heading ->
                                heading.matches() && (heading.group(1) == null || line.matches(".*[:+].*"))));
    }

    public static Problem read(Reading reading) {
        LpReader reader = new LpReader(reading);
        Lines.each(reading.input, reading.faults, reader::line);
        reader.flush();
        if (reader.section != Section.END) {
            reading.faults.add(0, "it does not close with End. Maybe it is cut short.");
        }
        return PackingProgram.of(reader.program);
    }

    private void line(String whole, int number) {
        String text = Lines.trim(whole.indexOf('\\') < 0 ? whole : whole.substring(0, whole.indexOf('\\')));
        if (text.isEmpty() || section == Section.END) {
            return;
        }
        for (Section next : Section.values()) {
            Matcher heading = next.heading.matcher(text);
            // A variable may be called bin or max, so a heading with more on its line must be where one can stand.
            if (heading.matches() && (heading.group(1) == null || follows(next, heading.group(1)))) {
                flush();
                if (next == Section.MAXIMISE || next == Section.MINIMISE) {
                    program.state(next == Section.MAXIMISE);
                }
                section = next;
                text = requireNonNullElse(heading.group(1), "");
                break;
            }
        }
        if (section == null) {
            throw faults.fatal(number, "an LP file starts with Maximize or Minimize.");
        }
        for (String token : LpTokens.split(text)) {
            token(token, number);
        }
        if (section == Section.BOUNDS) {
            flush();
        }
    }

    private boolean follows(Section next, String rest) {
        return section == null
                || (next.compareTo(Section.CONSTRAINTS) >= 0
                        && next != section
                        && (next == Section.CONSTRAINTS
                                || (statement.isEmpty() && !LpTokens.isSign(rest.substring(0, 1)))));
    }

    private void token(String token, int line) {
        if (token.endsWith("->")) {
            throw faults.fatal(line, Program.INDICATORS);
        }
        switch (requireNonNull(section)) {
            case GENERAL -> program.columns.get(program.column(token, line)).integer = true;
            case BINARY -> program.columns.get(program.column(token, line)).makeBinary();
            case SPECIAL ->
                throw faults.fatal(
                        line,
                        "'" + token + "' is semi-continuous or a special ordered set, so this is no packing program.");
            default -> {
                start = statement.isEmpty() ? line : start;
                if (statement.add(token) && section == Section.CONSTRAINTS) {
                    flush();
                }
            }
        }
    }

    private void flush() {
        LpTokens tokens = statement;
        statement = new LpTokens();
        if (!tokens.isEmpty()) {
            faults.at(start, () -> {
                if (section == Section.CONSTRAINTS) {
                    constraint(tokens);
                } else if (section == Section.BOUNDS) {
                    bound(tokens);
                } else {
                    objective(tokens);
                }
                if (!tokens.isEmpty()) {
                    throw new InvalidInputException(
                            "'" + tokens.peek() + "' was not expected. Check the line, and the headings above it.");
                }
            });
        }
    }

    private void objective(LpTokens tokens) {
        String name = "the objective"
                + tokens.label().map(label -> " '" + label + "'").orElse("");
        program.constant = program.constant.add(expression(
                tokens,
                name,
                (index, coefficient) -> program.columns.get(index).objective =
                        program.columns.get(index).objective.add(coefficient)));
    }

    private void constraint(LpTokens tokens) {
        Program.Constraint row =
                program.constraint(tokens.label().orElse("c" + (program.constraints.size() + 1)), start);
        Map<Character, BigDecimal> limits = new HashMap<>();
        leftLimit(tokens, limits::put);
        BigDecimal constant = expression(
                tokens, "row '" + row.name + "'", (index, coefficient) -> program.entry(row, index, coefficient));
        if (!LpTokens.isRelation(tokens.peek())) {
            throw new InvalidInputException("row '" + row.name + "' must end with <=, >= or =, and a number.");
        }
        limits.put(relation(tokens.next()), tokens.number());
        limits.forEach((relation, value) -> {
            if (relation != '<') {
                row.lower = Program.lowerLimit(value.subtract(constant));
            }
            if (relation != '>') {
                row.upper = Program.upperLimit(value.subtract(constant));
            }
        });
    }

    private void bound(LpTokens tokens) {
        Map<Character, BigDecimal> limits = new HashMap<>();
        leftLimit(tokens, limits::put);
        Program.Column column = program.columns.get(program.column(tokens.next(), start));
        if (tokens.peek().equalsIgnoreCase("free")) {
            tokens.next();
            column.lower = null;
        } else if (LpTokens.isRelation(tokens.peek())) {
            limits.put(relation(tokens.next()), tokens.number());
        } else if (limits.isEmpty()) {
            throw new InvalidInputException("'" + column.name + "' is neither a bound nor a heading. "
                    + Spelling.hint(
                            column.name,
                            List.of("Binary", "Binaries", "General", "End"),
                            "Write a bound like x <= 1."));
        }
        limits.forEach((relation, value) -> {
            if (relation != '<') {
                column.lower = Program.lowerLimit(value);
            }
            if (relation != '>') {
                column.upper = Program.upperLimit(value);
            }
        });
    }

    private static void leftLimit(LpTokens tokens, Limit limit) {
        if (tokens.startsWithLimit()) {
            BigDecimal value = tokens.number();
            limit.set("><=".charAt("<>=".indexOf(relation(tokens.next()))), value);
        }
    }

    private static char relation(String token) {
        return token.contains("<") ? '<' : token.contains(">") ? '>' : '=';
    }

    /** Returns the constant. */
    private BigDecimal expression(LpTokens tokens, String owner, BiConsumer<Integer, BigDecimal> term) {
        BigDecimal constant = BigDecimal.ZERO;
        for (boolean first = true; !tokens.isEmpty() && !LpTokens.isRelation(tokens.peek()); first = false) {
            if (!first && !LpTokens.isSign(tokens.peek())) {
                throw unexpected(tokens.peek(), owner);
            }
            BigDecimal coefficient = tokens.sign();
            if (LpTokens.isNumber(tokens.peek())) {
                coefficient = coefficient.multiply(tokens.number());
            } else if (tokens.isEmpty() || LpTokens.isRelation(tokens.peek())) {
                throw new InvalidInputException(owner + " has a sign with nothing after it.");
            }
            if (tokens.isEmpty() || LpTokens.isSign(tokens.peek()) || LpTokens.isRelation(tokens.peek())) {
                constant = constant.add(coefficient);
            } else if (tokens.peek().matches("[\\[\\]*^:]|<?->") || LpTokens.isNumber(tokens.peek())) {
                throw unexpected(tokens.peek(), owner);
            } else {
                term.accept(program.column(tokens.next(), start), coefficient);
            }
        }
        return constant;
    }

    private static InvalidInputException unexpected(String token, String owner) {
        return token.matches("[\\[*^]")
                ? Program.notPacking(owner + " is quadratic")
                : new InvalidInputException(
                        "in " + owner + ", '" + token
                                + "' was not expected. Terms are joined by + or -, and a row has a single number on its right.");
    }
}
