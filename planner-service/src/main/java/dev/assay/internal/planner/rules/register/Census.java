package dev.assay.internal.planner.rules.register;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.contract.programme.Listing;
import dev.assay.internal.planner.rules.Pseudonym;
import dev.assay.internal.planner.rules.Transplant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Where everybody in a register stands, given the transplants that have been done. What has been done overrules the lists: those who have
 * received or given stay out, and a bridge donor or somebody who is owed a kidney stays in until a status says otherwise.
 */
public final class Census {
    public static final Set<String> WAITING = Set.of("waiting", "owed", "on hold", "inactive");

    private static final Set<String> TAKING_PART = Set.of("waiting", "owed", "altruist", "bridge", "paired");
    private static final String TRANSPLANTED = "transplanted";

    private final Roster roster;
    private final Map<String, Transplant> byRecipient = new HashMap<>();
    private final Map<String, Transplant> byDonor = new HashMap<>();

    /** For each donor who is to give next, the recipient who has received. */
    private final Map<String, String> bridges = new HashMap<>();

    /** The recipients for whom a donor has given. */
    private final Set<String> paidFor = new HashSet<>();

    public Census(Roster roster, List<Transplant> transplants) {
        this.roster = roster;
        for (Transplant done : transplants) {
            byDonor.put(done.donor(), done);
            Optional.ofNullable(done.partner()).ifPresent(paidFor::add);
            Optional.ofNullable(done.recipient()).ifPresent(name -> {
                byRecipient.put(name, done);
                Optional.ofNullable(done.nextDonor()).ifPresent(next -> bridges.put(next, name));
            });
        }
        roster.latest().stream()
                .map(Roster.Change::listing)
                .filter(person -> person.gives() && person.cell(Listing.STATUS).equals(TRANSPLANTED))
                .forEach(donor -> paidFor.add(donor.cell(Listing.PAIRED_WITH)));
    }

    /** One of the states of {@link Registered}, but for those that follow from a run's decisions. */
    public String state(Roster.Change last) {
        Listing person = last.listing();
        String status = person.cell(Listing.STATUS);
        if (transplantOf(person).isPresent()) {
            return person.gives() ? "donated" : TRANSPLANTED;
        }
        if (Pseudonym.isIn(person.name()) && !last.listed()) {
            return "erased";
        }
        String kept = person.gives() ? isBridge(last) ? "bridge" : "" : paidFor.contains(person.name()) ? "owed" : "";
        if (!last.listed() && kept.isEmpty()) {
            return "left";
        }
        if (!status.isEmpty()) {
            return person.gives() && status.equals(TRANSPLANTED) ? "donated" : status;
        }
        return !kept.isEmpty() ? kept : person.gives() ? ofDonor(person.cell(Listing.PAIRED_WITH)) : "waiting";
    }

    private String ofDonor(String partner) {
        if (partner.isEmpty()) {
            return "altruist";
        }
        return roster.last(Listing.title(Listing.RECIPIENT, partner))
                        .map(this::state)
                        .filter("waiting"::equals)
                        .isPresent()
                ? "paired"
                : "released";
    }

    /** Unless the lists have paired them with somebody else since. */
    private boolean isBridge(Roster.Change donor) {
        String received = bridges.get(donor.listing().name());
        return received != null
                && List.of("", received).contains(donor.listing().cell(Listing.PAIRED_WITH));
    }

    /** The one in which they have received or given. */
    public Optional<Transplant> transplantOf(Listing person) {
        return Optional.ofNullable((person.gives() ? byDonor : byRecipient).get(person.name()));
    }

    public boolean takesPart(Roster.Change last) {
        return TAKING_PART.contains(state(last));
    }

    /** Lists that give the pool. They have everybody, so that every name in them fits somebody. */
    public List<Listing> listings() {
        return roster.latest().stream()
                .map(last -> {
                    Listing person = last.listing();
                    if (!takesPart(last)) {
                        return person.with(Listing.STATUS, "withdrawn");
                    }
                    return person.gives()
                            ? isBridge(last) ? person.with(Listing.PAIRED_WITH, "") : person
                            : (state(last).equals("owed") ? person.with(Listing.REQUIRED, "yes") : person)
                                    .with(
                                            Listing.LISTED,
                                            roster.since(person.title()).toString());
                })
                .toList();
    }

    /**
     * The register as it would be if these transplants had not been done. Those who received or gave are back, as they were last listed while they
     * took part. So are the recipients' other donors, unless they have withdrawn.
     */
    public static Roster without(Roster roster, List<Transplant> transplants) {
        List<Roster.Change> back = new ArrayList<>();
        Set<String> received = transplants.stream()
                .map(Transplant::recipient)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        Map<String, String> gave = new HashMap<>();
        transplants.forEach(done -> gave.put(done.donor(), requireNonNullElse(done.partner(), "")));
        for (Roster.Change last : roster.latest().stream()
                .filter(each -> !Pseudonym.isIn(each.listing().name()))
                .toList()) {
            Listing person = last.listing();
            List<Roster.Change> own = roster.of(person.title());
            Optional<String> partner = Optional.ofNullable(gave.get(person.name()))
                    .or(() -> own.stream()
                            .map(each -> each.listing().cell(Listing.PAIRED_WITH))
                            .filter(received::contains)
                            .findFirst()
                            .filter(name -> List.of("", name).contains(person.cell(Listing.PAIRED_WITH))
                                    && person.cell(Listing.STATUS).isEmpty()
                                    && (last.listed() || leftSince(last, name, roster))));
            if (person.gives() ? partner.isPresent() : received.contains(person.name())) {
                own.stream()
                        .filter(Roster.Change::isActive)
                        .reduce((earlier, later) -> later)
                        .ifPresent(active -> back.add(new Roster.Change(
                                last.serial(),
                                person.gives()
                                        ? active.listing().with(Listing.PAIRED_WITH, partner.orElseThrow())
                                        : active.listing(),
                                true,
                                last.day(),
                                last.by(),
                                "",
                                last.at())));
            }
        }
        return roster.and(back);
    }

    /** Whether a donor was still in the lists on the last day that their recipient took part. */
    private static boolean leftSince(Roster.Change donor, String recipient, Roster roster) {
        return roster.last(Listing.title(Listing.RECIPIENT, recipient))
                .filter(last -> !last.isActive() && !last.day().isAfter(donor.day()))
                .isPresent();
    }
}
