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
        ProtocolKeys<LabSettings.Hl7Keys> keys =
                new ProtocolKeys<>(lab, lab.settings().hl7(), lab.settings());
        return new Hl7Settings(
                lab.required("hl7.listen-port", keys.get("listen-port", LabSettings.Hl7Keys::listenPort)),
                keys.get("listen-host", LabSettings.Hl7Keys::listenHost).orElse("127.0.0.1"),
                keys.get("trust-network", LabSettings.Hl7Keys::trustNetwork).orElse(false),
                keys.get("application", LabSettings.Hl7Keys::application).orElse("LAB"),
                keys.get("facility", LabSettings.Hl7Keys::facility).orElse("LAB"),
                keys.get("processing-id", LabSettings.Hl7Keys::processingId).orElse("P"));
    }
}
