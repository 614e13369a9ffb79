package dev.assay.internal.planner.rules.register;

import static dev.assay.internal.model.Weights.ABSENT;

import dev.assay.internal.model.Item;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.PoolDraft;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Profiles;
import dev.assay.internal.model.Programme;
import dev.assay.internal.planner.rules.Lapses;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A run's problem once it has followed the register. Items and people only ever join at the end, so every order keeps its id. What the
 * register no longer has stays in the problem, and lapses.
 */
public record Amendment(Problem problem, Lapses lapses) {
    /**
     * Brings the old problem up to the fresh one.
     *
     * @param open whether the run still chooses tests. If not, nobody joins it, and only its people's profiles change
     * @param locked the ids of its locked arcs, whose donors keep their partners
     */
    public static Amendment of(Problem old, Problem fresh, boolean open, Set<String> locked) {
        KidneyPool before = (KidneyPool) old.constraints();
        KidneyPool now = (KidneyPool) fresh.constraints();
        Profiles profiles = new Profiles(
                merged(
                        before.programme().profiles().donors(),
                        now.programme().profiles().donors(),
                        open),
                merged(
                        before.programme().profiles().recipients(),
                        now.programme().profiles().recipients(),
                        open));
        Map<List<String>, Item> offers = new LinkedHashMap<>();
        IntStream.range(0, fresh.size())
                .forEach(arc -> offers.put(List.of(now.donorName(arc), now.recipientName(arc)), fresh.item(arc)));
        Problem next = open
                ? joined(old, now, offers, profiles, locked)
                : old.with(before.with(before.programme()
                        .withPeople(
                                before.programme().donors(), before.programme().recipients(), profiles)));
        KidneyPool pool = (KidneyPool) next.constraints();
        Map<String, Optional<String>> partners = partners(now);
        Set<String> gone = IntStream.range(0, pool.donors().size())
                .filter(donor -> !Optional.ofNullable(pool.partnerOf(donor))
                        .equals(partners.get(pool.donors().get(donor))))
                .mapToObj(pool.donors()::get)
                .collect(Collectors.toCollection(TreeSet::new));
        return new Amendment(
                next,
                new Lapses(
                        next.ids(IntStream.range(0, next.size())
                                .filter(arc -> gone.contains(pool.donorName(arc))
                                        || !offers.containsKey(List.of(pool.donorName(arc), pool.recipientName(arc))))
                                .toArray()),
                        List.copyOf(gone)));
    }

    private static Map<String, Optional<String>> partners(KidneyPool pool) {
        Map<String, Optional<String>> partners = new LinkedHashMap<>();
        IntStream.range(0, pool.donors().size())
                .forEach(donor -> partners.put(pool.donors().get(donor), Optional.ofNullable(pool.partnerOf(donor))));
        return partners;
    }

    private static <T> Map<String, T> merged(Map<String, T> old, Map<String, T> fresh, boolean withNew) {
        Map<String, T> all = new TreeMap<>(old);
        fresh.forEach(withNew ? all::put : all::replace);
        return all;
    }

    private static Problem joined(
            Problem old, KidneyPool now, Map<List<String>, Item> offers, Profiles profiles, Set<String> locked) {
        KidneyPool before = (KidneyPool) old.constraints();
        Map<String, Optional<String>> partners = partners(before);
        Set<String> held =
                locked.stream().map(id -> before.donorName(old.indexOf(id))).collect(Collectors.toSet());
        partners(now)
                .forEach((donor, partner) ->
                        partners.merge(donor, partner, (was, is) -> held.contains(donor) ? was : is));
        PoolDraft draft = new PoolDraft();
        Stream.concat(before.recipients().stream(), now.recipients().stream()).forEach(draft::recipient);
        partners.forEach((donor, partner) -> draft.donor(donor, partner.orElse(null)));
        Map<List<String>, Item> added = new LinkedHashMap<>(offers);
        for (int arc = 0; arc < old.size(); arc++) {
            Item item = old.item(arc);
            Item renewed = added.remove(List.of(before.donorName(arc), before.recipientName(arc)));
            draft.arc(
                    renewed == null ? item : withResultOf(item, renewed),
                    before.donorName(arc),
                    before.recipientName(arc));
        }
        added.forEach((pair, item) -> draft.arc(item, pair.get(0), pair.get(1)));
        Map<String, Programme.Donor> donors = new HashMap<>(before.programme().donors());
        now.donors().forEach(name -> donors.put(name, now.programme().donor(name)));
        Map<String, Programme.Recipient> recipients =
                new HashMap<>(before.programme().recipients());
        now.recipients().forEach(name -> recipients.put(name, now.programme().recipient(name)));
        return draft.build(
                        before.maxCycle(), before.maxChain(), now.programme().withPeople(donors, recipients, profiles))
                .with(old.checks());
    }

    private static Item withResultOf(Item old, Item renewed) {
        return old.known().isEmpty()
                ? renewed
                : renewed.withKnown(old.known().getAsLong() == ABSENT ? ABSENT : renewed.high())
                        .withKnownAt(old.knownAt());
    }
}
