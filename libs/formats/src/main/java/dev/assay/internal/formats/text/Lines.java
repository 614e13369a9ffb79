package dev.assay.internal.formats.text;

import dev.assay.internal.model.InvalidInputException;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Reads text a line at a time, whatever its line ends. */
public final class Lines {
    /** Takes a line that is not blank, without the space around it. */
    public interface Visitor {
        void line(String text, int number);
    }

    private Lines() {}

    /** A complaint about one line is noted, and reading goes on. */
    public static void each(Input input, Faults faults, Visitor visitor) {
        eachUntil(() -> false, input, faults, visitor);
    }

    /** The same, but it may stop some lines after it has seen enough. */
    public static void eachUntil(BooleanSupplier enough, Input input, Faults faults, Visitor visitor) {
        read(enough, input, faults, (text, number) -> visitor.line(clean(text), number));
    }

    /** As {@link #each}, for formats in which indentation has a meaning. */
    public static void eachRaw(Input input, Faults faults, Visitor visitor) {
        read(() -> false, input, faults, visitor);
    }

    private static void read(BooleanSupplier enough, Input input, Faults faults, Visitor visitor) {
        char[] buffer = new char[1 << 14];
        StringBuilder line = new StringBuilder();
        int number = 1;
        char previous = 0;
        try (Reader reader = input.reader()) {
            for (int read = 0; read >= 0; read = reader.read(buffer)) {
                for (int i = 0; i < read; previous = buffer[i++]) {
                    if (buffer[i] == '\r' || (buffer[i] == '\n' && previous != '\r')) {
                        emit(line, number++, faults, visitor);
                    } else if (buffer[i] != '\n') {
                        line.append(buffer[i]);
                    }
                }
                if (enough.getAsBoolean()) {
                    return;
                }
                if (line.length() > Limits.LINE_LENGTH) {
                    throw faults.fatal(
                            number, "the line is longer than " + Limits.LINE_LENGTH + " characters. Break it up.");
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        emit(line, number, faults, visitor);
    }

    private static void emit(StringBuilder line, int number, Faults faults, Visitor visitor) {
        String text = line.toString();
        line.setLength(0);
        if (!trim(text).isEmpty()) {
            faults.at(number, () -> visitor.line(text, number));
        }
    }

    public static String[] words(String line) {
        String text = trim(line);
        List<String> words = new ArrayList<>(4);
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == ' ' || (c >= '\t' && c <= '\r') || c == '\u00A0') {
                if (i > start) {
                    words.add(text.substring(start, i));
                }
                start = i + 1;
            }
        }
        words.add(text.substring(start));
        return words.toArray(new String[0]);
    }

    /** Whether it is ASCII digits, and nothing else. */
    public static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return !text.isEmpty();
    }

    /** Strips white space, with the invisible kinds that come from pasting, and the end-of-file mark of DOS. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && blank(text.charAt(start))) {
            start++;
        }
        while (start < end && blank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** A name as it is compared: trimmed, and with accents in one form, however they were typed. */
    public static String clean(String text) {
        String trimmed = trim(text);
        for (int i = 0; i < trimmed.length(); i++) {
            if (trimmed.charAt(i) > '~') {
                return java.text.Normalizer.normalize(trimmed, java.text.Normalizer.Form.NFC);
            }
        }
        return trimmed;
    }

    /** The first lines that are not blank, for telling formats apart. */
    public static Stream<String> head(Input input) {
        return input.head().lines().map(Lines::trim).filter(line -> !line.isEmpty());
    }

    private static boolean blank(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF'));
    }

    /** A count or an index. */
    public static long whole(String text, String name) {
        try {
            return Long.parseLong(trim(text));
        } catch (NumberFormatException e) {
            throw new InvalidInputException(name + " (" + text + ") is not a whole number. Correct it.", e);
        }
    }
}
