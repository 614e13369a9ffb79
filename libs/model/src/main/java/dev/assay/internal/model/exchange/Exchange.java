package dev.assay.internal.model.exchange;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A cycle or chain, with its arcs in the order of giving. {@code links} says which other arcs among its members count. */
public record Exchange(Situation at, int[] arcs, Links links) {
    private static final int LONGEST_FALLBACK = 5;

    /** Whether one of a member's donors can give to a recipient. */
    public interface Links {
        boolean has(int member, int recipient);
    }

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

    /**
     * Of a cycle: the shorter cycles among its recipients, longest first, each as their places in the order of giving. Those of more than
     * {@link #LONGEST_FALLBACK} are left out, since there can be very many.
     */
    public List<int[]> fallbacks() {
        List<int[]> fallbacks = new ArrayList<>();
        for (int first = 0; !isChain() && length() > 2 && first < length(); first++) {
            extend(new int[] {first}, fallbacks);
        }
        fallbacks.sort(Comparator.comparingInt(places -> -places.length));
        return fallbacks;
    }

    /** Each is found once, from its lowest place. */
    private void extend(int[] path, List<int[]> fallbacks) {
        int last = recipient(path[path.length - 1]);
        if (path.length > 1 && links.has(last, recipient(path[0]))) {
            fallbacks.add(path);
        }
        for (int next = path[0] + 1;
                path.length < Math.min(length() - 1, LONGEST_FALLBACK) && next < length();
                next++) {
            int place = next;
            if (links.has(last, recipient(place)) && Arrays.stream(path).noneMatch(each -> each == place)) {
                int[] longer = Arrays.copyOf(path, path.length + 1);
                longer[path.length] = place;
                extend(longer, fallbacks);
            }
        }
    }

    /** A passed arc from the pair in one place to the recipient in another. It is the cycle's own, if that will do. */
    public int arcBetween(int from, int to) {
        return to == (from + 1) % length() ? arcs[to] : at.arcs(recipient(from), recipient(to))[0];
    }

    /**
     * Of a chain: its last recipient's donor who gives on, or -1 if they have none. Of several it is the one with the highest end value,
     * and then the one who is best by age; or the other way round, if the objective puts age first.
     */
    public int lastDonor() {
        int best = -1;
        for (int donor : at.givers(recipient(length() - 1))) {
            best = best < 0 || endsBetter(donor, best) ? donor : best;
        }
        return best;
    }

    private boolean endsBetter(int donor, int other) {
        long byValue = at.donor(donor).endValue() - at.donor(other).endValue();
        long byAge = ageBonus(length() - 1, donor) - ageBonus(length() - 1, other);
        return (byAge != 0 && (byValue == 0 || at.agesComeFirst) ? byAge : byValue) > 0;
    }

    /** For the transplant in this place, if this donor gives next. */
    long ageBonus(int place, int next) {
        return UkScore.ageBonus(at.donor(donor(place)).age(), at.donor(next).age());
    }
}
