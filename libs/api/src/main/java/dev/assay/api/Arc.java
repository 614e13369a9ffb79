package dev.assay.api;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A transplant that passes or fails its test. Immutable. */
public final class Arc {
    private final String id;
    private final String donor;
    private final String recipient;
    final Candidate candidate;

    Arc(Candidate candidate, String donor, String recipient) {
        id = candidate.item.id();
        this.candidate = candidate;
        this.donor = donor;
        this.recipient = recipient;
    }

    /** The candidate's {@code high} is the transplant's score. */
    public static Arc of(Candidate candidate, String donor, String recipient) {
        return new Arc(candidate, donor, recipient);
    }

    /** Its candidate's. */
    public String id() {
        return id;
    }

    /** Who gives. */
    public String donor() {
        return donor;
    }

    /** Who receives. */
    public String recipient() {
        return recipient;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Arc arc
                && id.equals(arc.id)
                && donor.equals(arc.donor)
                && recipient.equals(arc.recipient);
    }

    @Override
    public int hashCode() {
        return Objects.hash(id, donor, recipient);
    }

    @Override
    public String toString() {
        return donor + " gives to " + recipient;
    }
}
