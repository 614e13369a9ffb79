package dev.assay.internal.oracle.bridge.hl7;

import ca.uhn.hl7v2.HL7Exception;
import ca.uhn.hl7v2.util.Terser;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;

/** Fills in the header of what Assay sends. */
final class Headers {
    private Headers() {}

    /** What MSH, BHS and FHS have in common. */
    static void address(ca.uhn.hl7v2.model.Segment header, String application, String facility) throws HL7Exception {
        set(header, 1, "|");
        set(header, 2, "^~\\&");
        set(header, 3, "ASSAY");
        set(header, 4, "ASSAY");
        set(header, 5, application);
        set(header, 6, facility);
        set(header, 7, time(Instant.now()));
    }

    static void identify(ca.uhn.hl7v2.model.Segment msh, String controlId, String processingId, String... type)
            throws HL7Exception {
        set(msh, 9, type);
        set(msh, 10, controlId);
        set(msh, 11, processingId);
        set(msh, 12, "2.5.1");
        set(msh, 18, "UNICODE UTF-8");
    }

    static void set(ca.uhn.hl7v2.model.Segment segment, int field, String... components) throws HL7Exception {
        for (int i = 0; i < components.length; i++) {
            Terser.set(segment, field, 0, i + 1, 1, components[i]);
        }
    }

    static String time(Instant instant) {
        return DateTimeFormatter.ofPattern("yyyyMMddHHmmssxx").format(instant.atOffset(ZoneOffset.UTC));
    }
}
