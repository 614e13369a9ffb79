package dev.assay.internal.oracle.actions;

import java.time.Duration;

/** The lab cannot take a request now. The message is logged, so it must not quote the lab or the request. */
public final class Postponed extends RuntimeException {
    private static final long serialVersionUID = 2;

    private final Duration pause;
    private final boolean declined;

    /** The lab may have taken the request all the same, as after a timeout. */
    public Postponed(String message) {
        this(message, Duration.ZERO, false);
    }

    private Postponed(String message, Duration pause, boolean declined) {
        super(message);
        this.pause = pause;
        this.declined = declined;
    }

    /** The lab is sure not to have taken the request: it said so, or no connection was made. */
    public static Postponed declined(String message) {
        return new Postponed(message, Duration.ZERO, true);
    }

    /** With how long the lab has asked to be left alone. */
    public Postponed pausing(Duration asked) {
        return new Postponed(String.valueOf(getMessage()), asked, declined);
    }

    public Duration pause() {
        return pause;
    }

    public boolean wasDeclined() {
        return declined;
    }
}
