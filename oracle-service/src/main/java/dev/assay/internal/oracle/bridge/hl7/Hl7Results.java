package dev.assay.internal.oracle.bridge.hl7;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.oracle.answers.Finding;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the findings of an ORU^R01, and the refusals of an ORL^O22. */
public final class Hl7Results {
    private static final Pattern TIME = Pattern.compile("(\\d{12})(\\d{2})?(?:\\.\\d+)?([+-]\\d{4})?");

    private final String messageId;
    private final List<String> codes;
    private final List<Finding> findings = new ArrayList<>();
    private String placerOfOrder = "";
    private String reference = "";
    private @Nullable Long issued;
    private boolean aboutSpecimen;

    private Hl7Results(String messageId, List<String> codes) {
        this.messageId = messageId;
        this.codes = codes;
    }

    public static List<Finding> read(Hl7Message message, List<String> codes) {
        Hl7Results results = new Hl7Results(message.header().get(10), codes);
        message.segments().forEach(results::take);
        return results.findings;
    }

    private void take(Hl7Message.Segment segment) {
        switch (segment.name()) {
            case "PID" -> {
                reference = "";
                placerOfOrder = "";
            }
            case "ORC" -> {
                placerOfOrder = segment.get(2);
                reference = placerOfOrder;
                // Unable to accept, or cancelled by the lab itself.
                if (segment.get(1).matches("UA|OC")) {
                    fail("ORC-1 " + segment.get(1));
                }
            }
            case "OBR" -> {
                reference = segment.get(2).isEmpty() ? placerOfOrder : segment.get(2);
                placerOfOrder = "";
                issued = millis(segment.get(22));
                aboutSpecimen = false;
                if (segment.get(25).equals("X")) {
                    fail("OBR-25 X");
                }
            }
            case "SPM" -> aboutSpecimen = true;
            case "OBX" -> observation(segment);
            default -> {}
        }
    }

    private void fail(String remark) {
        findings.add(Finding.ofOrder(messageId, reference, Finding.Status.FAILED, remark));
    }

    private void observation(Hl7Message.Segment obx) {
        String code = codes.contains(obx.get(3, 4)) ? obx.get(3, 4) : obx.get(3);
        // Not begun, not sought, or a detail of the order or its specimen.
        if (obx.get(11).matches("[INO]") || (aboutSpecimen && !codes.contains(code))) {
            return;
        }
        List<String> terms = new ArrayList<>();
        String number = null;
        if (obx.get(2).equals("NM") && obx.all(5, 1).size() == 1) {
            number = obx.get(5).isEmpty() ? null : obx.get(5);
        } else if (obx.get(2).equals("SN")) {
            number = obx.get(5).matches("=?") && obx.get(5, 3).isEmpty() ? obx.get(5, 2) : null;
            terms.add(obx.get(5) + obx.get(5, 2) + obx.get(5, 3) + obx.get(5, 4));
        } else {
            IntStream.of(1, 2, 4, 5).forEach(component -> terms.addAll(obx.all(5, component)));
        }
        terms.addAll(obx.all(8, 1));
        findings.add(Finding.of(
                messageId, reference, code.isEmpty() ? "?" : code, status(obx.get(11)), number, terms, issued));
    }

    /** The result's own status decides: OBR-25 can say final while results are not. */
    private static Finding.Status status(String status) {
        return switch (status) {
            case "F" -> Finding.Status.FINAL;
            case "U" -> Finding.Status.CONFIRMED;
            case "C", "A" -> Finding.Status.CORRECTED;
            case "W", "D" -> Finding.Status.WITHDRAWN;
            case "X" -> Finding.Status.FAILED;
            default -> Finding.Status.PRELIMINARY;
        };
    }

    /** Only to put one lab's results in order, so a time without a zone may as well be UTC. */
    private static @Nullable Long millis(String text) {
        Matcher time = TIME.matcher(text);
        try {
            return time.matches()
                    ? OffsetDateTime.parse(
                                    time.group(1)
                                            + requireNonNullElse(time.group(2), "00")
                                            + requireNonNullElse(time.group(3), "+0000"),
                                    DateTimeFormatter.ofPattern("yyyyMMddHHmmssxx"))
                            .toInstant()
                            .toEpochMilli()
                    : null;
        } catch (DateTimeParseException e) {
            return null;
        }
    }
}
