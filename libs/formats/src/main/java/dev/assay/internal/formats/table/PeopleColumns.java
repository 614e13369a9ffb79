package dev.assay.internal.formats.table;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Programme;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The columns of a kidney table that speak of people, and not of the row's arc. Rows may repeat a value, or leave it out. */
public final class PeopleColumns {
    private static final List<String> CENTRE = List.of("centre", "center", "country");
    private static final List<String> REQUIRED = List.of("required", "require");
    private static final String AGE = "age";
    private static final String END_VALUE = "end_value";
    private static final String DROPOUT = "dropout";

    /** A column's values by whom they are of, or the first line on which two disagree. */
    private static final class Values {
        final Map<String, String> byName = new HashMap<>();
        final Map<String, Integer> lines = new HashMap<>();
        int clash;

        void put(String name, String value, int line) {
            if (!name.isEmpty() && !value.isEmpty()) {
                clash = clash == 0
                                && !byName.computeIfAbsent(name, unused -> value)
                                        .equals(value)
                        ? line
                        : clash;
                lines.putIfAbsent(name, line);
            }
        }
    }

    private final Reading reading;
    private final Map<String, Values> ofDonor = new HashMap<>();
    private final Map<String, Values> ofPair = new HashMap<>();
    private final Map<String, Values> ofRecipient = new HashMap<>();
    private final Set<String> altruists = new HashSet<>();

    /** Tables could always have such columns for their own use. So one that cannot be read is a fault only once a rule is given. */
    private final boolean strict;

    public PeopleColumns(Reading reading, boolean strict) {
        this.reading = reading;
        this.strict = strict;
    }

    public static boolean knows(String column) {
        return names().anyMatch(column::equals);
    }

    private static Stream<String> names() {
        return Stream.of(CENTRE, REQUIRED, List.of(AGE, END_VALUE, DROPOUT)).flatMap(List::stream);
    }

    /** The row's donor, whom they are paired with, and its recipient. Any may be empty. */
    public void take(Table table, Table.Row row, int line, String donor, String partner, String recipient) {
        if (partner.isEmpty()) {
            altruists.add(donor);
        }
        names().filter(table::has)
                .filter(column -> strict || row.isUsable(column))
                .forEach(column -> {
                    String value =
                            CENTRE.contains(column) || REQUIRED.contains(column) ? row.text(column) : row.plain(column);
                    values(ofDonor, column).put(donor, value, line);
                    values(ofPair, column).put(partner, value, line);
                    values(ofRecipient, column).put(recipient.isEmpty() ? partner : recipient, value, line);
                });
    }

    private static Values values(Map<String, Values> side, String column) {
        return side.computeIfAbsent(column, unused -> new Values());
    }

    public Programme programme() {
        String centre = CENTRE.stream().filter(ofDonor::containsKey).findFirst().orElse(CENTRE.get(0));
        String required =
                REQUIRED.stream().filter(ofDonor::containsKey).findFirst().orElse(REQUIRED.get(0));
        Map<String, Double> ages = read(
                AGE,
                strict,
                text -> requireNonNull(
                        new Programme.Donor(Decimals.number(text, AGE).doubleValue(), null, null).age()),
                List.of(ofDonor));
        Map<String, Long> ends = read(END_VALUE, true, text -> Decimals.parse(text, END_VALUE), List.of(ofDonor));
        Map<String, Double> dropouts = read(
                DROPOUT,
                true,
                text -> new Programme.Recipient(
                                false, Decimals.number(text, DROPOUT).doubleValue(), null)
                        .dropout(),
                List.of(ofPair, ofRecipient));
        Map<String, Boolean> wanted = read(required, true, PeopleColumns::yes, List.of(ofRecipient, ofPair));
        Map<String, String> centres = read(centre, strict, text -> text, List.of(ofPair, ofRecipient));
        Map<String, String> own = values(ofPair, centre).clash == 0 ? values(ofDonor, centre).byName : Map.of();
        return new Programme(
                List.of(),
                Stream.of(ages, ends, own)
                        .flatMap(known -> known.keySet().stream())
                        .distinct()
                        .collect(Collectors.toMap(
                                name -> name,
                                name -> new Programme.Donor(
                                        ages.get(name),
                                        altruists.contains(name) ? own.get(name) : null,
                                        ends.get(name)))),
                Stream.of(dropouts, wanted, centres)
                        .flatMap(known -> known.keySet().stream())
                        .distinct()
                        .collect(Collectors.toMap(
                                name -> name,
                                name -> new Programme.Recipient(
                                        wanted.getOrDefault(name, false),
                                        dropouts.getOrDefault(name, 0.0),
                                        centres.get(name)))),
                false,
                Map.of());
    }

    /** As of the first of these sides for which the rows agree. */
    private <T> Map<String, T> read(
            String column, boolean needed, Function<String, T> parser, List<Map<String, Values>> sides) {
        Values usual = values(sides.get(0), column);
        Values agreeing = sides.stream()
                .map(side -> values(side, column))
                .filter(values -> values.clash == 0)
                .findFirst()
                .orElseGet(Values::new);
        Map<String, T> read = new HashMap<>();
        if (usual.clash > 0 && agreeing.byName.isEmpty() && needed) {
            reading.faults.add(
                    usual.clash,
                    "'" + column + "' differs from an earlier row of the same person. Give one value for each.");
        } else if (usual.clash > 0 && needed) {
            reading.notice("The column " + column + " is taken to be of each row's "
                    + (sides.get(0).equals(ofPair) ? "recipient" : "donor's pair")
                    + ", since only so do its rows agree.");
        }
        agreeing.byName.forEach((name, text) -> {
            try {
                read.put(name, parser.apply(text));
            } catch (InvalidInputException e) {
                if (needed) {
                    reading.faults.add(requireNonNull(agreeing.lines.get(name)), String.valueOf(e.getMessage()));
                }
            }
        });
        return read;
    }

    public static boolean yes(String text) {
        if (!text.matches("(?i)yes|y|true|1|x|no|n|false|0")) {
            throw new InvalidInputException("required (" + text + ") must be yes or no.");
        }
        return text.matches("(?i)yes|y|true|1|x");
    }
}
