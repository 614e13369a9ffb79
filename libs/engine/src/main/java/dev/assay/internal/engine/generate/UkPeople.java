package dev.assay.internal.engine.generate;

import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.PoolDraft;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Profiles;
import dev.assay.internal.model.Programme;
import dev.assay.internal.model.Seeds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * People like those of the UK's scheme, with the parameters of Delorme, García, Gondzio, Kalcsics, Manlove, Pettersson and Trimble,
 * <i>Improved instance generation for kidney exchange programmes</i> (2022). Donors' ages are not theirs: they are even from 18 to 70.
 */
public final class UkPeople {
    /** A blood group is a bit for A and a bit for B. */
    public record Donor(String name, int group, int age) {}

    /** With a cPRA from 0 to 1, and the share of the donors of a suitable blood group who can give to them. */
    public record Recipient(String name, int group, double cpra, double reach, List<Donor> donors) {
        /** The seed and the two names alone determine it. */
        public boolean canTake(Donor donor, long seed) {
            return (donor.group & ~group) == 0
                    && !donors.contains(donor)
                    && Seeds.uniform(Seeds.derive(seed, donor.name + ">" + name)) < reach;
        }
    }

    /** These are shares of O, A, B and AB. */
    private static final double[] RECIPIENTS = {0.6293, 0.2325, 0.1119, 0.0263};

    private static final double[] ALTRUISTS = {0.493, 0.399, 0.0939, 0.0141};
    private static final double[][] DONORS_BY_RECIPIENT = {
        {0.3721, 0.4899, 0.1219, 0.0161},
        {0.2783, 0.6039, 0.0907, 0.0271},
        {0.2910, 0.2719, 0.3689, 0.0682},
        {0.3166, 0.4271, 0.1910, 0.0653}
    };

    /** Of one to four. */
    private static final double[] DONOR_COUNTS = {0.9112, 0.0769, 0.0105, 0.0014};

    /** Where each band of cPRA starts, in percent. From 90 on, and at 0, a band is that one figure. */
    private static final int[] BANDS = {
        0, 1, 10, 20, 30, 40, 50, 60, 70, 80, 85, 90, 91, 92, 93, 94, 95, 96, 97, 98, 99, 100
    };

    private static final double[] WITH_A_SUITABLE_DONOR = {
        0.0435, 0.0064, 0.0027, 0.0060, 0.0084, 0.0107, 0.0217, 0.0291, 0.0391, 0.0257, 0.0308, 0.0114, 0.0107, 0.0157,
        0.0318, 0.0191, 0.0197, 0.0241, 0.0535, 0.0929, 0.1802, 0.3170
    };
    private static final double[] WITH_NONE = {
        0.3568, 0.0390, 0.0134, 0.0107, 0.0210, 0.0244, 0.0336, 0.0306, 0.0428, 0.0355, 0.0458, 0.0065, 0.0126, 0.0286,
        0.0065, 0.0076, 0.0157, 0.0237, 0.0153, 0.0252, 0.0966, 0.1081
    };

    /** At a cPRA of 95 to 100. */
    private static final double[] HIGHEST_REACH = {0.058, 0.053, 0.025, 0.015, 0.015, 0.012};

    /** At a cPRA of 0, reach varies widely. Each share lies between two neighbouring edges. */
    private static final double[] REACH_EDGES = {0, 0, 0.01, 0.02, 0.03, 0.04, 0.1, 0.25, 0.5, 0.75, 1};

    private static final double[] REACH_SHARES = {
        0.1891, 0.0683, 0.0774, 0.0387, 0.0205, 0.0547, 0.0592, 0.0911, 0.1412, 0.2597
    };

    private UkPeople() {}

    public static Donor altruist(String name, Random random) {
        return new Donor(name, pick(ALTRUISTS, random), random.nextInt(18, 71));
    }

    public static Recipient recipient(int number, Random random) {
        int group = pick(RECIPIENTS, random);
        List<Donor> donors = IntStream.rangeClosed(0, pick(DONOR_COUNTS, random))
                .mapToObj(place -> new Donor(
                        "D" + number + (char) ('a' + place),
                        pick(DONORS_BY_RECIPIENT[group], random),
                        random.nextInt(18, 71)))
                .toList();
        int band = pick(
                donors.stream().anyMatch(donor -> (donor.group & ~group) == 0) ? WITH_A_SUITABLE_DONOR : WITH_NONE,
                random);
        double percent = band == 0 || BANDS[band] >= 90 ? BANDS[band] : random.nextDouble(BANDS[band], BANDS[band + 1]);
        return new Recipient("R" + number, group, percent / 100, reach(percent, random), donors);
    }

    private static double reach(double percent, Random random) {
        if (percent == 0) {
            int band = pick(REACH_SHARES, random);
            return REACH_EDGES[band] + random.nextDouble() * (REACH_EDGES[band + 1] - REACH_EDGES[band]);
        }
        if (percent >= 95) {
            return HIGHEST_REACH[(int) percent - 95];
        }
        return percent < 50 ? 0.5651 - 0.0033012 * percent : 0.658 - 0.0064194 * percent;
    }

    private static int pick(double[] shares, Random random) {
        double luck = random.nextDouble() * Arrays.stream(shares).sum();
        int index = 0;
        while (index < shares.length - 1 && luck >= shares[index]) {
            luck -= shares[index++];
        }
        return index;
    }

    /** The chance that an offer goes ahead. Other causes than the crossmatch take a tenth off it (PMC9171627). */
    public static double offerChance(double cpra) {
        return Math.round(100 * KidneyPool.passChance(cpra) - 10) / 100.0;
    }

    /** Every transplant is worth 1, and every test costs 1. */
    public static Problem pool(
            List<Recipient> recipients, List<Donor> altruists, Map<String, Programme.Recipient> listings, long seed) {
        PoolDraft draft = new PoolDraft();
        List<Donor> donors = new ArrayList<>(altruists);
        for (Recipient recipient : recipients) {
            draft.recipient(recipient.name);
            recipient.donors.forEach(donor -> draft.donor(donor.name, recipient.name));
            donors.addAll(recipient.donors);
        }
        altruists.forEach(altruist -> draft.donor(altruist.name, null));
        for (Donor donor : donors) {
            recipients.stream()
                    .filter(recipient -> recipient.canTake(donor, seed))
                    .forEach(recipient -> draft.arc(
                            new Item(
                                    donor.name + ">" + recipient.name,
                                    0,
                                    Decimals.ONE,
                                    offerChance(recipient.cpra),
                                    Decimals.ONE),
                            donor.name,
                            recipient.name));
        }
        return draft.build(
                KidneyPool.DEFAULT_LENGTH,
                KidneyPool.DEFAULT_LENGTH,
                Programme.NONE.withPeople(
                        donors.stream()
                                .collect(Collectors.toMap(
                                        Donor::name, donor -> new Programme.Donor((double) donor.age, null, null))),
                        listings,
                        Profiles.NONE));
    }
}
