package dev.assay.internal.formats.table;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.model.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The first step of reading a table of items: it proposes a role for every column and row, or asks the user for those that are open. */
final class ItemMapping {
    private final Reading reading;
    private final Columns columns;
    private final GivenRoles given;
    private final OpenQuestions questions;

    private ItemMapping(Reading reading, Columns columns) {
        this.reading = reading;
        this.columns = columns;
        given = new GivenRoles(reading.options.columns());
        questions = new OpenQuestions(reading.faults);
        for (String written : given.roles()) {
            String role = columns.canonical(written);
            if (role.endsWith(":")
                    || !(columns.knows(role)
                            || PeopleColumns.knows(role)
                            || Marks.isMark(role)
                            || MatrixMapping.ROLES.contains(written)
                            || Set.of("uses", Mapping.IGNORE, GivenRoles.IGNORE_ROW, GivenRoles.ITEM_ROW)
                                    .contains(written))) {
                throw new InvalidInputException("columns gives the role '" + written
                        + "', which no table has. docs/formats.md lists the roles.");
            }
        }
    }

    /** Empty if the file has no header that fits, and no shape that says what it is. */
    static Optional<Mapping> propose(Reading reading, Columns columns) {
        ItemMapping proposal = new ItemMapping(reading, columns);
        Optional<Mapping> mapping = proposal.find(Headers.sheets(reading.input));
        proposal.questions.refuseIfAny();
        reading.mappedBy(proposal.given.pairs(GivenRoles.ITEM_ROW::equals));
        return mapping;
    }

    private ColumnRoles roles(Mapping header) {
        return new ColumnRoles(reading, columns, given, header);
    }

    private Optional<Mapping> find(List<Sheet> sheets) {
        Optional<Mapping> named = Headers.best(
                reading.input, sheets, columns, header -> roles(header).mapping(), reading.faults);
        if (named.isPresent()) {
            return Optional.of(complete(roles(named.get()).complete().mapping()));
        }
        return TableTop.all(reading.input, sheets).stream().findFirst().flatMap(top -> {
            requireGivenColumns(top.asHeader());
            return MatrixMapping.propose(top, reading, given, questions)
                    .or(() -> Optional.of(roles(top.asHeader())
                                    .takeByPlace(top)
                                    .complete()
                                    .mapping())
                            .filter(mapping ->
                                    !columns.shapesOf(mapping.roles()).isEmpty())
                            .map(this::complete));
        });
    }

    private void requireGivenColumns(Mapping header) {
        given.found(header);
        given.missing().ifPresent(name -> {
            throw reading.faults.fatal(
                    header.line(),
                    "the option columns names '" + name + "', but the columns are "
                            + String.join(", ", header.headings()) + ".");
        });
    }

    /** The roles that name an item, or its two ends. */
    static List<String> names(Mapping mapping) {
        return Stream.of(List.of("donor", "recipient"), List.of("left", "right"), List.of("from", "to"))
                .filter(mapping.roles()::containsAll)
                .findFirst()
                .orElse(List.of("id"));
    }

    private Mapping complete(Mapping header) {
        requireGivenColumns(header);
        Headers.check(header, columns, reading.faults);
        Mapping mapping = header.ignoring(
                ExtraLines.of(reading, new Table(header, columns, reading.faults), names(header), given, questions));
        // In a text, a cell past the header is more often half of a decimal number, and is refused as that.
        mapping = mapping.sheet().numerals() == Sheet.Numerals.MACHINE ? mapping.overAllCells(reading.faults) : mapping;
        boolean kidney = mapping.roles().contains("donor");
        boolean valued = mapping.roles().contains("high");
        List<String> roles = new ArrayList<>(mapping.roles());
        boolean normal = roles.containsAll(List.of("mean", "sd")) && !kidney;
        Predicate<String> used = role -> role.matches("mean|sd")
                ? normal
                : (role.matches("paired_with|cpra") || PeopleColumns.knows(role))
                        ? kidney
                        : (columns.knows(role) || Marks.isMark(role));
        int[] open = mapping.columnsWith(role -> !role.equals(Mapping.IGNORE) && !used.test(role));
        Map<Integer, ColumnContent> contents = ColumnContent.of(mapping, open, reading.faults);
        // The option unit says that the one column which could be the value does not count.
        boolean unit = reading.options.unit()
                && !valued
                && contents.values().stream()
                                .filter(ColumnContent::holdsNumbers)
                                .count()
                        == 1;
        for (int column : open) {
            ColumnContent content = requireNonNull(contents.get(column));
            // What a formula has made a value of counts through that.
            boolean counted = Arrays.stream(header.columnsWith(used))
                    .anyMatch(formulas -> header.sheet().worksFrom(formulas, column));
            if (!counted
                    && content.needsDecision(mapping.headings().get(column))
                    && !(unit && content.holdsNumbers() && !content.holdsMarks())) {
                questions.column(mapping, column, content, valued);
            }
            roles.set(column, Mapping.IGNORE);
        }
        Mapping whole = mapping.with(roles);
        reading.mappedBy(whole.pairs(role -> role.equals("high") && !roles.contains("low") ? "value" : role));
        return whole;
    }
}
