package dev.assay.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A kidney pool's people and arcs by name, in an order that they keep, to be made into a problem. */
public final class PoolDraft {
    private final Names donors = new Names();
    private final Names recipients = new Names();
    private final List<Integer> partners = new ArrayList<>();
    private final List<Item> items = new ArrayList<>();
    private final IntStream.Builder donorOf = IntStream.builder();
    private final IntStream.Builder recipientOf = IntStream.builder();

    public void recipient(String name) {
        recipients.intern(name);
    }

    /** An altruist has no partner. Only the first word on a donor counts. */
    public void donor(String name, @Nullable String partner) {
        if (donors.intern(name) == partners.size()) {
            partners.add(partner == null ? KidneyPool.ALTRUIST : recipients.intern(partner));
        }
    }

    /** It is left out unless both its people are here. */
    public void arc(Item item, String donor, String recipient) {
        if (donors.find(donor) >= 0 && recipients.find(recipient) >= 0) {
            items.add(item);
            donorOf.add(donors.find(donor));
            recipientOf.add(recipients.find(recipient));
        }
    }

    /** What the rules say of people who are not here is dropped. Call it once. */
    public Problem build(int maxCycle, int maxChain, Programme rules) {
        return new Problem(
                items,
                new KidneyPool(
                        donors.list(),
                        recipients.list(),
                        partners.stream().mapToInt(Integer::intValue).toArray(),
                        donorOf.build().toArray(),
                        recipientOf.build().toArray(),
                        maxCycle,
                        maxChain,
                        rules.withPeople(
                                among(donors, rules.donors()),
                                among(recipients, rules.recipients()),
                                rules.profiles())),
                Otherwise.LOW);
    }

    private static <T> Map<String, T> among(Names people, Map<String, T> all) {
        Map<String, T> kept = new HashMap<>(all);
        kept.keySet().removeIf(name -> people.find(name) < 0);
        return kept;
    }
}
