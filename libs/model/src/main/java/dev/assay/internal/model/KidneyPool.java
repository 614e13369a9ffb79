package dev.assay.internal.model;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A kidney exchange. Items are arcs: arc {@code j} is a transplant from {@code donorOf[j]} to {@code recipientOf[j]}.
 * Of the donors paired with one recipient at most one gives, and only if that recipient receives.
 *
 * @param pairedWith for each donor its recipient, or {@link #ALTRUIST}
 * @param maxCycle most transplants in a cycle
 * @param maxChain most transplants in a chain, which starts at an altruist
 */
public record KidneyPool(
        List<String> donors,
        List<String> recipients,
        int[] pairedWith,
        int[] donorOf,
        int[] recipientOf,
        int maxCycle,
        int maxChain,
        Programme programme)
        implements Constraints {
    public static final int ALTRUIST = -1;
    public static final int DEFAULT_LENGTH = 3;
    public static final int LONGEST = 20;

    public KidneyPool {
        if (Math.min(maxCycle, maxChain) < 0 || Math.max(maxCycle, maxChain) > LONGEST) {
            throw new InvalidInputException("max-cycle (" + maxCycle + ") and max-chain (" + maxChain
                    + ") must lie between 0 and " + LONGEST + ".");
        }
    }

    public KidneyPool(
            List<String> donors,
            List<String> recipients,
            int[] pairedWith,
            int[] donorOf,
            int[] recipientOf,
            int maxCycle,
            int maxChain) {
        this(donors, recipients, pairedWith, donorOf, recipientOf, maxCycle, maxChain, Programme.NONE);
    }

    /** The chance that a crossmatch passes, by the recipient's cPRA from 0 to 1 (the bands of Ashlagi and others). */
    public static double passChance(double cpra) {
        return cpra < 0.25 ? 0.95 : cpra < 0.5 ? 0.8 : cpra < 0.75 ? 0.65 : 0.5;
    }

    public KidneyPool withLimits(int cycle, int chain) {
        return new KidneyPool(donors, recipients, pairedWith, donorOf, recipientOf, cycle, chain, programme);
    }

    public KidneyPool with(Programme rules) {
        return new KidneyPool(donors, recipients, pairedWith, donorOf, recipientOf, maxCycle, maxChain, rules);
    }

    /** Of a recipient, or past the recipients, of an altruist. */
    public @Nullable String centreOf(int member) {
        return member < recipients.size()
                ? programme.recipient(recipients.get(member)).centre()
                : programme.donor(donors.get(member - recipients.size())).centre();
    }

    /** The longest chain or cycle in which this member takes part. */
    public int longest(int member, boolean chain) {
        Programme.Limits limits = programme.limitsOf(centreOf(member));
        return chain ? Math.min(maxChain, limits.chain()) : Math.min(maxCycle, limits.cycle());
    }

    @Override
    public Optional<String> violation(int[] selected) {
        BitSet receiving = new BitSet();
        BitSet giving = new BitSet();
        for (int arc : selected) {
            if (receiving.get(recipientOf[arc])) {
                return Optional.of("recipient '" + recipients.get(recipientOf[arc]) + "' receives twice");
            }
            if (giving.get(giver(arc))) {
                return Optional.of(
                        "donor '" + donors.get(donorOf[arc]) + "' gives twice, or as well as a fellow donor");
            }
            receiving.set(recipientOf[arc]);
            giving.set(giver(arc));
        }
        for (int arc : selected) {
            if (!fromAltruist(arc) && !receiving.get(giver(arc))) {
                return Optional.of("donor '" + donors.get(donorOf[arc]) + "' gives, but their recipient gets nothing");
            }
        }
        return parts(selected).stream()
                .filter(part -> Arrays.stream(part)
                        .flatMap(arc -> IntStream.of(giver(arc), recipientOf[arc]))
                        .anyMatch(member -> part.length > longest(member, fromAltruist(part[0]))))
                .findFirst()
                .map(part -> "an exchange of " + part.length + " transplants is too long")
                .or(() -> programme.limits().keySet().stream()
                        .filter(centre -> receiving.stream()
                                        .filter(recipient -> centre.equals(centreOf(recipient)))
                                        .count()
                                > programme.limitsOf(centre).transplants())
                        .findFirst()
                        .map(centre -> "centre '" + centre + "' has too many transplants"));
    }

    /** Who an arc gives on behalf of: a recipient, or past the recipients, an altruist. */
    public int giver(int arc) {
        return fromAltruist(arc) ? recipients.size() + donorOf[arc] : pairedWith[donorOf[arc]];
    }

    public boolean fromAltruist(int arc) {
        return pairedWith[donorOf[arc]] == ALTRUIST;
    }

    @Override
    public boolean fits(int item) {
        return true;
    }

    @Override
    public boolean passOrFail() {
        return true;
    }

    /** The chains and then the cycles, each with its arcs in the order of giving. */
    @Override
    public List<int[]> parts(int[] selected) {
        Map<Integer, Integer> unvisited = new HashMap<>();
        for (int arc : selected) {
            unvisited.put(giver(arc), arc);
        }
        List<int[]> parts = new ArrayList<>();
        for (int first : IntStream.concat(Arrays.stream(selected).filter(this::fromAltruist), Arrays.stream(selected))
                .toArray()) {
            List<Integer> part = new ArrayList<>();
            for (Integer arc = unvisited.remove(giver(first)); arc != null; arc = unvisited.remove(recipientOf[arc])) {
                part.add(arc);
            }
            if (!part.isEmpty()) {
                parts.add(part.stream().mapToInt(Integer::intValue).toArray());
            }
        }
        return parts;
    }

    @Override
    public String describe(int[] part, List<Item> items) {
        return (fromAltruist(part[0]) ? "chain " : "cycle ")
                + Arrays.stream(part).mapToObj(arc -> items.get(arc).id()).collect(joining(", "));
    }

    @Override
    public String summary() {
        long altruists = Arrays.stream(pairedWith)
                .filter(recipient -> recipient == ALTRUIST)
                .count();
        return recipients.size() + " recipients, " + donors.size() + " donors (" + altruists
                + " altruistic), cycles up to " + maxCycle + ", chains up to " + maxChain;
    }

    /** Of an arc. */
    public String donorName(int arc) {
        return donors.get(donorOf[arc]);
    }

    /** Of an arc. */
    public String recipientName(int arc) {
        return recipients.get(recipientOf[arc]);
    }

    /** The name of a donor's own recipient; null for an altruist. */
    public @Nullable String partnerOf(int donor) {
        return pairedWith[donor] == ALTRUIST ? null : recipients.get(pairedWith[donor]);
    }
}
