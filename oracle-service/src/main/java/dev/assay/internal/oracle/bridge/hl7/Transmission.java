package dev.assay.internal.oracle.bridge.hl7;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import ca.uhn.hl7v2.parser.PipeParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What one frame or file holds: a message, or a batch of them. Each has its own delimiters and character set.
 *
 * @param pieces the messages' bytes, one to a character
 * @param envelopes the control ids of the file header FHS and the batch header BHS, where there are such
 */
record Transmission(List<String> pieces, Map<String, String> envelopes) {
    private static final String BYTE_ORDER_MARK = "\u00EF\u00BB\u00BF";
    /** A start byte before a header is a sender that began again. */
    private static final Pattern BOUNDARY = Pattern.compile("(?:^|[\r\n\\x0B])[ \t]{0,9}(?:" + BYTE_ORDER_MARK
            + ")?(?=(?:MSH|FHS|BHS|BTS|FTS)\\p{Punct}|[BF]TS(?:[\r\n]|$))");

    private static final Pattern ENVELOPE = Pattern.compile("(FHS|BHS|BTS|FTS)(\\p{Punct}[^\r\n]*+)?(?=[\r\n]|$)");
    private static final int MOST_MESSAGES = 10_000;
    private static final int CONTROL_ID = 10;

    static Transmission of(byte[] bytes) {
        List<String> pieces = new ArrayList<>();
        Map<String, String> envelopes = new HashMap<>();
        for (String piece : BOUNDARY.split(new String(CharacterSets.narrowed(bytes), ISO_8859_1), -1)) {
            String rest = piece.trim();
            Matcher envelope = ENVELOPE.matcher(rest);
            if (envelope.lookingAt()) {
                String line = envelope.group();
                String[] fields = PipeParser.split(line, line.length() > 3 ? line.substring(3, 4) : "|");
                envelopes.putIfAbsent(
                        envelope.group(1),
                        fields.length > CONTROL_ID ? requireNonNullElse(fields[CONTROL_ID], "") : "");
                rest = rest.substring(envelope.end()).trim();
            }
            if (!rest.isEmpty()) {
                pieces.add(rest);
            }
        }
        envelopes.keySet().retainAll(Set.of("FHS", "BHS"));
        return new Transmission(pieces, envelopes);
    }

    /** Parsed one at a time, so that a large batch is never held whole in HAPI's objects. */
    Stream<Hl7Message> messages() {
        if (pieces.size() > MOST_MESSAGES) {
            return Stream.of(Hl7Message.unreadable(String.join("\r", pieces), "its batch has too many messages"));
        }
        return (pieces.isEmpty() && envelopes.isEmpty() ? Stream.of("") : pieces.stream())
                .map(piece -> Hl7Message.parse(piece.getBytes(ISO_8859_1)));
    }
}
