package dev.assay.internal.formats.lists;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.formats.hla.Obstacle;
import dev.assay.internal.formats.read.Reading;
import java.util.Optional;

/** Says why the lists make no offer, also of people who take no part. */
record Absences(Register people, Offers offers) implements Reading.Reasons {
    @Override
    public Optional<String> against(String writtenDonor, String writtenRecipient) {
        Optional<String> donor = people.donor(writtenDonor);
        Optional<String> recipient = people.recipient(writtenRecipient);
        if (donor.isEmpty() || recipient.isEmpty()) {
            return Optional.empty();
        }
        return Optional.ofNullable(people.absentRecipients.get(recipient.get()))
                .or(() -> Optional.ofNullable(people.absentDonors.get(donor.get())))
                .or(() -> Optional.of(offers.obstacles(
                                requireNonNull(people.donors.get(donor.get())),
                                requireNonNull(people.recipients.get(recipient.get()))))
                        .filter(obstacles -> !obstacles.isEmpty())
                        .map(obstacles -> PeopleLists.joined(obstacles, Obstacle::reason)
                                + (Offers.isCertain(obstacles)
                                        ? ""
                                        : ". To settle it, " + PeopleLists.joined(obstacles, Obstacle::remedy))));
    }
}
