package dev.assay.internal.engine.generate;

import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Otherwise;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Programme;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Pools of incompatible pairs, with plausible blood groups and sensitisation. Not a model of any real registry. */
final class KidneyPools {
    private static final int LARGEST = 3000;
    private static final int ANTIGEN_A = 1;
    private static final int ANTIGEN_B = 2;

    private KidneyPools() {}

    /** {@code size} recipients, one in ten with a second donor, and an altruist for every twenty. */
    static Problem generate(int size, Random random) {
        if (size > LARGEST) {
            throw new InvalidInputException(
                    "size (" + size + ") is above " + LARGEST + ", the most for a kidney pool.");
        }
        int[] groups = new int[size];
        double[] sensitisation = new double[size];
        List<String> donors = new ArrayList<>();
        IntArrayList donorGroups = new IntArrayList();
        IntArrayList pairedWith = new IntArrayList();
        for (int recipient = 0; recipient < size; ) {
            int donorGroup = bloodGroup(random);
            groups[recipient] = bloodGroup(random);
            double level = random.nextDouble();
            sensitisation[recipient] = level < 0.6 ? 0.1 : level < 0.85 ? 0.45 : 0.9;
            if (!compatible(donorGroup, groups[recipient], sensitisation[recipient], random)) {
                for (String suffix : random.nextInt(10) == 0 ? List.of("", "b") : List.of("")) {
                    donors.add("D" + (recipient + 1) + suffix);
                    donorGroups.add(suffix.isEmpty() ? donorGroup : bloodGroup(random));
                    pairedWith.add(recipient);
                }
                recipient++;
            }
        }
        for (String altruist : Draws.names("A", size / 20)) {
            donors.add(altruist);
            donorGroups.add(bloodGroup(random));
            pairedWith.add(KidneyPool.ALTRUIST);
        }
        List<String> recipients = Draws.names("R", size);
        List<Item> items = new ArrayList<>();
        IntArrayList donorOf = new IntArrayList();
        IntArrayList recipientOf = new IntArrayList();
        for (int donor = 0; donor < donors.size(); donor++) {
            for (int recipient = 0; recipient < size; recipient++) {
                if (pairedWith.getInt(donor) != recipient
                        && compatible(donorGroups.getInt(donor), groups[recipient], sensitisation[recipient], random)) {
                    items.add(new Item(
                            donors.get(donor) + ">" + recipients.get(recipient),
                            0,
                            Decimals.ONE,
                            KidneyPool.passChance(sensitisation[recipient]),
                            Decimals.ONE));
                    donorOf.add(donor);
                    recipientOf.add(recipient);
                }
            }
        }
        return new Problem(
                items,
                new KidneyPool(
                        donors,
                        recipients,
                        pairedWith.toIntArray(),
                        donorOf.toIntArray(),
                        recipientOf.toIntArray(),
                        KidneyPool.DEFAULT_LENGTH,
                        KidneyPool.DEFAULT_LENGTH,
                        withAges(donors, random)),
                Otherwise.LOW);
    }

    private static Programme withAges(List<String> donors, Random random) {
        Map<String, Programme.Donor> aged = new HashMap<>();
        donors.forEach(donor -> aged.put(donor, new Programme.Donor((double) random.nextInt(20, 71), null, null)));
        return new Programme(List.of(), aged, Map.of(), false, Map.of());
    }

    private static int bloodGroup(Random random) {
        int percentile = random.nextInt(100);
        return percentile < 48 ? 0 : percentile < 82 ? ANTIGEN_A : percentile < 96 ? ANTIGEN_B : ANTIGEN_A | ANTIGEN_B;
    }

    private static boolean compatible(int donorGroup, int recipientGroup, double sensitisation, Random random) {
        return (donorGroup & ~recipientGroup) == 0 && random.nextDouble() >= sensitisation;
    }
}
