package dev.assay.internal.formats.lists;

import static java.util.stream.Collectors.joining;

import dev.assay.internal.contract.report.Wording;
import dev.assay.internal.formats.hla.Antibody;
import dev.assay.internal.formats.hla.Nomenclature;
import dev.assay.internal.formats.hla.Obstacle;
import dev.assay.internal.formats.read.PoolBuilder;
import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.formats.table.GivenRoles;
import dev.assay.internal.formats.table.Headers;
import dev.assay.internal.formats.table.Sheet;
import dev.assay.internal.formats.table.Table;
import dev.assay.internal.formats.text.Faults;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.DoubtfulOffers;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Profiles;
import dev.assay.internal.model.Programme;
import dev.assay.internal.model.Role;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds a kidney pool from lists of donors and recipients. */
public final class PeopleLists {
    private final Reading reading;
    private final Register people;
    private final Offers offers;
    private final PoolBuilder pool = new PoolBuilder();

    private PeopleLists(Reading reading, Register people) {
        this.reading = reading;
        this.people = people;
        offers = new Offers(people, reading::knownToFail);
    }

    /** Only lists come as several tables. */
    public static boolean recognises(Reading reading) {
        Input input = reading.input;
        // To try JSON as a table would only slow the start.
        if (input.startsWith('{')) {
            return false;
        }
        GivenRoles given = new GivenRoles(reading.options.columns());
        List<ListTable> lists = Headers.sheets(input).stream()
                .flatMap(sheet -> ListTable.find(input, List.of(sheet), given).stream())
                .toList();
        return lists.stream().anyMatch(ListTable::isPlainlyOfPeople)
                || (input.tables().size() > 1
                        && lists.stream().noneMatch(list -> list.has(Field.RECIPIENT) && list.has(Field.PAIRED_WITH)));
    }

    public static Problem read(Reading reading) {
        return new PeopleLists(reading, people(reading, new ListFiles(reading))).problem();
    }

    static Register people(Reading reading, ListFiles files) {
        Nomenclature nomenclature = new Nomenclature(files.reference);
        for (Map.Entry<Input, Sheet> table : files.splits) {
            Faults faults = new Faults(table.getKey(), table.getValue().name());
            new Table(table.getKey(), List.of(table.getValue()), ListFiles.SPLITS, faults)
                    .each((row, line) -> nomenclature.addSplits(row.required("broad"), row.required("split")));
            faults.throwIfAny();
        }
        Register people = new Register(reading, nomenclature, files.lists);
        files.requireOtherSheetsToNameNobody(people::lists);
        return people;
    }

    private Problem problem() {
        people.recipients.keySet().forEach(pool::recipient);
        people.donors.values().forEach(donor -> pool.donor(donor.name(), donor.partner()));
        Map<String, @Nullable Double> chances = new HashMap<>();
        people.recipients.keySet().forEach(name -> chances.put(name, people.sensitisation.chance(name)));
        List<DoubtfulOffers> doubtful = new ArrayList<>();
        people.donors.values().forEach(donor -> addOffers(donor, chances, doubtful));
        pool.follow(
                new Programme(List.of(), donors(), recipients(), false, Map.of(), people.date(), doubtful, profiles()));
        reading.explainBy(new Absences(people, offers));
        if (!people.absentDonors.isEmpty() || !people.absentRecipients.isEmpty()) {
            reading.notice(Wording.BY_STATUS + Wording.count(people.absentRecipients.size(), "recipient") + " and "
                    + Wording.count(people.absentDonors.size(), "donor") + " take no part.");
        }
        pool.noticeUnpairedRecipients(reading);
        return reading.finish(() -> pool.build(reading.options));
    }

    private void addOffers(Person.Donor donor, Map<String, @Nullable Double> chances, List<DoubtfulOffers> doubtful) {
        Map<List<Obstacle>, List<String>> doubts = new LinkedHashMap<>();
        int line = donor.person().line();
        for (Person.Recipient recipient : people.recipients.values()) {
            List<Obstacle> obstacles = offers.obstacles(donor, recipient);
            if (obstacles.isEmpty()) {
                pool.arc(donor.name(), recipient.name());
                reading.add(
                        line,
                        reading.freshId(donor.name() + ">" + recipient.name()),
                        0,
                        recipient.score(),
                        chances.get(recipient.name()),
                        Decimals.ONE);
                if (!donor.person().identifiers().isEmpty()
                        || !recipient.person().identifiers().isEmpty()) {
                    Map<String, String> identifiers =
                            new HashMap<>(donor.person().identifiers());
                    identifiers.putAll(recipient.person().identifiers());
                    reading.amend(line, item -> item.withIdentifiers(identifiers));
                }
            } else if (!Offers.isCertain(obstacles)) {
                doubts.computeIfAbsent(obstacles, unused -> new ArrayList<>()).add(recipient.name());
            }
        }
        doubts.forEach((obstacles, recipients) -> doubtful.add(new DoubtfulOffers(
                donor.name(), recipients, joined(obstacles, Obstacle::reason), joined(obstacles, Obstacle::remedy))));
    }

    static String joined(List<Obstacle> obstacles, Function<Obstacle, String> part) {
        return obstacles.size() == 1
                ? part.apply(obstacles.get(0))
                : obstacles.stream().map(part).distinct().collect(joining("; "));
    }

    private Map<String, Programme.Donor> donors() {
        return people.donors.values().stream()
                .collect(Collectors.toMap(
                        Person.Donor::name,
                        donor -> new Programme.Donor(
                                donor.person().age(),
                                donor.partner() == null ? donor.person().centre() : null,
                                donor.endValue())));
    }

    /** A pair is of its recipient's centre, or failing that of its donor's. */
    private Map<String, Programme.Recipient> recipients() {
        Map<String, String> centres = new HashMap<>();
        people.donors.values().stream()
                .filter(donor -> donor.partner() != null && donor.person().centre() != null)
                .forEach(donor ->
                        centres.putIfAbsent(donor.partner(), donor.person().centre()));
        return people.recipients.values().stream()
                .collect(Collectors.toMap(
                        Person.Recipient::name,
                        recipient -> new Programme.Recipient(
                                recipient.rules().required(),
                                recipient.rules().dropout(),
                                recipient.person().centre() != null
                                        ? recipient.person().centre()
                                        : centres.get(recipient.name()),
                                recipient.rules().listed(),
                                offers.hasCompatibleDonor(recipient.name()) ? recipient.exchangeOnlyIf() : null)));
    }

    private Profiles profiles() {
        Map<String, Map<String, List<String>>> donors = new TreeMap<>();
        Map<String, Map<String, List<String>>> recipients = new TreeMap<>();
        people.donors.forEach((name, donor) -> donors.put(
                name,
                profile(
                        donor.person(),
                        Role.DONOR,
                        Profiles.TYPING,
                        Stream.of(donor.person().typing().text()))));
        people.recipients.forEach((name, recipient) -> recipients.put(
                name,
                profile(
                        recipient.person(),
                        Role.RECIPIENT,
                        Profiles.ANTIBODIES,
                        recipient.antibodies().stream().map(Antibody::name))));
        return new Profiles(donors, recipients);
    }

    private static Map<String, List<String>> profile(Person person, Role role, String kind, Stream<String> values) {
        Map<String, List<String>> profile = new TreeMap<>(Map.of(
                Profiles.BLOOD_GROUP,
                List.of(person.group().toString()),
                kind,
                values.distinct().sorted().toList()));
        Optional.ofNullable(person.identifiers().get(role.label()))
                .ifPresent(id -> profile.put(Profiles.IDENTIFIER, List.of(id)));
        return profile;
    }
}
