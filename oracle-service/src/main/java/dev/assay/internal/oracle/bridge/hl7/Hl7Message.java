package dev.assay.internal.oracle.bridge.hl7;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.assay.internal.formats.text.Lines;
import dev.assay.internal.model.InvalidInputException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A message in HL7 v2's pipe encoding. It is split by its own delimiters and held to no structure, since labs add and leave
 * out segments freely, and a result must not be lost for that.
 */
public record Hl7Message(List<Segment> segments) {
    /** Field, component, repetition, escape and subcomponent, in the order of the header. */
    private static final String USUAL = "|^~\\&";

    private static final String ESCAPE_LETTERS = "FSRET";

    /** One segment, with its fields numbered as the standard has them. */
    public record Segment(List<String> fields, String delimiters) {
        public String name() {
            return fields.get(0);
        }

        /** The first component of a field. */
        public String get(int field) {
            return get(field, 1);
        }

        public String get(int field, int component) {
            return all(field, component).get(0);
        }

        /** One component of each repetition of a field. */
        public List<String> all(int field, int component) {
            return split(field < fields.size() ? fields.get(field) : "", delimiters.charAt(2)).stream()
                    .map(repetition -> split(repetition, delimiters.charAt(1)))
                    .map(components -> component > components.size()
                            ? ""
                            : unescape(split(components.get(component - 1), delimiters.charAt(4))
                                            .get(0))
                                    .strip())
                    .toList();
        }

        private String unescape(String text) {
            List<String> pieces = split(text, delimiters.charAt(3));
            StringBuilder plain = new StringBuilder();
            for (int i = 0; i < pieces.size(); i++) {
                String piece = pieces.get(i);
                if (i % 2 == 0) {
                    plain.append(piece);
                } else if (piece.length() == 1 && ESCAPE_LETTERS.contains(piece)) {
                    plain.append(delimiters.charAt(ESCAPE_LETTERS.indexOf(piece)));
                } else if (piece.matches("X(?:\\p{XDigit}{2}){1,100}")) {
                    plain.append(new String(HexFormat.of().parseHex(piece.substring(1)), ISO_8859_1).replace("\0", ""));
                } else {
                    plain.append(delimiters.charAt(3))
                            .append(piece)
                            .append(i + 1 < pieces.size() ? delimiters.substring(3, 4) : "");
                }
            }
            return plain.toString();
        }
    }

    public static Hl7Message parse(byte[] bytes) {
        String utf8 = new String(bytes, UTF_8);
        String text = Lines.trim(utf8.indexOf('\uFFFD') < 0 ? utf8 : new String(bytes, ISO_8859_1));
        if (!text.startsWith("MSH")
                || text.length() < 9
                || text.substring(3, 8).chars().filter(c -> c > ' ').distinct().count() < USUAL.length()) {
            throw new InvalidInputException("The message does not start with an MSH segment and its five delimiters.");
        }
        String delimiters = text.substring(3, 8);
        return new Hl7Message(text.lines()
                .filter(line -> !line.isBlank())
                .map(line -> {
                    List<String> fields = new ArrayList<>(split(line.stripLeading(), delimiters.charAt(0)));
                    // MSH-1 is the separator itself.
                    if (fields.get(0).equals("MSH")) {
                        fields.add(1, "");
                    }
                    return new Segment(fields, delimiters);
                })
                .toList());
    }

    private static List<String> split(String text, char separator) {
        return List.of(text.split(Pattern.quote(String.valueOf(separator)), -1));
    }

    public Segment header() {
        return segments.get(0);
    }

    public Stream<Segment> named(String name) {
        return segments.stream().filter(segment -> segment.name().equals(name));
    }

    /** Users' text, so that it stays one value. */
    public static String escape(String text) {
        return text.chars()
                .mapToObj(c -> USUAL.indexOf(c) >= 0
                        ? "\\" + ESCAPE_LETTERS.charAt(USUAL.indexOf(c)) + "\\"
                        : c < ' ' ? "\\X%02X\\".formatted(c) : String.valueOf((char) c))
                .collect(joining());
    }

    /** A segment from its fields by number, which must be escaped already. */
    static String segment(String name, Map<Integer, String> fields) {
        return name
                + IntStream.rangeClosed(name.equals("MSH") ? 2 : 1, Collections.max(fields.keySet()))
                        .mapToObj(field -> "|" + fields.getOrDefault(field, ""))
                        .collect(joining())
                + "\r";
    }

    static String header(String application, String facility, String type, String controlId, String processingId) {
        return segment(
                        "MSH",
                        Map.of(
                                2,
                                USUAL.substring(1),
                                3,
                                "ASSAY",
                                4,
                                "ASSAY",
                                5,
                                escape(application),
                                6,
                                escape(facility),
                                7,
                                time(Instant.now()),
                                9,
                                type,
                                10,
                                controlId,
                                11,
                                escape(processingId),
                                12,
                                "2.5.1"))
                .replace("\r", "||||||UNICODE UTF-8\r");
    }

    static String time(Instant instant) {
        return DateTimeFormatter.ofPattern("yyyyMMddHHmmssxx").format(instant.atOffset(ZoneOffset.UTC));
    }
}
