package dev.assay.internal.oracle.bridge.hl7;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import ca.uhn.hl7v2.HL7Exception;
import ca.uhn.hl7v2.model.Message;
import ca.uhn.hl7v2.parser.EncodingCharacters;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A message as far as it can be read. HAPI parses it segment by segment and holds it to no structure or version, since labs
 * add, leave out and reorder segments freely, and a result must not be lost for that.
 *
 * @param segments those that Assay reads, in their order
 * @param flaw why it cannot be read whole, without quoting it; empty if it can
 */
record Hl7Message(String text, List<Segment> segments, String flaw) {
    private static final Set<String> READ = Set.of("MSH", "MSA", "ERR", "PID", "ORC", "OBR", "OBX", "SPM");
    /** HAPI makes several objects of each value, so the limit on bytes alone would not bound the memory. */
    private static final int MOST_VALUES = 200_000;

    private static final int DELIMITERS = 5;

    /** The bytes have a character set that only the header tells. */
    static Hl7Message parse(byte[] bytes) {
        String raw = new String(bytes, ISO_8859_1);
        String declared = parse(raw.lines().findFirst().orElse("")).header().all(18, 1).stream()
                .reduce("", (basic, extended) -> extended);
        return CharacterSets.decode(bytes, declared)
                .map(Hl7Message::parse)
                .orElseGet(() -> parse(raw).flawed("its character set is unknown"));
    }

    private static Hl7Message parse(String text) {
        String marks =
                text.startsWith("MSH") && text.length() > 3 + DELIMITERS ? text.substring(3, 3 + DELIMITERS) : "";
        if (marks.chars()
                        .filter(c -> c > ' ' && !Character.isLetterOrDigit(c))
                        .distinct()
                        .count()
                < DELIMITERS) {
            return unreadable(text, "it does not start with an MSH segment and its five delimiters");
        }
        if (text.chars().filter(c -> marks.indexOf(c) >= 0).count() > MOST_VALUES) {
            return unreadable(text, "it has too many fields");
        }
        try {
            return parse(text, new EncodingCharacters(marks.charAt(0), marks.substring(1)));
        } catch (HL7Exception | RuntimeException e) {
            return unreadable(text, "it cannot be parsed");
        }
    }

    private static Hl7Message parse(String text, EncodingCharacters delimiters) throws HL7Exception {
        String separator = String.valueOf(delimiters.getFieldSeparator());
        String start = "[A-Z][A-Z0-9]{2}" + Pattern.quote(separator);
        Pattern segment = Pattern.compile(start + "|[A-Z][A-Z0-9]{2}$");
        Message owner = Hapi.blank();
        List<Segment> segments = new ArrayList<>();
        String flaw = "";
        boolean inRead = false;
        // Where segments end in CR, as they should, a line feed may be part of a text.
        for (String line : text.split(text.trim().indexOf('\r') < 0 ? "\n" : "\r|\n(?=[ \t]{0,9}" + start + ")", -1)) {
            String trimmed = line.trim();
            if (trimmed.isEmpty()) {
                continue;
            }
            String name = segment.matcher(trimmed).lookingAt() ? trimmed.substring(0, 3) : "";
            if (name.equals("DSC") || (name.equals("ADD") && inRead)) {
                flaw = "it is continued elsewhere";
            } else if (name.isEmpty() && (inRead || trimmed.contains(separator))) {
                flaw = "a line of it is no segment";
            }
            inRead = READ.contains(name);
            if (inRead) {
                segments.add(Segment.parse(owner, trimmed, delimiters));
            }
        }
        return new Hl7Message(text, segments, flaw);
    }

    static Hl7Message unreadable(String text, String flaw) {
        return new Hl7Message(text, List.of(), flaw);
    }

    private Hl7Message flawed(String why) {
        return new Hl7Message(text, segments, why);
    }

    Segment header() {
        return named("MSH").findFirst().orElseGet(Segment::absent);
    }

    Stream<Segment> named(String name) {
        return segments.stream().filter(segment -> segment.is(name));
    }

    /** Tells it from other messages, but not from itself sent again under a new header. */
    String fingerprint() {
        String body = text.replaceFirst("^MSH[^\r\n]*+(?=[\r\n]++.)", "").trim();
        return UUID.nameUUIDFromBytes(body.getBytes(UTF_8)).toString().substring(0, 8);
    }
}
