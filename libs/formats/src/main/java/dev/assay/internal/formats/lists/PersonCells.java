package dev.assay.internal.formats.lists;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.formats.hla.Locus;
import dev.assay.internal.formats.hla.Nomenclature;
import dev.assay.internal.formats.hla.Typing;
import dev.assay.internal.formats.hla.TypingCells;
import dev.assay.internal.formats.read.NameSpellings;
import dev.assay.internal.formats.table.Sheet;
import dev.assay.internal.formats.table.Table;
import dev.assay.internal.formats.text.Faults;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.Programme;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The cells of one row that are about one person. A fault is noted with its column, and reading goes on. */
final class PersonCells {
    private static final List<Field> DEMOGRAPHICS =
            List.of(Field.SPECIMEN, Field.FAMILY_NAME, Field.GIVEN_NAME, Field.SEX);
    private static final Pattern OUT = Pattern.compile("inactive|on hold|transplanted|withdrawn");

    final int line;
    private final ListTable list;
    private final Field.Whose side;
    private final Table.Row row;
    private final Faults faults;

    PersonCells(ListTable list, Field.Whose side, Table.Row row, int line, Faults faults) {
        this.list = list;
        this.side = side;
        this.row = row;
        this.line = line;
        this.faults = faults;
    }

    private IntStream columns(Predicate<ListRole> wanted) {
        return list.roles().entrySet().stream()
                .filter(column -> column.getValue().of(side).filter(wanted).isPresent())
                .mapToInt(Map.Entry::getKey);
    }

    private IntStream filled(Field field) {
        return columns(role -> role.field() == field).filter(column -> !row.isEmpty(column));
    }

    /** What the row says of this person alone, by column. */
    Map<Integer, String> content() {
        return columns(role -> true)
                .filter(column -> !row.isEmpty(column) && !NameSpellings.isMissing(row.raw(column)))
                .filter(column -> requireNonNull(list.roles().get(column)).whose() == side)
                .boxed()
                .collect(Collectors.toMap(column -> column, row::raw, (first, second) -> first, TreeMap::new));
    }

    /** By role, with dates and numbers in their plain forms. Of somebody who takes no part, a cell that cannot be read is kept as it is. */
    Map<String, List<String>> plainCells() {
        Map<String, List<String>> cells = new TreeMap<>();
        for (int column : columns(role -> role.field() != Field.DONOR && role.field() != Field.RECIPIENT)
                .filter(each -> !row.isEmpty(each))
                .toArray()) {
            ListRole role = requireNonNull(list.roles().get(column));
            cells.computeIfAbsent(role.label(false), unused -> new ArrayList<>())
                    .add(plain(role.field(), column));
        }
        return cells;
    }

    private String plain(Field field, int column) {
        try {
            return switch (field) {
                case LISTED, BIRTH_DATE ->
                    LocalDate.ofInstant(row.date(column), ZoneOffset.UTC).toString();
                case AGE, END_VALUE, SCORE, DROPOUT, MFI_CUTOFF, MAX_DONOR_AGE, MIN_DONOR_AGE -> row.plain(column);
                case BLOOD_GROUP -> BloodGroup.parse(row.text(column)).toString();
                default -> row.text(column);
            };
        } catch (InvalidInputException e) {
            return row.raw(column).replace(Sheet.UNUSABLE, "");
        }
    }

    /** Whether one status stands for both people of the row. */
    boolean sharesStatus() {
        return columns(role -> role.field() == Field.STATUS)
                .anyMatch(column -> requireNonNull(list.roles().get(column)).whose() == Field.Whose.EITHER);
    }

    void fault(int column, String message) {
        faults.add(line, list.mapping().place(column), message);
    }

    private <T> Optional<T> at(int column, IntFunction<T> reader) {
        try {
            return Optional.ofNullable(reader.apply(column));
        } catch (InvalidInputException e) {
            fault(column, String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    /** Empty if the cell is, or is faulty. */
    <T> Optional<T> text(Field field, Function<String, T> parser) {
        return filled(field)
                .boxed()
                .findFirst()
                .flatMap(column -> at(column, unused -> parser.apply(row.text(column))));
    }

    <T> Optional<T> required(Field field, Function<String, T> parser) {
        if (filled(field).findAny().isEmpty()) {
            columns(role -> role.field() == field)
                    .forEach(column -> fault(column, "the cell is empty. Fill it in, or remove the row."));
        }
        return text(field, parser);
    }

    /** A mark like NA stands for no value. */
    private <T> Optional<T> stated(Field field, IntFunction<T> reader) {
        return filled(field)
                .filter(column -> !NameSpellings.mayBeMissing(row.raw(column)))
                .boxed()
                .findFirst()
                .flatMap(column -> at(column, reader));
    }

    <T> Optional<T> number(Field field, Function<BigDecimal, T> parser) {
        return stated(field, column -> parser.apply(Decimals.number(row.plain(column), field.label())));
    }

    Optional<Double> age(Field field) {
        return number(field, years -> requireNonNull(new Programme.Donor(years.doubleValue(), null, null).age()));
    }

    <T> Optional<T> date(Field field, Function<LocalDate, T> parser) {
        return stated(field, column -> parser.apply(LocalDate.ofInstant(row.date(column), ZoneOffset.UTC)));
    }

    /** Each cell of a field that runs over several columns, with its column's locus. */
    void each(Field field, BiConsumer<String, @Nullable Locus> reader) {
        filled(field)
                .forEach(column -> at(column, unused -> {
                    reader.accept(
                            row.text(column),
                            requireNonNull(list.roles().get(column)).locus());
                    return true;
                }));
    }

    /** The status that keeps them out, if they have one. */
    Optional<String> absence() {
        return text(Field.STATUS, cell -> {
                    String status = cell.toLowerCase(Locale.ROOT).replaceAll("[\\s\\p{Z}_-]+", " ");
                    if (!status.equals("active") && !OUT.matcher(status).matches()) {
                        throw new InvalidInputException("the status '" + cell
                                + "' is unknown. Write active, inactive, on hold, transplanted or withdrawn.");
                    }
                    return status;
                })
                .filter(status -> !status.equals("active"));
    }

    /** A donor's age, where it is not given, follows from their birth date. */
    Optional<Person> person(String name, Nomenclature nomenclature, Supplier<LocalDate> asOf) {
        TypingCells typed = nomenclature.typing();
        each(Field.HLA, typed::add);
        Optional<Typing> typing = at(filled(Field.HLA).findFirst().orElse(0), unused -> typed.finish());
        Optional<Double> age = age(Field.AGE).or(() -> side == Field.Whose.DONOR ? ageByBirth(asOf) : Optional.empty());
        String centre = text(Field.CENTRE, cell -> cell).orElse(null);
        Map<String, String> identifiers = identifiers();
        return required(Field.BLOOD_GROUP, BloodGroup::parse)
                .flatMap(group -> typing.map(
                        found -> new Person(name, line, group, found, age.orElse(null), centre, identifiers)));
    }

    private Optional<Double> ageByBirth(Supplier<LocalDate> asOf) {
        return birthDate()
                .map(born -> (double) ChronoUnit.YEARS.between(born, asOf.get()))
                .filter(Programme.Donor::isAge);
    }

    /** One that cannot be read goes to the lab as it is written, and gives no age. */
    private Optional<LocalDate> birthDate() {
        try {
            return filled(Field.BIRTH_DATE)
                    .mapToObj(row::date)
                    .findFirst()
                    .map(day -> LocalDate.ofInstant(day, ZoneOffset.UTC));
        } catch (InvalidInputException e) {
            return Optional.empty();
        }
    }

    private Map<String, String> identifiers() {
        Map<String, String> identifiers = new HashMap<>();
        String prefix = side.label() + "-";
        identify(identifiers, Field.LAB_ID, role -> side.label());
        DEMOGRAPHICS.forEach(field ->
                identify(identifiers, field, role -> prefix + field.label().replace('_', '-')));
        identify(identifiers, Field.IDENTIFIER, role -> prefix + role.detail());
        birthDate()
                .ifPresentOrElse(
                        born -> identifiers.put(prefix + "birth-date", born.toString()),
                        () -> identify(identifiers, Field.BIRTH_DATE, role -> prefix + "birth-date"));
        return identifiers;
    }

    /** A name may be wrapped in its cell. */
    private void identify(Map<String, String> identifiers, Field field, Function<ListRole, String> key) {
        filled(field)
                .forEach(column -> at(column, unused -> {
                    String kind = key.apply(requireNonNull(list.roles().get(column)));
                    String value = row.text(column).replaceAll("\\s+", " ");
                    if (!Item.wellFormed(Map.entry(kind, value))) {
                        throw new InvalidInputException(
                                "an identifier is named by one word, and has up to 200 characters. Correct it.");
                    }
                    return identifiers.put(kind, value);
                }));
    }
}
