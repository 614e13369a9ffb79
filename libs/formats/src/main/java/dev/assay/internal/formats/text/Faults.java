package dev.assay.internal.formats.text;

import dev.assay.internal.model.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Gathers what is wrong with a file, each at its line, so that the user hears of it all in one go. */
public final class Faults {
    private static final int MOST = 50;
    private static final int LONGEST = 400;

    private static final int STEPS_BETWEEN_LOOKS = 1 << 13;

    private final Input input;
    private final String file;
    private long steps;
    private final List<Map.Entry<Integer, String>> found = new ArrayList<>();

    public Faults(Input input) {
        this(input, "");
    }

    /** For one sheet of a workbook. */
    public Faults(Input input, String sheet) {
        this.input = input;
        file = input.name() + (sheet.isEmpty() ? "" : ", sheet '" + sheet + "'");
    }

    /** Line 0 is the file as a whole. */
    public void add(int line, String message) {
        add(line, "", message);
    }

    /** The message with its place before it. */
    public String located(int line, String message) {
        return file + (line > 0 ? ", line " + line : "") + ": " + message;
    }

    /** Ends a reading that has no memory left, or that nobody waits for any more. It looks only now and then. */
    public void keepWatch(int line, int work) {
        steps += work;
        if (steps >= STEPS_BETWEEN_LOOKS) {
            steps = 0;
            if (!input.isWanted()) {
                throw fatal(0, "its sender has left, so it was not read to the end. Send it again.");
            }
            if (Heap.isNearlyFull()) {
                throw fatal(line, Heap.TOO_SMALL);
            }
        }
    }

    public synchronized void add(int line, String column, String message) {
        String shown = message.length() <= LONGEST
                ? message
                : message.substring(0, LONGEST / 2) + " … " + message.substring(message.length() - LONGEST / 2);
        found.add(Map.entry(
                line,
                file + (line > 0 ? ", line " + line : "") + (column.isEmpty() ? "" : ", " + column) + ": " + shown));
        if (found.size() == MOST) {
            throw new Enough(report() + "\nThere may be more; these are the first " + MOST + ".");
        }
    }

    /** Runs a step of reading, and notes its complaint, if any, against this line. */
    public void at(int line, Runnable step) {
        or(
                line,
                () -> {
                    step.run();
                    return true;
                },
                false);
    }

    /** Reads a value. If it is faulty, that is noted, and the stand-in lets reading go on. */
    public <T> T or(int line, Supplier<T> value, T standIn) {
        keepWatch(line, 1);
        try {
            return value.get();
        } catch (Enough e) {
            throw e;
        } catch (InvalidInputException e) {
            add(line, String.valueOf(e.getMessage()));
            return standIn;
        }
    }

    /** Reads a value without which the rest would make no sense. */
    public <T> T orFatal(int line, Supplier<T> value) {
        try {
            return value.get();
        } catch (Enough e) {
            throw e;
        } catch (InvalidInputException e) {
            throw fatal(line, String.valueOf(e.getMessage()));
        }
    }

    /** A fault past which the file cannot be read, with all found before it. */
    public InvalidInputException fatal(int line, String message) {
        add(line, message);
        return new Enough(report());
    }

    public synchronized void throwIfAny() {
        if (!found.isEmpty()) {
            throw new Enough(report());
        }
    }

    /** Throws what has been found; failing that, builds the result, blaming the file for any complaint. */
    public <T> T finish(Supplier<T> result) {
        throwIfAny();
        try {
            return result.get();
        } catch (InvalidInputException e) {
            throw e.at(file);
        }
    }

    /** In the order of their lines. */
    public synchronized List<String> found() {
        return found.stream()
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
    }

    private String report() {
        return String.join("\n", found());
    }

    /** A finished report, which enclosing steps must let through. */
    private static final class Enough extends InvalidInputException {
        private static final long serialVersionUID = 1;

        Enough(String report) {
            super(report);
        }
    }
}
