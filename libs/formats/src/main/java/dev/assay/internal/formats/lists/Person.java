package dev.assay.internal.formats.lists;

import dev.assay.internal.formats.hla.Antibody;
import dev.assay.internal.formats.hla.Typing;
import dev.assay.internal.model.ExchangeOnlyIf;
import dev.assay.internal.model.Programme;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Somebody who takes part, with what donors and recipients both have.
 *
 * @param identifiers as a lab's order names them
 */
record Person(
        String name,
        int line,
        BloodGroup group,
        Typing typing,
        @Nullable Double age,
        @Nullable String centre,
        Map<String, String> identifiers) {

    /** {@code partner} is null for an altruist. */
    record Donor(
            Person person,
            @Nullable String partner,
            @Nullable Long endValue) {
        String name() {
            return person.name();
        }
    }

    /**
     * With their own rules.
     *
     * @param groups the donors' blood groups that they accept; empty for the usual rule
     * @param refused the names of donors
     */
    record Recipient(
            Person person,
            List<Antibody> antibodies,
            List<BloodGroup> groups,
            @Nullable Double youngestDonor,
            @Nullable Double oldestDonor,
            Set<String> refused,
            ExchangeOnlyIf exchangeOnlyIf,
            long score,
            Programme.Recipient rules) {
        String name() {
            return person.name();
        }
    }
}
