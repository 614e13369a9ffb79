package dev.assay.internal.oracle.actions;

/** The lab has understood a request, and will not do it. */
public final class Refused extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The message may quote the lab, so it is shown to people but never logged. */
    public Refused(String message) {
        super(message);
    }
}
