package dev.assay.internal.planner.console;

import dev.assay.internal.contract.programme.Listing;
import dev.assay.internal.formats.lists.Listings;
import dev.assay.internal.formats.table.GivenRoles;
import dev.assay.internal.formats.table.Mapping;
import dev.assay.internal.formats.table.Sheet;
import dev.assay.internal.formats.table.TableTop;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.InvalidInputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The top of an uploaded table, with what each column is taken for and a choice of role. */
public record TableChoice(String title, List<Column> columns, List<List<String>> rows) {
    /**
     * One column.
     *
     * @param label its name in the mapping
     * @param given the role that the user has chosen, if any
     * @param understood the role that it was read with, if the file could be read
     * @param repeats whether an earlier table has this heading, and so has the choice for both
     */
    public record Column(String heading, String label, String given, String understood, boolean repeats) {}

    static final List<String> ITEM_ROLES = List.of(
            "left",
            "right",
            "from",
            "to",
            "id",
            "value",
            "low",
            "p",
            "mean",
            "sd",
            "cost",
            "known",
            "uses",
            "allowed",
            "forbidden",
            "names",
            "scores",
            "capacity");
    static final List<String> ARC_ROLES = List.of(
            "donor",
            "recipient",
            "paired_with",
            "id",
            "value",
            "p",
            "cpra",
            "cost",
            "known",
            "centre",
            "age",
            "required",
            "allowed",
            "forbidden");
    static final List<String> LIST_ROLES = Stream.of(
                    List.of("id", Listing.DONOR, Listing.RECIPIENT),
                    Listings.roles(Listing.DONOR),
                    Listings.roles(Listing.RECIPIENT),
                    List.of("donor_blood_group", "donor_hla", "donor_age", "recipient_blood_group", "recipient_age"))
            .flatMap(List::stream)
            .distinct()
            .toList();

    private static final int ROWS = 4;
    private static final int MOST_COLUMNS = 60;

    /** A file that cannot be shown is left out, since the reading reports its fault. */
    static List<TableChoice> of(List<Input> files, GivenRoles given, GivenRoles understood) {
        List<TableChoice> tables = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Input file : files) {
            for (TableTop top : tops(file)) {
                Mapping header = top.asHeader();
                List<String> headings = shown(top.header());
                tables.add(new TableChoice(
                        file.name()
                                + (header.sheet().name().isEmpty()
                                        ? ""
                                        : ", " + header.sheet().name()),
                        IntStream.range(0, headings.size())
                                .mapToObj(column -> new Column(
                                        headings.get(column),
                                        header.label(column),
                                        given.of(header.label(column)).orElse(""),
                                        understood.of(header.label(column)).orElse(""),
                                        !seen.add(GivenRoles.key(header.label(column)))))
                                .toList(),
                        top.rows().stream().limit(ROWS).map(TableChoice::shown).toList()));
            }
        }
        return tables;
    }

    private static List<TableTop> tops(Input file) {
        try {
            return file.mayBeTable() && !Listings.isReference(file) ? TableTop.ofEachSheet(file) : List.of();
        } catch (InvalidInputException e) {
            return List.of();
        }
    }

    private static List<String> shown(List<String> cells) {
        return cells.stream()
                .limit(MOST_COLUMNS)
                .map(cell -> cell.equals(Sheet.UNUSABLE) ? "?" : cell.replace(Sheet.UNUSABLE, ""))
                .toList();
    }
}
