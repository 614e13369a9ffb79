package dev.assay.internal.contract.report;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.assay.internal.model.KidneyPool;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Sets;
import dev.assay.internal.model.exchange.Exchange;
import dev.assay.internal.model.exchange.Situation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a kidney plan says beside its transplants.
 *
 * @param chainEnds one for each altruist who takes part
 * @param unmatched the required recipients who do not receive
 * @param locked the arcs of the locked exchanges. Bounds speak only of plans that keep to these
 * @param lockedInDoubt those of them that do not count as passed now
 * @param doubtfulOffers how many offers the lists leave out only because something is not known
 * @param asOf the day up to which ages and waiting times are counted
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ProgrammeReport(
        List<ChainEnd> chainEnds,
        List<Fallback> fallbacks,
        List<String> required,
        List<Unmatched> unmatched,
        List<String> locked,
        List<String> lockedInDoubt,
        List<String> withdrawnDonors,
        @Nullable List<CompatiblePair> compatiblePairs,
        @Nullable Integer doubtfulOffers,
        @Nullable String asOf,
        @Nullable Integer maxCycle,
        @Nullable Integer maxChain,
        @Nullable List<String> centreLimits) {
    /**
     * Who is left to give at the end.
     *
     * @param chain its number in the plan, from 1; 0 for an altruist with no chain
     * @param to waiting-list or bridge
     */
    public record ChainEnd(String altruist, int chain, String donor, String to) {
        public boolean bridges() {
            return to.equals("bridge");
        }

        public String sentence() {
            return (chain == 0
                            ? "Altruist " + altruist + " has no chain, and "
                            : "At the end of chain " + chain + ", " + donor + " ")
                    + (bridges() ? "stays on as a bridge donor" : "gives to the waiting list");
        }
    }

    /** A shorter cycle that has passed too, and can go ahead if the cycle of this number, from 1, loses its other pairs. */
    public record Fallback(int cycle, List<Report.Transplant> transplants) {
        public String sentence() {
            return "Cycle " + cycle + " can fall back on: " + Wording.exchange(transplants);
        }
    }

    /** A required recipient, and why they do not receive. */
    public record Unmatched(String recipient, String reason) {
        public String sentence() {
            return "Required recipient " + recipient + " is not matched: " + reason;
        }
    }

    public static ProgrammeReport of(
            Problem problem, Situation sure, int[] plan, ExchangeNumbers numbers, IntFunction<String> whyUnmatched) {
        KidneyPool pool = sure.pool;
        Map<Boolean, List<Exchange>> byKind =
                pool.parts(plan).stream().map(sure::exchange).collect(Collectors.partitioningBy(Exchange::isChain));
        BitSet receiving =
                Sets.of(Arrays.stream(plan).map(arc -> pool.recipientOf()[arc]).toArray());
        int[] locked = sure.commitments.lockedArcs();
        return new ProgrammeReport(
                ends(sure, requireNonNull(byKind.get(true)), numbers.chains(), plan),
                fallbacks(problem, requireNonNull(byKind.get(false)), numbers.cycles()),
                pool.programme().required(),
                pool.programme().required().stream()
                        .map(pool.recipients()::indexOf)
                        .filter(recipient -> !receiving.get(recipient))
                        .map(recipient ->
                                new Unmatched(pool.recipients().get(recipient), whyUnmatched.apply(recipient)))
                        .toList(),
                problem.ids(locked),
                problem.ids(
                        Arrays.stream(locked).filter(arc -> !sure.usable(arc)).toArray()),
                List.copyOf(sure.commitments.departed()),
                CompatiblePair.of(pool, plan),
                pool.programme().doubtfulOffers().isEmpty()
                        ? null
                        : pool.programme().countDoubtfulOffers(),
                Objects.toString(pool.programme().asOf(), null),
                pool.maxCycle(),
                pool.maxChain(),
                RuleFlags.centreLimits(pool.programme()));
    }

    /** With the chains numbered in the plan's order. */
    public static List<ChainEnd> chainEnds(Situation sure, int[] plan) {
        List<Exchange> chains = sure.pool.parts(plan).stream()
                .map(sure::exchange)
                .filter(Exchange::isChain)
                .toList();
        return ends(
                sure, chains, IntStream.rangeClosed(1, chains.size()).boxed().toList(), plan);
    }

    private static List<ChainEnd> ends(Situation sure, List<Exchange> chains, List<Integer> numbers, int[] plan) {
        List<String> donors = sure.pool.donors();
        String to = sure.pool.programme().bridge() ? "bridge" : "waiting-list";
        return Stream.concat(
                        IntStream.range(0, chains.size())
                                .filter(i -> chains.get(i).lastDonor() >= 0)
                                .mapToObj(i -> new ChainEnd(
                                        donors.get(chains.get(i).donor(0)),
                                        numbers.get(i),
                                        donors.get(chains.get(i).lastDonor()),
                                        to)),
                        Arrays.stream(sure.idleAltruists(plan))
                                .mapToObj(donors::get)
                                .map(altruist -> new ChainEnd(altruist, 0, altruist, to)))
                .toList();
    }

    private static List<Fallback> fallbacks(Problem problem, List<Exchange> cycles, List<Integer> numbers) {
        List<Fallback> found = new ArrayList<>();
        for (int place = 0; place < cycles.size(); place++) {
            Exchange cycle = cycles.get(place);
            for (int[] part : cycle.fallbacks()) {
                found.add(new Fallback(
                        numbers.get(place),
                        IntStream.range(0, part.length)
                                .map(step -> cycle.arcBetween(part[step], part[(step + 1) % part.length]))
                                .mapToObj(arc -> Report.Transplant.of(problem, cycle.at().pool, arc))
                                .toList()));
            }
        }
        return found;
    }

    /** Of the cycle or chain with this number. The chain 0 stands for the altruists with none. */
    public List<String> notesOn(int number, boolean chain) {
        return chain
                ? chainEnds.stream()
                        .filter(end -> end.chain() == number)
                        .map(ChainEnd::sentence)
                        .toList()
                : fallbacks.stream()
                        .filter(fallback -> fallback.cycle() == number)
                        .map(Fallback::sentence)
                        .toList();
    }

    public List<String> compatibleNotes() {
        return requireNonNullElse(compatiblePairs, List.<CompatiblePair>of()).stream()
                .map(CompatiblePair::reason)
                .toList();
    }

    public Optional<String> doubtNote() {
        return Optional.ofNullable(doubtfulOffers).map(Wording::doubtfulOffers);
    }

    public List<String> idleAltruists() {
        return notesOn(0, true);
    }

    /** What must be read before the plan is acted on. */
    public List<String> warnings() {
        return Stream.concat(
                        lockedInDoubt.isEmpty()
                                ? Stream.empty()
                                : Stream.of(Wording.lockedInDoubt(lockedInDoubt, List.of())),
                        unmatched.stream().map(each -> each.sentence() + "."))
                .toList();
    }

    public Optional<String> lockNote() {
        return locked.isEmpty()
                ? Optional.empty()
                : Optional.of("Locked: " + String.join(", ", locked)
                        + ". The bounds speak only of plans that keep these exchanges.");
    }
}
