package dev.assay.internal.oracle.bridge;

/** An HL7 lab's own settings, with their defaults. */
public record Hl7Settings(
        int listenPort,
        String listenHost,
        boolean trustNetwork,
        String application,
        String facility,
        String processingId) {
    public static Hl7Settings of(Lab lab) {
        LabSettings.Hl7Keys keys = lab.settings().hl7();
        return new Hl7Settings(
                lab.required("hl7.listen-port", keys.listenPort()),
                keys.listenHost().orElse("127.0.0.1"),
                keys.trustNetwork().orElse(false),
                keys.application().orElse("LAB"),
                keys.facility().orElse("LAB"),
                keys.processingId().orElse("P"));
    }
}
