package dev.assay.internal.model.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A cycle or chain, with its arcs in the order of giving. {@code links} says which other arcs among its members count. */
public record Exchange(Situation at, int[] arcs, Links links) {
    /** Whether one of a member's donors can give to a recipient. */
    public interface Links {
        boolean has(int member, int recipient);
    }

    /** A shorter cycle within a cycle: so many of its recipients in a row, from the one in this place on. */
    public record Fallback(int first, int length) {}

    public boolean isChain() {
        return at.pool.fromAltruist(arcs[0]);
    }

    /** Its number of paired recipients. */
    public int length() {
        return arcs.length;
    }

    /** Places go round. */
    public int recipient(int place) {
        return at.pool.recipientOf()[arcs[place % arcs.length]];
    }

    public int giver(int place) {
        return at.pool.giver(arcs[place]);
    }

    public int donor(int place) {
        return at.pool.donorOf()[arcs[place % arcs.length]];
    }

    public int[] members() {
        return IntStream.concat(
                        IntStream.range(0, length()).map(this::recipient),
                        isChain() ? IntStream.of(giver(0)) : IntStream.empty())
                .toArray();
    }

    /** A cycle of three, or a chain with two paired recipients. */
    boolean isThreeWay() {
        return length() == (isChain() ? 2 : 3);
    }

    /** Of a cycle: how many of its transplants could also go the other way. */
    int backArcs() {
        int count = 0;
        for (int place = 0; place < length(); place++) {
            count += links.has(recipient(place), giver(place)) ? 1 : 0;
        }
        return count;
    }

    /** Those that one more arc closes, longest first. */
    public List<Fallback> fallbacks() {
        List<Fallback> fallbacks = new ArrayList<>();
        for (int length = isChain() ? 0 : length() - 1; length >= 2; length--) {
            for (int first = 0; first < length(); first++) {
                if (links.has(recipient(first + length - 1), recipient(first))) {
                    fallbacks.add(new Fallback(first, length));
                }
            }
        }
        return fallbacks;
    }

    /**
     * Of a chain: its last recipient's donor who gives on, or -1 if they have none. Of several it is the one with the highest end value,
     * and then the one who is best by age.
     */
    public int lastDonor() {
        int best = -1;
        for (int donor : at.givers(recipient(length() - 1))) {
            long lead =
                    best < 0 ? 1 : at.donor(donor).endValue() - at.donor(best).endValue();
            best = lead > 0 || (lead == 0 && ageBonus(length() - 1, donor) > ageBonus(length() - 1, best))
                    ? donor
                    : best;
        }
        return best;
    }

    /** For the transplant in this place, if this donor gives next. */
    long ageBonus(int place, int next) {
        return UkScore.ageBonus(at.donor(donor(place)).age(), at.donor(next).age());
    }
}
