package dev.assay.internal.formats.lists;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.formats.read.NameSpellings;
import dev.assay.internal.formats.read.PoolBuilder;
import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.formats.read.Sensitisation;
import dev.assay.internal.formats.table.Columns;
import dev.assay.internal.formats.table.PeopleColumns;
import dev.assay.internal.formats.table.Table;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.formats.text.Spelling;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Programme;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Builds a kidney pool from lists of donors and recipients, in two tables or two sheets. An arc needs both to be known to fit. */
public final class PeopleLists {
    private static final Map<String, String> ALIASES = Map.of(
            "abo",
            "blood_group",
            "blood_type",
            "blood_group",
            "bloodtype",
            "blood_group",
            "bloodgroup",
            "blood_group",
            "hla_type",
            "hla",
            "unacceptable_antigens",
            "unacceptable",
            "pra",
            "cpra",
            "pairedwith",
            "paired_with");
    private static final Columns DONORS = columns(List.of("donor", "blood_group", "hla"), "paired_with");
    private static final Columns RECIPIENTS =
            columns(List.of("recipient", "blood_group", "unacceptable"), "cpra", "score");
    private static final Columns ANTIGENS =
            new Columns(List.of(List.of("broad", "split")), List.of(), Map.of("splits", "split"), Set.of());

    private final Reading reading;
    private final PoolBuilder pool = new PoolBuilder();
    private final AntigenTable antigens = new AntigenTable();
    private final Map<String, Person> donors = new LinkedHashMap<>();
    private final Map<String, Person> recipients = new LinkedHashMap<>();
    private final Map<String, String> partners = new HashMap<>();
    private final Sensitisation sensitisation;
    private final NameSpellings donorNames;
    private final NameSpellings recipientNames;
    private final Map<String, Long> scores = new HashMap<>();

    private PeopleLists(Reading reading) {
        this.reading = reading;
        sensitisation = new Sensitisation(reading);
        donorNames = new NameSpellings(reading, () -> true);
        recipientNames = new NameSpellings(reading, () -> true);
    }

    private static Columns columns(List<String> shape, String... optional) {
        return new Columns(
                List.of(shape),
                Stream.concat(Stream.of(optional), Person.IDENTIFIERS.stream()).toList(),
                ALIASES,
                Set.of("cpra", "score"));
    }

    /** A table of arcs may have such columns too, for its own use. */
    public static boolean recognises(Input input) {
        // To try JSON as a table would only slow the start.
        return input.tables().stream()
                .filter(table -> table.bytes().length == 0 || table.bytes()[0] != '{')
                .anyMatch(table -> Stream.of(DONORS, RECIPIENTS)
                        .flatMap(columns -> Table.headerOf(table, columns).stream())
                        .anyMatch(header -> !header.containsAll(List.of("donor", "recipient", "paired_with"))));
    }

    public static Problem read(Reading reading) {
        PeopleLists lists = new PeopleLists(reading);
        lists.find(ANTIGENS).ifPresent(lists::readAntigens);
        if (reading.input.tables().stream()
                .anyMatch(table -> Stream.of(DONORS, RECIPIENTS, ANTIGENS)
                        .allMatch(columns -> Table.headerOf(table, columns).isEmpty()))) {
            throw lists.incomplete();
        }
        Programme ofRecipients = lists.readRecipients(lists.find(RECIPIENTS).orElseThrow(lists::incomplete));
        Programme ofDonors = lists.readDonors(lists.find(DONORS).orElseThrow(lists::incomplete));
        lists.pool.follow(new Programme(List.of(), ofDonors.donors(), ofRecipients.recipients(), false, Map.of()));
        lists.addArcs();
        reading.explainBy((donor, recipient) -> lists.obstacle(
                        requireNonNull(lists.donors.get(donor)), requireNonNull(lists.recipients.get(recipient)))
                .orElseThrow()
                .reason());
        return reading.finish(() -> lists.pool.build(reading.options));
    }

    private InvalidInputException incomplete() {
        return reading.faults.fatal(
                0,
                "a pool's lists are donors, with the columns donor,paired_with,blood_group,hla; recipients, with recipient,blood_group,unacceptable; and perhaps antigens, with broad,split. "
                        + "Give each as a sheet or a file of its own: on the command line, with --recipients and --antigens.");
    }

    /** Each file has faults of its own, so that they name it. */
    private Optional<Reading> find(Columns columns) {
        List<Input> found = reading.input.tables().stream()
                .filter(table -> Table.headerOf(table, columns).isPresent())
                .toList();
        if (found.size() > 1) {
            throw incomplete();
        }
        return found.stream().findFirst().map(input -> new Reading(input, reading.options));
    }

    private Table open(Reading file, Columns columns) {
        Table table = new Table(file.input, columns, file.faults);
        List<String> ignored = table.ignored().stream()
                .filter(column -> !PeopleColumns.knows(column))
                .toList();
        ignored.stream()
                .filter(column -> column.matches("(hla|unacceptable)_.*"))
                .findFirst()
                .ifPresent(column -> {
                    throw file.faults.fatal(
                            0,
                            "the column '" + column
                                    + "' would not be read. List all of a person's antigens in one column.");
                });
        if (!ignored.isEmpty()) {
            reading.notice("These columns are not used: " + String.join(", ", ignored) + ".");
        }
        table.notices().forEach(reading::notice);
        return table;
    }

    private void readAntigens(Reading file) {
        open(file, ANTIGENS)
                .each((row, line) -> Antigen.parseAll(row.required("split"))
                        .forEach(split -> antigens.add(Antigen.parse(row.required("broad")), split)));
        file.faults.throwIfAny();
    }

    private Programme readRecipients(Reading file) {
        Table table = open(file, RECIPIENTS);
        PeopleColumns people = new PeopleColumns(file, true);
        table.each((row, line) -> {
            String name = add(
                    recipients, Person.of("recipient", table, row, line, Antigen.parseAll(row.text("unacceptable"))));
            pool.recipient(name);
            requireNew(name, recipientNames);
            people.take(table, row, line, "", name, name);
            scores.put(name, row.amount("score", Decimals.ONE));
            if (!row.text("cpra").isEmpty()) {
                sensitisation.add(name, row.number("cpra"), row.text("cpra").endsWith("%"));
            }
        });
        return checked(people, file);
    }

    private Programme readDonors(Reading file) {
        Table table = open(file, DONORS);
        if (!table.has("paired_with")) {
            throw file.faults.fatal(
                    0, "a list of donors needs the column paired_with, which is empty for an altruist. Add it.");
        }
        if (table.has("dropout") || table.has("required")) {
            throw file.faults.fatal(0, "dropout and required are of a pair. Move them to the list of recipients.");
        }
        PeopleColumns people = new PeopleColumns(file, true);
        table.each((row, line) -> {
            String name = add(donors, Person.of("donor", table, row, line, Antigen.parseAll(row.text("hla"))));
            String partner = recipients.containsKey(row.text("paired_with"))
                    ? row.text("paired_with")
                    : NameSpellings.isNobody(row.text("paired_with")) ? "" : recipientNames.of(row.text("paired_with"));
            if (!partner.isEmpty() && !recipients.containsKey(partner)) {
                throw new InvalidInputException("there is no recipient '" + partner + "'. "
                        + Spelling.hint(
                                partner,
                                recipients.keySet(),
                                "Add them to the recipients, or leave paired_with empty for an altruist."));
            }
            requireNew(name, donorNames);
            partners.put(name, partner);
            pool.donor(name, partner.isEmpty() ? null : partner);
            people.take(table, row, line, name, "", "");
        });
        return checked(people, file);
    }

    private static Programme checked(PeopleColumns people, Reading file) {
        Programme programme = people.programme();
        file.faults.throwIfAny();
        return programme;
    }

    private static void requireNew(String name, NameSpellings names) {
        if (!names.of(name).equals(name)) {
            throw new InvalidInputException("'" + name + "' is listed further up, as '" + names.of(name)
                    + "'. Keep one row, or give the option exact-names.");
        }
    }

    private static String add(Map<String, Person> list, Person person) {
        Person earlier = list.putIfAbsent(person.name(), person);
        if (earlier != null) {
            throw new InvalidInputException(
                    "'" + person.name() + "' is already on line " + earlier.line() + ". Keep one row.");
        }
        return person.name();
    }

    private Optional<AntigenTable.Obstacle> obstacle(Person donor, Person recipient) {
        if (recipient.name().equals(partners.get(donor.name()))) {
            return Optional.of(new AntigenTable.Obstacle(true, "they are a pair"));
        }
        return donor.group().givesTo(recipient.group())
                ? antigens.obstacle(donor.antigens(), recipient.antigens())
                : Optional.of(new AntigenTable.Obstacle(
                        true, "blood group " + donor.group() + " cannot give to " + recipient.group()));
    }

    private void addArcs() {

        List<String> doubts = new ArrayList<>();
        for (Person donor : donors.values()) {
            for (Person recipient : recipients.values()) {
                String id = donor.name() + ">" + recipient.name();
                Optional<AntigenTable.Obstacle> obstacle = obstacle(donor, recipient);
                obstacle.filter(found -> !found.certain()).ifPresent(found -> doubts.add(id + ": " + found.reason()));
                if (obstacle.isEmpty()) {

                    Map<String, String> identifiers = new HashMap<>(donor.identifiers());
                    identifiers.putAll(recipient.identifiers());
                    pool.arc(donor.name(), recipient.name());
                    reading.add(
                            donor.line(),
                            reading.freshId(id),
                            0,
                            requireNonNull(scores.get(recipient.name())),
                            sensitisation.chance(recipient.name()),
                            Decimals.ONE);
                    reading.amend(donor.line(), item -> item.withIdentifiers(identifiers));
                }
            }
        }
        if (!doubts.isEmpty()) {
            reading.notice("Left out, since their antigens cannot be compared: " + doubts.size()
                    + " of the arcs. The first is " + doubts.get(0) + ". The option explain tells of any other.");
        }
        pool.unpairedRecipients()
                .forEach(recipient -> reading.notice(
                        "No donor is paired with recipient '" + recipient + "', who can therefore only end a chain."));
    }
}
