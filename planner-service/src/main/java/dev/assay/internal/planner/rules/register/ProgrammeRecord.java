package dev.assay.internal.planner.rules.register;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.assay.internal.contract.events.OrdersPlaced;
import dev.assay.internal.contract.events.Payload;
import dev.assay.internal.contract.programme.Listing;
import dev.assay.internal.formats.ProblemFile;
import dev.assay.internal.formats.lists.Listings;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.Settings;
import dev.assay.internal.planner.rules.Campaign;
import dev.assay.internal.planner.rules.RunDecision;
import dev.assay.internal.planner.rules.Transplant;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All that is on record of a standing programme, but for its runs' own histories.
 *
 * @param id what its runs have as their programme
 * @param tables of antigens, and the WHO's
 * @param erased the pseudonyms, by the digests of what each person was known by
 * @param runs the first one first
 * @param decisions the withdrawals, declines and scheduled transplants that still hold
 * @param fails the arcs that have failed in any run
 */
public record ProgrammeRecord(
        String name,
        String id,
        Settings options,
        List<Input> tables,
        Roster roster,
        Map<String, String> erased,
        List<Campaign> runs,
        List<Transplant> transplants,
        List<Decided> decisions,
        Set<String> fails) {
    /** The name is a person's title, or an arc's id. */
    public record Decided(RunDecision.Kind kind, String name, LocalDate day, Instant at) {}

    public boolean simulated() {
        return options.get(Catalogue.ORACLE).equals(OrdersPlaced.Lab.SIMULATED);
    }

    public Optional<Campaign> lastRun() {
        return runs.stream().reduce((earlier, later) -> later);
    }

    public Census census() {
        return new Census(roster, transplants);
    }

    public String digest(String key) {
        return Payload.digest((id + " " + key).getBytes(UTF_8));
    }

    public Set<String> decided(RunDecision.Kind kind, Predicate<Decided> wanted) {
        return decisions.stream()
                .filter(each -> each.kind == kind)
                .filter(wanted)
                .map(Decided::name)
                .collect(Collectors.toSet());
    }

    /** This day, or a later one on which a recipient was listed. Waiting times are counted up to it. */
    public LocalDate notBefore(LocalDate day) {
        return roster.latest().stream()
                .filter(last -> !last.listing().gives())
                .map(last -> roster.since(last.listing().title()))
                .reduce(day, BinaryOperator.maxBy(Comparator.naturalOrder()));
    }

    /** The pool of these listings on that day. A centre that has nobody just now has no limits. */
    public ProblemFile pool(List<Listing> people, Settings settings, LocalDate day) {
        List<Listing> active = people.stream()
                .filter(person -> person.cell(Listing.STATUS).isEmpty())
                .toList();
        Set<String> centres = active.stream()
                .filter(person -> !person.gives()
                        || person.cell(Listing.PAIRED_WITH).isEmpty()
                        || roster.last(Listing.title(Listing.RECIPIENT, person.cell(Listing.PAIRED_WITH)))
                                .filter(own ->
                                        own.listing().cell(Listing.CENTRE).isEmpty())
                                .isPresent())
                .map(person -> person.cell(Listing.CENTRE))
                .collect(Collectors.toSet());
        Settings dated = settings.with(Catalogue.AS_OF, day)
                .with(
                        Catalogue.CENTRE_LIMIT,
                        settings.given(Catalogue.CENTRE_LIMIT).orElse(List.of()).stream()
                                .filter(limit -> centres.contains(centreOf(limit)))
                                .collect(joining("\n")));
        return new Listings(people, tables, List.of())
                .pool(
                        dated,
                        active.stream()
                                .filter(Listing::gives)
                                .map(donor -> List.of(donor.name(), donor.cell(Listing.PAIRED_WITH)))
                                .filter(pair -> fails.contains(String.join(">", pair)))
                                .collect(Collectors.toSet()));
    }

    private static String centreOf(String limit) {
        return limit.substring(0, Math.max(0, limit.lastIndexOf(':'))).strip();
    }

    /** A rule about somebody who has left is passed over, so one about somebody who was never there must be refused. */
    public void requireKnownNames(Settings settings) {
        for (String limit : settings.given(Catalogue.CENTRE_LIMIT).orElse(List.of())) {
            if (roster.only(change -> change.listing().cell(Listing.CENTRE).equals(centreOf(limit)))
                            .serial()
                    == 0) {
                throw new InvalidInputException(
                        "centre-limit (" + limit
                                + ") is for no centre of the register. Write it like North:cycle=2,chain=1,transplants=10, with the centre as the lists have it.");
            }
        }
        Predicate<String> registered = recipient ->
                roster.last(Listing.title(Listing.RECIPIENT, recipient)).isPresent();
        settings.given(Catalogue.REQUIRE).orElse(List.of()).stream()
                .filter(registered.negate())
                .flatMap(names -> Stream.of(names.split(" *, *")))
                .filter(registered.negate())
                .findFirst()
                .ifPresent(recipient -> {
                    throw new InvalidInputException("require names '" + recipient
                            + "', who is no recipient of the register. Name one as the lists do.");
                });
    }
}
