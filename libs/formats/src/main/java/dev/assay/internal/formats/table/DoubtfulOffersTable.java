package dev.assay.internal.formats.table;

import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Programme;
import java.util.List;

/** The offers that a pool leaves out only for doubt, each with what would settle it. */
public final class DoubtfulOffersTable {
    private DoubtfulOffersTable() {}

    public static Export of(Problem problem) {
        return new Export(
                List.of("donor", "recipient", "reason", "to settle it"),
                Programme.of(problem).doubtfulOffers().stream()
                        .flatMap(offers -> offers.recipients().stream()
                                .map(recipient -> List.of(offers.donor(), recipient, offers.reason(), offers.remedy())))
                        .toList());
    }
}
