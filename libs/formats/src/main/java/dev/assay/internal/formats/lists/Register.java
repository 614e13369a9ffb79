package dev.assay.internal.formats.lists;

import dev.assay.internal.contract.programme.Listing;
import dev.assay.internal.formats.hla.Antibody;
import dev.assay.internal.formats.hla.Nomenclature;
import dev.assay.internal.formats.read.NameSpellings;
import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.formats.read.Sensitisation;
import dev.assay.internal.formats.table.PeopleColumns;
import dev.assay.internal.formats.table.Table;
import dev.assay.internal.formats.text.Faults;
import dev.assay.internal.formats.text.Spelling;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.ExchangeOnlyIf;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.Programme;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads who is in the lists, strictly by their columns' roles. */
final class Register {
    private static final Pattern BETWEEN_NAMES = Pattern.compile("\\s*[,;|/\\n]\\s*");
    private static final int LONGEST_NAME = (Item.LONGEST_ID - 1) / 2;

    final Map<String, Person.Donor> donors = new LinkedHashMap<>();
    final Map<String, Person.Recipient> recipients = new LinkedHashMap<>();

    /** Why somebody who is listed takes no part. */
    final Map<String, String> absentDonors = new LinkedHashMap<>();

    final Map<String, String> absentRecipients = new LinkedHashMap<>();
    final Sensitisation sensitisation;

    private final Map<String, PersonCells> donorRows = new LinkedHashMap<>();
    private final Map<String, PersonCells> recipientRows = new LinkedHashMap<>();

    /** Each donor's recipient, where one row has both. */
    private final Map<String, String> sameRow = new HashMap<>();

    private final NameSpellings donorNames;
    private final NameSpellings recipientNames;
    private final Reading reading;
    private final Nomenclature nomenclature;
    private final LocalDate asOf;
    private boolean usedDate;

    Register(Reading reading, Nomenclature nomenclature, List<ListTable> lists) {
        this.reading = reading;
        this.nomenclature = nomenclature;
        asOf = reading.options.rules().asOf();
        sensitisation = new Sensitisation(reading);
        donorNames = new NameSpellings(reading, () -> true);
        recipientNames = new NameSpellings(reading, () -> true);
        List<Faults> faults = lists.stream().map(this::enrol).toList();
        recipientRows.forEach(this::readRecipient);
        donorRows.forEach(this::readDonor);
        List<String> found =
                faults.stream().flatMap(own -> own.found().stream()).toList();
        if (!found.isEmpty()) {
            throw new InvalidInputException(String.join("\n", found));
        }
    }

    /** The date, if an age was worked out from it. */
    @Nullable
    LocalDate date() {
        return usedDate ? asOf : null;
    }

    private LocalDate useDate() {
        usedDate = true;
        return asOf;
    }

    /** Everybody, also those who take no part, in a form that means the same in any company. */
    List<Listing> listings() {
        List<Listing> all = new ArrayList<>();
        recipientRows.forEach((name, cells) -> {
            Listing listing = listing(Listing.RECIPIENT, name, cells);
            Person.Recipient read = recipients.get(name);
            all.add(
                    read == null
                            ? listing
                            : listing.with(
                                            Listing.CPRA,
                                            sensitisation
                                                    .percent(name)
                                                    .map(percent -> percent.toPlainString() + "%")
                                                    .orElse(""))
                                    .with(
                                            Listing.REFUSED_DONORS,
                                            read.refused().stream().sorted().toList()));
        });
        donorRows.forEach((name, cells) -> {
            Listing listing = listing(Listing.DONOR, name, cells);
            String partner = sameRow.getOrDefault(
                    name, recipient(listing.cell(Listing.PAIRED_WITH)).orElse(""));
            // That a pair is transplanted says nothing of whether its donor has given.
            all.add((cells.sharesStatus() && !partner.isEmpty() ? listing.with(Listing.STATUS, "") : listing)
                    .with(Listing.PAIRED_WITH, partner));
        });
        return all;
    }

    private static Listing listing(String side, String name, PersonCells cells) {
        return new Listing(side, name, cells.plainCells())
                .with(Listing.STATUS, cells.absence().orElse(""));
    }

    boolean lists(String name) {
        return donor(name).isPresent() || recipient(name).isPresent();
    }

    /** Names come first, since the lists refer to one another. */
    private Faults enrol(ListTable list) {
        Faults faults = list.faults();
        Table table = new Table(list.mapping(), role -> role.matches(".*(age|cpra|score|dropout|end_value)"), faults);
        table.notices().forEach(reading::notice);
        table.each((row, line) -> {
            PersonCells donor = new PersonCells(list, Field.Whose.DONOR, row, line, faults);
            PersonCells recipient = new PersonCells(list, Field.Whose.RECIPIENT, row, line, faults);
            if (list.whose() == Field.Whose.DONOR) {
                donor.required(Field.DONOR, name -> enrol(name, donor, donorNames, donorRows));
            } else if (list.whose() == Field.Whose.RECIPIENT) {
                recipient.required(Field.RECIPIENT, name -> enrol(name, recipient, recipientNames, recipientRows));
            } else {
                enrolPair(donor, recipient);
            }
        });
        return faults;
    }

    private static String enrol(String written, PersonCells cells, NameSpellings names, Map<String, PersonCells> rows) {
        String name = written.replaceAll("\\s+", " ");
        if (name.length() > LONGEST_NAME) {
            throw new InvalidInputException("a name has up to " + LONGEST_NAME + " characters. Shorten it.");
        }
        String first = names.of(name);
        PersonCells earlier = rows.putIfAbsent(first, cells);
        if (earlier != null) {
            throw new InvalidInputException("'" + name + "' is already on line " + earlier.line
                    + (first.equals(name)
                            ? ". Keep one row."
                            : ", as '" + first + "'. Keep one row, or give the option exact-names."));
        }
        return first;
    }

    /** A recipient has a row for each of their donors. The later ones repeat what the first says of them, or leave it out. */
    private void enrolPair(PersonCells donor, PersonCells recipient) {
        boolean nobody = recipient
                .text(
                        Field.RECIPIENT,
                        name -> isNobody(name) && recipient.content().size() <= 1)
                .orElse(recipient.content().isEmpty());
        Optional<String> partner = nobody
                ? Optional.empty()
                : recipient.required(Field.RECIPIENT, name -> {
                    Optional<String> listed = recipient(name);
                    listed.map(recipientRows::get).ifPresent(first -> requireAgreement(first, recipient));
                    return listed.orElseGet(() -> enrol(name, recipient, recipientNames, recipientRows));
                });
        if (nobody || !donor.content().isEmpty()) {
            donor.required(Field.DONOR, name -> enrol(name, donor, donorNames, donorRows))
                    .ifPresent(name -> sameRow.put(name, partner.orElse("")));
        }
    }

    private static void requireAgreement(PersonCells first, PersonCells later) {
        Map<Integer, String> said = first.content();
        later.content().forEach((column, cell) -> {
            if (!cell.equalsIgnoreCase(said.get(column))) {
                later.fault(
                        column,
                        "it differs from line " + first.line + ", which is of the same recipient. Write them alike.");
            }
        });
        if (!later.absence().equals(first.absence())
                && later.text(Field.STATUS, cell -> cell).isPresent()) {
            throw new InvalidInputException("their status differs from that on line " + first.line
                    + ". For one donor's, add a column donor_status.");
        }
    }

    private boolean isNobody(String cell) {
        return cell.isEmpty() || (!reading.options.exactNames() && NameSpellings.isNobody(cell));
    }

    private void readRecipient(String name, PersonCells cells) {
        Optional<String> absence = cells.absence();
        if (absence.isPresent()) {
            absentRecipients.put(name, "the recipient is " + absence.get());
            return;
        }
        double cutoff = cells.number(Field.MFI_CUTOFF, BigDecimal::doubleValue)
                .orElse(reading.options.rules().mfiCutoff());
        List<Antibody> antibodies = new ArrayList<>();
        cells.each(
                Field.UNACCEPTABLE, (cell, locus) -> antibodies.addAll(nomenclature.antibodies(cell, locus, cutoff)));
        cells.text(Field.CPRA, cell -> sensitisation.addWritten(name, cell));
        Programme.Recipient rules = new Programme.Recipient(
                cells.text(Field.REQUIRED, PeopleColumns::yes).orElse(false),
                cells.number(
                                Field.DROPOUT,
                                chance -> new Programme.Recipient(false, chance.doubleValue(), null).dropout())
                        .orElse(0.0),
                null,
                cells.date(Field.LISTED, this::notAfterTheRun).orElse(null),
                null);
        List<BloodGroup> groups = cells.text(
                        Field.ACCEPTABLE_BLOOD_GROUPS,
                        cell -> NameSpellings.isMissing(cell) ? List.<BloodGroup>of() : BloodGroup.parseAll(cell))
                .orElse(List.of());
        Optional<Double> youngest = cells.age(Field.MIN_DONOR_AGE);
        Optional<Double> oldest = cells.age(Field.MAX_DONOR_AGE);
        Set<String> refused = cells.text(Field.REFUSED_DONORS, this::donorsIn).orElse(Set.of());
        ExchangeOnlyIf onlyIf =
                cells.text(Field.EXCHANGE_ONLY_IF, ExchangeOnlyIf::parse).orElse(ExchangeOnlyIf.YOUNGER);
        long score = cells.number(Field.SCORE, number -> reading.values.value(number, "the score"))
                .orElse(Decimals.ONE);
        cells.person(name, nomenclature, this::useDate)
                .ifPresent(person -> recipients.put(
                        name,
                        new Person.Recipient(
                                person,
                                antibodies,
                                groups,
                                youngest.orElse(null),
                                oldest.orElse(null),
                                refused,
                                onlyIf,
                                score,
                                rules)));
    }

    private LocalDate notAfterTheRun(LocalDate listed) {
        if (listed.isAfter(asOf)) {
            throw new InvalidInputException(
                    listed + " is after the date of the run, " + asOf + ". Correct it, or give --as-of.");
        }
        return listed;
    }

    /** A name that fits nobody may be a slip for a donor who would then be offered. */
    private Set<String> donorsIn(String cell) {
        Set<String> names = new HashSet<>();
        for (String part : donor(cell).isPresent() ? new String[] {cell} : BETWEEN_NAMES.split(cell, -1)) {
            for (String name : donor(part).isPresent() ? new String[] {part} : part.split("\\s+", -1)) {
                if (donor(name).isEmpty() && !NameSpellings.mayBeMissing(name)) {
                    throw new InvalidInputException("there is no donor '" + name + "'. "
                            + Spelling.hint(name, donorRows.keySet(), "Correct the name.")
                            + " If they have left, remove it, or list them as withdrawn.");
                }
                donor(name).ifPresent(names::add);
            }
        }
        return names;
    }

    Optional<String> recipient(String written) {
        return recipientNames.find(written).filter(recipientRows::containsKey);
    }

    Optional<String> donor(String written) {
        return donorNames.find(written).filter(donorRows::containsKey);
    }

    private void readDonor(String name, PersonCells cells) {
        Optional<String> absence = cells.absence().map(status -> "the donor is " + status);
        String partner = absence.isPresent() || sameRow.containsKey(name)
                ? sameRow.getOrDefault(name, "")
                : cells.text(Field.PAIRED_WITH, this::partner).orElse("");
        // A paired donor gives only so that their recipient receives.
        absence = absence.or(() -> Optional.ofNullable(absentRecipients.get(partner))
                .map(reason -> reason.replace("the recipient", "the donor's own recipient")));
        if (absence.isPresent()) {
            absentDonors.put(name, absence.get());
            return;
        }
        Long endValue = cells.number(Field.END_VALUE, number -> Decimals.scaled(number, "end_value"))
                .orElse(null);
        cells.person(name, nomenclature, this::useDate)
                .ifPresent(person ->
                        donors.put(name, new Person.Donor(person, partner.isEmpty() ? null : partner, endValue)));
    }

    private String partner(String written) {
        return recipient(written)
                .or(() -> Optional.of("").filter(nobody -> isNobody(written)))
                .orElseThrow(() -> new InvalidInputException("there is no recipient '" + written + "'. "
                        + Spelling.hint(
                                written,
                                recipientRows.keySet(),
                                "Add them to the recipients, or leave the cell empty for an altruist.")));
    }
}
