package dev.assay.internal.model;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A kidney programme's own rules, and what they need to know of its people. All go by name.
 *
 * @param objective the names of its levels, in rank order; empty for the plain score
 * @param bridge whether a chain's last donor stays on, instead of giving to the waiting list
 * @param limits by centre
 * @param asOf the day up to which ages and waiting times are counted; null if none is
 */
public record Programme(
        List<String> objective,
        Map<String, Donor> donors,
        Map<String, Recipient> recipients,
        boolean bridge,
        Map<String, Limits> limits,
        @Nullable LocalDate asOf,
        List<DoubtfulOffers> doubtfulOffers,
        Profiles profiles) {
    public static final Programme NONE = new Programme(List.of(), Map.of(), Map.of(), false, Map.of());

    /**
     * What is known of a donor.
     *
     * @param centre of an altruist. A paired donor is of their recipient's
     * @param statedEndValue what it adds to the score, in millionths, if a chain ends with this donor
     */
    public record Donor(
            @Nullable Double age,
            @Nullable String centre,
            @Nullable Long statedEndValue) {
        public static final Donor PLAIN = new Donor(null, null, null);
        private static final int OLDEST = 120;

        public Donor {
            if (age != null && !isAge(age)) {
                throw new InvalidInputException("age (" + age + ") must lie between 0 and " + OLDEST + " years.");
            }
        }

        public long endValue() {
            return statedEndValue == null ? 0 : statedEndValue;
        }

        public static boolean isAge(double years) {
            return years >= 0 && years <= OLDEST;
        }
    }

    /**
     * What is known of a recipient.
     *
     * @param dropout the chance that they or their donors drop out after passing their tests
     * @param listed the day from which they have waited
     * @param exchangeOnlyIf if their own donor is compatible: what each other donor with an arc to them is
     */
    public record Recipient(
            boolean required,
            double dropout,
            @Nullable String centre,
            @Nullable LocalDate listed,
            @Nullable ExchangeOnlyIf exchangeOnlyIf) {
        public static final Recipient PLAIN = new Recipient(false, 0, null);

        public Recipient(boolean required, double dropout, @Nullable String centre) {
            this(required, dropout, centre, null, null);
        }

        public Recipient {
            if (!(dropout >= 0 && dropout < 1)) {
                throw new InvalidInputException(
                        "dropout (" + dropout + ") must be at least 0 and below 1. Write 10% as 0.1.");
            }
        }
    }

    /** The longest cycle and chain in which a centre's people take part, and the most transplants to its recipients. */
    public record Limits(int cycle, int chain, int transplants) {
        public static final int ANY = Integer.MAX_VALUE;
        public static final Limits NONE = new Limits(ANY, ANY, ANY);
    }

    public Programme {
        objective = List.copyOf(objective);
        donors = without(donors, Donor.PLAIN);
        recipients = without(recipients, Recipient.PLAIN);
        limits = without(limits, Limits.NONE);
        doubtfulOffers = List.copyOf(doubtfulOffers);
    }

    public Programme(
            List<String> objective,
            Map<String, Donor> donors,
            Map<String, Recipient> recipients,
            boolean bridge,
            Map<String, Limits> limits) {
        this(objective, donors, recipients, bridge, limits, null, List.of(), Profiles.NONE);
    }

    /** Only a kidney pool has one. */
    public static Programme of(Problem problem) {
        return problem.constraints() instanceof KidneyPool pool ? pool.programme() : NONE;
    }

    /** Without what no proof rests on: the profiles, and whether an end value of 0 was stated. */
    public Programme bare() {
        Map<String, Donor> plain = new TreeMap<>(donors);
        plain.replaceAll((name, donor) -> donor.endValue() == 0 ? new Donor(donor.age(), donor.centre(), null) : donor);
        return new Programme(objective, plain, recipients, bridge, limits, asOf, doubtfulOffers, Profiles.NONE);
    }

    public int countDoubtfulOffers() {
        return doubtfulOffers.stream()
                .mapToInt(offers -> offers.recipients().size())
                .sum();
    }

    private static <T> Map<String, T> without(Map<String, T> all, T usual) {
        Map<String, T> kept = new TreeMap<>(all);
        kept.values().removeIf(usual::equals);
        return Collections.unmodifiableMap(kept);
    }

    public Donor donor(String name) {
        return donors.getOrDefault(name, Donor.PLAIN);
    }

    public Recipient recipient(String name) {
        return recipients.getOrDefault(name, Recipient.PLAIN);
    }

    public Limits limitsOf(@Nullable String centre) {
        return centre == null ? Limits.NONE : limits.getOrDefault(centre, Limits.NONE);
    }

    public List<String> required() {
        return recipients.keySet().stream()
                .filter(name -> recipient(name).required())
                .toList();
    }

    /** Whether a plan is judged by more than the sum of its arcs' scores, within the pool's own caps. */
    public boolean ranked() {
        return !objective.isEmpty()
                || !limits.isEmpty()
                || !required().isEmpty()
                || donors.values().stream().anyMatch(donor -> donor.endValue() > 0);
    }

    /** The same rules, for other people. */
    public Programme withPeople(
            Map<String, Donor> otherDonors, Map<String, Recipient> otherRecipients, Profiles theirProfiles) {
        return new Programme(
                objective, otherDonors, otherRecipients, bridge, limits, asOf, doubtfulOffers, theirProfiles);
    }
}
