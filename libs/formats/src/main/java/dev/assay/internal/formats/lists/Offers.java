package dev.assay.internal.formats.lists;

import static java.util.stream.Collectors.joining;

import dev.assay.internal.formats.hla.Obstacle;
import dev.assay.internal.formats.hla.Typing;
import dev.assay.internal.model.ExchangeOnlyIf;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides who can give to whom. There is an offer only where every rule is known to allow it. */
final class Offers {
    private static final List<Obstacle> REFUSED = List.of(Obstacle.certain("the recipient has refused this donor"));
    private static final String GIVE_AGE = "give the donor's age or birth date";

    /** By recipient: their own donors who could give to them with no treatment against the blood group. */
    private final Map<String, List<Person>> compatible = new HashMap<>();

    private final Map<List<Object>, List<Obstacle>> byBloodGroups = new HashMap<>();

    /** {@code failed} says of a donor and their own recipient whether their crossmatch is known to have failed. */
    Offers(Register people, BiPredicate<String, String> failed) {
        for (Person.Donor donor : people.donors.values()) {
            Person.Recipient own = donor.partner() == null ? null : people.recipients.get(donor.partner());
            if (own != null
                    && donor.person().group().givesTo(own.person().group())
                    && !failed.test(donor.name(), own.name())
                    && obstacles(donor, own).isEmpty()) {
                compatible
                        .computeIfAbsent(own.name(), unused -> new ArrayList<>())
                        .add(donor.person());
            }
        }
    }

    boolean hasCompatibleDonor(String recipient) {
        return compatible.containsKey(recipient);
    }

    /** Empty for an offer. Otherwise it has one certain obstacle, or all the doubts. */
    List<Obstacle> obstacles(Person.Donor donor, Person.Recipient recipient) {
        Person giver = donor.person();
        if (recipient.refused().contains(giver.name())) {
            return REFUSED;
        }
        List<Obstacle> found = byBloodGroups.computeIfAbsent(
                List.of(giver.group(), recipient.person().group(), recipient.groups()),
                unused -> byBloodGroup(giver.group(), recipient));
        found = isCertain(found) ? found : and(found, byAge(giver, recipient));
        found = isCertain(found) ? found : and(found, giver.typing().obstacles(recipient.antibodies()));
        return isCertain(found) || recipient.name().equals(donor.partner())
                ? found
                : and(found, byOwnDonors(giver, recipient));
    }

    static boolean isCertain(List<Obstacle> obstacles) {
        return !obstacles.isEmpty() && obstacles.get(0).isCertain();
    }

    private static List<Obstacle> and(List<Obstacle> doubts, List<Obstacle> more) {
        if (doubts.isEmpty() || isCertain(more)) {
            return more;
        }
        return more.isEmpty()
                ? doubts
                : Stream.concat(doubts.stream(), more.stream()).distinct().toList();
    }

    private static List<Obstacle> byBloodGroup(BloodGroup given, Person.Recipient recipient) {
        BloodGroup own = recipient.person().group();
        if (recipient.groups().isEmpty()) {
            return given.givesTo(own)
                    ? List.of()
                    : List.of(Obstacle.certain("blood group " + given + " cannot give to " + own));
        }
        List<BloodGroup> alike =
                recipient.groups().stream().filter(given::isLike).toList();
        if (alike.stream().anyMatch(accepted -> accepted.subtype() == 0 || accepted.equals(given))) {
            return List.of();
        }
        String reason = "the recipient accepts only the blood groups "
                + recipient.groups().stream().map(BloodGroup::toString).collect(joining(", ")) + ", and the donor's is "
                + given;
        return List.of(new Obstacle(
                reason, !alike.isEmpty() && given.subtype() == 0 ? "type the donor's blood group as A1 or A2" : ""));
    }

    private static List<Obstacle> byAge(Person donor, Person.Recipient recipient) {
        Double age = donor.age();
        Double least = recipient.youngestDonor();
        Double most = recipient.oldestDonor();
        if (age == null) {
            return least == null && most == null
                    ? List.of()
                    : List.of(
                            new Obstacle("the recipient limits donors' ages, and this donor's is not known", GIVE_AGE));
        }
        if (most != null && age > most) {
            return List.of(Obstacle.certain(
                    "the donor is " + years(age) + ", and the recipient accepts none over " + years(most)));
        }
        return least != null && age < least
                ? List.of(Obstacle.certain(
                        "the donor is " + years(age) + ", and the recipient accepts none under " + years(least)))
                : List.of();
    }

    private static String years(double age) {
        return BigDecimal.valueOf(age).stripTrailingZeros().toPlainString();
    }

    /** Another donor must be better than each compatible one of their own. */
    private List<Obstacle> byOwnDonors(Person donor, Person.Recipient recipient) {
        List<Obstacle> found = List.of();
        for (Person own : compatible.getOrDefault(recipient.name(), List.of())) {
            Typing.Match match = switch (recipient.exchangeOnlyIf()) {
                case ANY -> Typing.Match.BETTER;
                case BETTER_MATCH -> recipient.person().typing().compare(donor.typing(), own.typing());
                case YOUNGER -> byYouth(donor.age(), own.age());
            };
            if (match != Typing.Match.BETTER && !isCertain(found)) {
                found = and(found, List.of(noBetter(recipient.exchangeOnlyIf(), match)));
            }
        }
        return found;
    }

    private static Typing.Match byYouth(@Nullable Double age, @Nullable Double own) {
        return age == null || own == null
                ? Typing.Match.UNKNOWN
                : age < own ? Typing.Match.BETTER : Typing.Match.NO_BETTER;
    }

    private static Obstacle noBetter(ExchangeOnlyIf rule, Typing.Match match) {
        boolean byAge = rule == ExchangeOnlyIf.YOUNGER;
        String start = "the recipient's own donor is compatible, and ";
        return match == Typing.Match.NO_BETTER
                ? Obstacle.certain(
                        start + (byAge ? "this donor is no younger" : "this donor has no fewer HLA mismatches"))
                : new Obstacle(
                        start + "it is not known whether this donor " + rule.phrase,
                        byAge
                                ? "give both donors' ages"
                                : "type the recipient and both donors at HLA-A, B and DRB1, to the split");
    }
}
