package dev.assay.internal.planner.rules;

import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.exchange.Exchange;
import dev.assay.internal.model.exchange.Situation;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out what has been done, when a coordinator names somebody of an exchange. */
public record Operations(String campaignId, Problem problem, Situation sure, LocalDate day, String by, Instant now) {
    /** An exchange, and what has been done of it. An altruist who gives straight to the waiting list has no arcs. */
    public record Found(int[] arcs, List<Transplant> done) {}

    /**
     * A cycle is done whole, and a chain as far as the name. To name the donor at a chain's end also records their gift to the waiting list.
     *
     * @param only whether just the transplant with this name was done
     * @return empty if no exchange among these arcs has the name
     */
    public Optional<Found> in(int[] plan, String name, boolean only) {
        List<Found> found = sure.pool.parts(plan).stream()
                .map(arcs -> find(sure.exchange(arcs), name, only))
                .flatMap(Optional::stream)
                .toList();
        if (found.size() > 1) {
            throw new InvalidInputException(
                    "'" + name + "' is in several exchanges. Name one by the id of one of its transplants.");
        }
        return found.stream().findFirst();
    }

    /** Empty unless they are an altruist whom the plan sends to the waiting list. */
    public Optional<Found> ofIdleAltruist(int[] plan, String name) {
        return Arrays.stream(sure.idleAltruists(plan))
                .filter(donor -> sure.pool.donors().get(donor).equals(name))
                .mapToObj(donor -> new Found(new int[0], List.of(gift(donor))))
                .findFirst();
    }

    private Optional<Found> find(Exchange exchange, String name, boolean only) {
        KidneyPool pool = sure.pool;
        int[] arcs = exchange.arcs();
        OptionalInt place = IntStream.range(0, arcs.length)
                .filter(each -> List.of(
                                problem.item(arcs[each]).id(),
                                pool.recipientName(arcs[each]),
                                pool.donorName(arcs[each]))
                        .contains(name))
                .findFirst();
        if (place.isPresent()) {
            int last = only || exchange.isChain() ? place.getAsInt() : arcs.length - 1;
            return Optional.of(new Found(
                    arcs,
                    IntStream.rangeClosed(only ? last : 0, last)
                            .mapToObj(each -> transplant(exchange, each))
                            .toList()));
        }
        int end = exchange.isChain() ? exchange.lastDonor() : -1;
        return end < 0 || !pool.donors().get(end).equals(name)
                ? Optional.empty()
                : Optional.of(new Found(
                        arcs,
                        Stream.concat(
                                        IntStream.range(0, only ? 0 : arcs.length)
                                                .mapToObj(each -> transplant(exchange, each)),
                                        pool.programme().bridge() && !only ? Stream.empty() : Stream.of(gift(end)))
                                .toList()));
    }

    private Transplant transplant(Exchange exchange, int place) {
        KidneyPool pool = sure.pool;
        int arc = exchange.arcs()[place];
        boolean ends = exchange.isChain() && place == exchange.length() - 1;
        int next = !ends ? exchange.donor(place + 1) : pool.programme().bridge() ? exchange.lastDonor() : -1;
        LocalDate listed = pool.programme().recipient(pool.recipientName(arc)).listed();
        if (listed != null && listed.isAfter(day)) {
            throw new InvalidInputException(pool.recipientName(arc) + " was listed on " + listed + ", which is after "
                    + day + ". Correct the date.");
        }
        return new Transplant(
                campaignId,
                pool.donorName(arc),
                problem.item(arc).id(),
                pool.recipientName(arc),
                pool.partnerOf(pool.donorOf()[arc]),
                next < 0 ? null : pool.donors().get(next),
                day,
                by,
                now);
    }

    private Transplant gift(int donor) {
        return new Transplant(
                campaignId, sure.pool.donors().get(donor), null, null, sure.pool.partnerOf(donor), null, day, by, now);
    }
}
