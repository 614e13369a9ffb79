package dev.assay.internal.oracle.bridge.hl7;

import ca.uhn.hl7v2.HL7Exception;
import ca.uhn.hl7v2.model.v251.group.OML_O21_OBSERVATION_REQUEST;
import ca.uhn.hl7v2.model.v251.message.OML_O21;
import ca.uhn.hl7v2.util.Terser;
import dev.assay.internal.oracle.bridge.Hl7Settings;
import dev.assay.internal.oracle.rules.Party;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * Writes OML^O21.
 *
 * @param authorities for each kind of identifier, who assigned it
 */
record Hl7Orders(Hl7Settings settings, String orderCode, String codeSystem, Map<String, String> authorities) {
    String placing(Requisition order) {
        try {
            OML_O21 message = message(new Request(order.reference(), false), order.placedAt());
            name(message, order.parties());
            OML_O21_OBSERVATION_REQUEST request = message.getORDER().getOBSERVATION_REQUEST();
            List<String> notes = notes(order);
            for (int i = 0; i < notes.size(); i++) {
                Headers.set(request.getNTE(i), 1, Integer.toString(i + 1));
                Headers.set(request.getNTE(i), 3, notes.get(i));
            }
            int count = 0;
            for (Map.Entry<String, String> specimen : order.specimens().entrySet()) {
                var spm = request.getSPECIMEN(count++).getSPM();
                Headers.set(spm, 1, Integer.toString(count));
                Headers.set(spm, 2, specimen.getValue());
                Terser.set(spm, 2, 0, 1, 2, authority(specimen.getKey()));
                Headers.set(spm, 4, "", specimen.getKey());
            }
            return Hapi.PARSER.encode(message);
        } catch (HL7Exception e) {
            throw new IllegalStateException("An order cannot be written", e);
        }
    }

    String cancelling(String reference) {
        try {
            return Hapi.PARSER.encode(message(new Request(reference, true), Instant.now()));
        } catch (HL7Exception e) {
            throw new IllegalStateException("A cancellation cannot be written", e);
        }
    }

    private OML_O21 message(Request request, Instant time) throws HL7Exception {
        OML_O21 message = new OML_O21();
        message.setParser(Hapi.PARSER);
        Headers.address(message.getMSH(), settings.application(), settings.facility());
        Headers.identify(message.getMSH(), request.controlId(), settings.processingId(), "OML", "O21", "OML_O21");
        var orc = message.getORDER().getORC();
        Headers.set(orc, 1, request.cancels() ? "CA" : "NW");
        Headers.set(orc, 2, request.reference(), "ASSAY");
        Headers.set(orc, 9, Headers.time(time));
        var obr = message.getORDER().getOBSERVATION_REQUEST().getOBR();
        Headers.set(obr, 1, "1");
        Headers.set(obr, 2, request.reference(), "ASSAY");
        Headers.set(obr, 4, orderCode, "", codeSystem);
        return message;
    }

    /** NK1 may only follow a PID, so sides of which none is a patient are left to the notes. */
    private void name(OML_O21 message, List<Party> parties) throws HL7Exception {
        if (parties.isEmpty() || !parties.get(0).isPatient()) {
            return;
        }
        Party patient = parties.get(0);
        var pid = message.getPATIENT().getPID();
        Headers.set(pid, 1, "1");
        Headers.set(pid, 3, patient.id(), "", "", authority(patient.idKind()));
        Headers.set(pid, 5, personName(patient));
        Headers.set(pid, 7, birthDate(patient));
        Headers.set(pid, 8, sex(patient));
        for (int i = 1; i < parties.size(); i++) {
            Party other = parties.get(i);
            var nk1 = message.getPATIENT().getNK1(i - 1);
            Headers.set(nk1, 1, Integer.toString(i));
            Headers.set(nk1, 2, personName(other));
            Headers.set(nk1, 3, "OTH", other.role(), "HL70063");
            Headers.set(nk1, 15, sex(other));
            Headers.set(nk1, 16, birthDate(other));
            Headers.set(nk1, 33, other.id(), "", "", authority(other.idKind()));
        }
    }

    /** A name is required. Where Assay has none, its type U says "unspecified". */
    private static String[] personName(Party party) {
        String family = party.details().getOrDefault("family-name", "");
        String given = party.details().getOrDefault("given-name", "");
        return new String[] {family, given, "", "", "", "", (family + given).isBlank() ? "U" : ""};
    }

    /** Empty unless it is plainly a date. The notes have it as it was written. */
    private static String birthDate(Party party) {
        String written = party.details().getOrDefault("birth-date", "").strip();
        String digits = written.replace("-", "");
        if (!written.matches("(19|20)\\d\\d(\\d{4}|(-\\d\\d){0,2})")) {
            return "";
        }
        try {
            return LocalDate.parse((digits + "0101").substring(0, 8), DateTimeFormatter.BASIC_ISO_DATE)
                    .format(DateTimeFormatter.BASIC_ISO_DATE)
                    .substring(0, digits.length());
        } catch (DateTimeParseException e) {
            return "";
        }
    }

    private static String sex(Party party) {
        String written = party.details().getOrDefault("sex", "").strip().toUpperCase(Locale.ROOT);
        return written.matches("F(EMALE)?|M(ALE)?|O(THER)?|U(NKNOWN)?") ? written.substring(0, 1) : "";
    }

    private static List<String> notes(Requisition order) {
        List<String> notes = new ArrayList<>(List.of("item: " + order.itemId()));
        new TreeMap<>(order.identifiers()).forEach((kind, value) -> {
            if (!kind.equals(Party.PATIENT)) {
                notes.add(kind + ": " + value);
            }
        });
        order.parties().stream()
                .filter(party -> !party.name().isEmpty())
                .forEach(party -> notes.add(party.role() + " in the problem: " + party.name()));
        return notes;
    }

    private String authority(String kind) {
        return authorities.getOrDefault(kind, "ASSAY");
    }
}
