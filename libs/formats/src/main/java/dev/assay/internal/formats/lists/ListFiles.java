package dev.assay.internal.formats.lists;

import dev.assay.internal.formats.hla.WhoFile;
import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.formats.table.Columns;
import dev.assay.internal.formats.table.GivenRoles;
import dev.assay.internal.formats.table.Headers;
import dev.assay.internal.formats.table.Mapping;
import dev.assay.internal.formats.table.Numbers;
import dev.assay.internal.formats.table.Sheet;
import dev.assay.internal.formats.table.UndecidedException;
import dev.assay.internal.formats.table.Xlsx;
import dev.assay.internal.formats.text.Faults;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.InvalidInputException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The tables that a pool's lists came as, sorted by what they hold. Every column and sheet has a role, or the user's ignore. */
final class ListFiles {
    static final Columns SPLITS =
            new Columns(List.of(List.of("broad", "split")), List.of(), Map.of("splits", "split"), Set.of());

    final List<ListTable> lists = new ArrayList<>();
    final List<Input> reference = new ArrayList<>();
    final List<Map.Entry<Input, Sheet>> splits = new ArrayList<>();

    private final List<Map.Entry<Input, Sheet>> others = new ArrayList<>();
    private final List<String> ignoredSheets = new ArrayList<>();
    private final GivenRoles given;

    ListFiles(Reading reading) {
        given = new GivenRoles(reading.options.columns());
        given.roles().stream()
                .filter(role ->
                        !role.equals(Mapping.IGNORE) && ListRole.of(role).isEmpty())
                .findFirst()
                .ifPresent(role -> {
                    throw new InvalidInputException("columns gives the role '" + role
                            + "', which no list of people has. docs/programmes.md lists the roles.");
                });
        for (Input input : reading.input.tables()) {
            if (WhoFile.of(input).isPresent()) {
                reference.add(input);
            } else if (Xlsx.recognises(input)) {
                Headers.sheets(input).stream()
                        .filter(sheet -> given.of(label(sheet)).isEmpty()
                                || !ignoredSheets.add(Mapping.IGNORE + "=" + label(sheet)))
                        .forEach(sheet -> sort(input, List.of(sheet)));
            } else {
                sort(input, Headers.sheets(input));
            }
        }
        check(reading);
    }

    private static String label(Sheet sheet) {
        return "sheet " + GivenRoles.plain(sheet.name());
    }

    private void sort(Input input, List<Sheet> ways) {
        Optional<ListTable> list = ListTable.find(input, ways, given);
        boolean workbook = Xlsx.recognises(input);
        if (list.isPresent()
                && (!workbook || list.get().has(Field.BLOOD_GROUP) || list.get().has(Field.HLA))) {
            lists.add(list.get().settled(given));
        } else if (Headers.has(input, ways, SPLITS)) {
            splits.add(Map.entry(
                    input, Headers.find(input, ways, SPLITS, new Faults(input)).sheet()));
        } else if (workbook) {
            others.add(Map.entry(input, ways.get(0)));
        } else {
            throw new Faults(input).fatal(0, "it has no header of a list. " + needs());
        }
    }

    static String needs() {
        return "Donors need the columns donor,paired_with,blood_group,hla, and recipients recipient,blood_group,unacceptable. "
                + "Name your own with --columns, like 'donor=Name,blood_group=Group'.";
    }

    private void check(Reading reading) {
        lists.forEach(list -> given.found(list.mapping()));
        given.missing().ifPresent(name -> {
            throw reading.faults.fatal(0, "the option columns names '" + name + "', but no list has such a column.");
        });
        lists.forEach(list -> reading.mappedBy(list.pairs()));
        reading.mappedBy(ignoredSheets);
        List<String> faults = new ArrayList<>();
        Set<String> ignorable = new LinkedHashSet<>();
        for (ListTable list : lists) {
            Faults own = list.faults();
            Mapping mapping = list.mapping();
            for (int column : mapping.columnsWith(String::isEmpty)) {
                own.add(
                        mapping.line(),
                        mapping.place(column)
                                + (mapping.headings().get(column).isEmpty()
                                        ? " holds something, but has no heading."
                                        : " has no role."));
                ignorable.add(Mapping.IGNORE + "=" + mapping.label(column));
            }
            list.check(own);
            faults.addAll(own.found());
        }
        if (!ignorable.isEmpty()) {
            faults.add(
                    "A column could bar a transplant, so each needs a role, such as status or donor_hla. docs/programmes.md lists them. "
                            + "If these do not matter, add " + GivenRoles.option(List.copyOf(ignorable)));
        }
        if (!faults.isEmpty()) {
            throw new UndecidedException(String.join("\n", faults), List.copyOf(ignorable));
        }
        for (Field.Whose side : List.of(Field.Whose.DONOR, Field.Whose.RECIPIENT)) {
            long count = lists.stream()
                    .filter(list -> list.whose() == side || list.whose() == Field.Whose.EITHER)
                    .count();
            if (count == 0) {
                throw reading.faults.fatal(
                        0,
                        "there is no list of " + side.label()
                                + "s. Give each list as a sheet or a file of its own: on the command line, the recipients with --recipients. "
                                + needs());
            }
        }
    }

    /** A sheet that is no list, but names somebody who is in one, may say something that bars a transplant. */
    void requireOtherSheetsToNameNobody(Predicate<String> isPerson) {
        for (Map.Entry<Input, Sheet> other : others) {
            Faults faults = new Faults(other.getKey(), other.getValue().name());
            boolean headed = Headers.candidates(other.getKey(), other.getValue()).stream()
                    .flatMap(header -> ListTable.named(header, given).values().stream())
                    .anyMatch(role ->
                            Set.of(Field.DONOR, Field.RECIPIENT, Field.ID).contains(role.field()));
            other.getValue().each(faults, (cells, line) -> {
                // Under a heading like theirs, even a number may be a name.
                cells.stream()
                        .filter(cell -> isPerson.test(cell) && (headed || !Numbers.isNumber(cell)))
                        .findFirst()
                        .ifPresent(name -> {
                            throw faults.fatal(
                                    line,
                                    "the sheet names '" + name + "', but is no list that Assay can read. "
                                            + "Move what it says into the lists. If it does not matter, add "
                                            + GivenRoles.option(
                                                    List.of(Mapping.IGNORE + "=" + label(other.getValue()))));
                        });
                return true;
            });
        }
    }
}
