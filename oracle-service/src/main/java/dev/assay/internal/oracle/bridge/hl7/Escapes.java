package dev.assay.internal.oracle.bridge.hl7;

import static java.util.stream.Collectors.joining;

import ca.uhn.hl7v2.parser.DefaultEscaping;
import ca.uhn.hl7v2.parser.EncodingCharacters;
import ca.uhn.hl7v2.parser.Escaping;
import java.util.HexFormat;
import java.util.regex.Pattern;

/**
 * Makes HAPI's escaping safe for users' text. Alone it passes on whatever looks like an escape sequence, delimiters and all,
 * leaves control characters as they are, and drops a backslash that it does not understand.
 */
final class Escapes implements Escaping {
    private static final Pattern HEX = Pattern.compile("X(?:\\p{XDigit}{2}){1,100}");

    private final Escaping standard = new DefaultEscaping();

    @Override
    public String escape(String text, EncodingCharacters delimiters) {
        return text.codePoints()
                .mapToObj(c -> c < ' ' ? "\\X%02X\\".formatted(c) : standard.escape(Character.toString(c), delimiters))
                .collect(joining());
    }

    @Override
    public String unescape(String text, EncodingCharacters delimiters) {
        char mark = delimiters.getEscapeCharacter();
        StringBuilder plain = new StringBuilder();
        int done = 0;
        for (int start = text.indexOf(mark); start >= 0; start = text.indexOf(mark, done)) {
            int end = text.indexOf(mark, start + 1);
            if (end < 0) {
                break;
            }
            plain.append(text, done, start).append(meaning(text.substring(start, end + 1), delimiters));
            done = end + 1;
        }
        return plain.append(text, done, text.length()).toString();
    }

    private String meaning(String sequence, EncodingCharacters delimiters) {
        String name = sequence.substring(1, sequence.length() - 1);
        if (HEX.matcher(name).matches()) {
            return CharacterSets.undeclared(HexFormat.of().parseHex(name.substring(1)))
                    .replace("\0", "");
        }
        return switch (name) {
            case "F", "S", "T", "R", "E" -> standard.unescape(sequence, delimiters);
            // Highlighting, on and off.
            case "H", "N" -> "";
            default -> sequence;
        };
    }
}
