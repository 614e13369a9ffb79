package dev.assay.internal.oracle.bridge.hl7;

import ca.uhn.hl7v2.HL7Exception;
import ca.uhn.hl7v2.model.GenericSegment;
import ca.uhn.hl7v2.parser.EncodingCharacters;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Writes the answers to what a lab sends. */
final class Acknowledgements {
    private Acknowledgements() {}

    /** The outcome is A, E or R. In enhanced mode, which MSH-15 asks for, the code is a commit's. */
    static String of(Segment header, String processingId, char outcome, String text) {
        try {
            var ack = new ca.uhn.hl7v2.model.v251.message.ACK();
            ack.setParser(Hapi.PARSER);
            Headers.address(ack.getMSH(), header.get(3), header.get(4));
            Headers.identify(
                    ack.getMSH(),
                    freshId(),
                    header.get(11).isEmpty() ? processingId : header.get(11),
                    "ACK",
                    header.get(9, 2),
                    "ACK");
            Headers.set(ack.getMSA(), 1, (isEnhanced(header) ? "C" : "A") + outcome);
            Headers.set(ack.getMSA(), 2, header.get(10));
            Headers.set(ack.getMSA(), 3, text);
            return Hapi.PARSER.encode(ack);
        } catch (HL7Exception e) {
            throw new IllegalStateException("An acknowledgement cannot be written", e);
        }
    }

    /** Each mode has its own code for trouble that may pass. A sender may take CR, like AE, as final. */
    static String notStored(Segment header, String processingId) {
        return of(
                header,
                processingId,
                isEnhanced(header) ? 'E' : 'R',
                "The message could not be stored. Send it again.");
    }

    private static boolean isEnhanced(Segment header) {
        return header.code(15).matches("AL|SU|ER");
    }

    /** A batch is answered by a batch, in the envelopes that it came in. */
    static String wrapped(List<String> acknowledgements, Map<String, String> envelopes) {
        String all = String.join("", acknowledgements);
        if (envelopes.isEmpty()) {
            return all;
        }
        String batch = header("BHS", envelopes.getOrDefault("BHS", "")) + all + "BTS|" + acknowledgements.size() + "\r";
        String file = envelopes.get("FHS");
        return file == null ? batch : header("FHS", file) + batch + "FTS|1\r";
    }

    private static String header(String name, String answered) {
        try {
            GenericSegment header = new GenericSegment(Hapi.blank(), name);
            Headers.address(header, "", "");
            Headers.set(header, 11, freshId());
            Headers.set(header, 12, answered);
            return Hapi.PARSER.doEncode(header, new EncodingCharacters('|', "^~\\&")) + "\r";
        } catch (HL7Exception e) {
            throw new IllegalStateException("A batch header cannot be written", e);
        }
    }

    private static String freshId() {
        return Long.toHexString(UUID.randomUUID().getLeastSignificantBits());
    }
}
