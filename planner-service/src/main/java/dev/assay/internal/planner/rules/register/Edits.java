package dev.assay.internal.planner.rules.register;

import dev.assay.internal.contract.http.Selection;
import dev.assay.internal.contract.programme.Listing;
import dev.assay.internal.formats.lists.Listings;
import dev.assay.internal.formats.text.Lines;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.planner.rules.Pseudonym;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** One person's cells, as they are typed by hand. */
public final class Edits {
    private Edits() {}

    /** Their listing as an upload with these cells would give it. A role that is not named stays as it is. */
    public static Listing apply(ProgrammeRecord record, Roster.Change last, Map<String, List<String>> cells) {
        Listing typed = last.listing();
        if (Pseudonym.isIn(typed.name())) {
            throw new InvalidInputException("Somebody who has been erased cannot be edited.");
        }
        for (Map.Entry<String, List<String>> cell : cells.entrySet()) {
            if (!typed.cells().containsKey(cell.getKey())
                    && !Listings.roles(typed.side()).contains(cell.getKey())) {
                throw new InvalidInputException("A " + typed.side() + " has no '" + cell.getKey() + "'. Use one of: "
                        + String.join(", ", Listings.roles(typed.side())) + ".");
            }
            typed = typed.with(
                    cell.getKey(),
                    Selection.names(cell.getValue()).stream().map(Lines::clean).toList());
        }
        Listing edited = typed;
        // Beside percentages, a bare cPRA of 1 or less could be a share or a percentage.
        if (edited.cell(Listing.CPRA).matches("0?[.,]\\d*[1-9]\\d*|1")) {
            throw new InvalidInputException("The cPRA (" + edited.cell(Listing.CPRA)
                    + ") could be a share or a percentage. Write it like 85%.");
        }
        List<Listing> lists = record.roster().latest().stream()
                .map(Roster.Change::listing)
                .map(person -> person.title().equals(edited.title())
                        ? edited
                        : person.name().equals(edited.cell(Listing.PAIRED_WITH))
                                        && !person.gives()
                                        && !Pseudonym.isIn(person.name())
                                        && record.census()
                                                .takesPart(record.roster()
                                                        .last(person.title())
                                                        .orElseThrow())
                                ? person
                                : person.with(Listing.STATUS, "withdrawn"))
                .toList();
        return new Listings(lists, record.tables(), List.of())
                .checked(record.options().with(Catalogue.AS_OF, LocalDate.of(2999, 1, 1))).stream()
                        .filter(person -> person.title().equals(edited.title()))
                        .findFirst()
                        .orElseThrow();
    }

    /** Whether the arc with this id is theirs. */
    public static boolean isOf(Listing person, String arc) {
        return person.gives() ? arc.startsWith(person.name() + ">") : arc.endsWith(">" + person.name());
    }
}
