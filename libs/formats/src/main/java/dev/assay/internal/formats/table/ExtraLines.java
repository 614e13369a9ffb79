package dev.assay.internal.formats.table;

import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.formats.text.Limits;
import dev.assay.internal.formats.text.Lines;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Proposes which rows of a table of items are sums or notes. Where a row could be an item too, it asks. */
final class ExtraLines {
    private static final Pattern TOTAL =
            Pattern.compile("(?i)((grand|sub)[ -]?)?(totals?|sum|average|mean)( ?\\(.*\\))?:?");
    private static final Pattern NOTE = Pattern.compile("(?s)(\\p{L}+:|[*#†]) .*|(\\S+ ){4,}.*|[^\\p{L}\\p{N}]+");

    private final Table table;
    private final GivenRoles given;
    private final OpenQuestions questions;
    private final int[] names;
    private final int[] amounts;
    private final boolean exact;
    private final Sums sums;
    private final SortedMap<Integer, String> ignored = new TreeMap<>();
    private boolean allNamed = true;
    private int lastItem;

    private ExtraLines(
            Reading reading, Table table, List<String> nameRoles, GivenRoles given, OpenQuestions questions) {
        this.table = table;
        this.given = given;
        this.questions = questions;
        exact = reading.options.exactNames();
        names = nameRoles.stream().mapToInt(table::indexOf).toArray();
        amounts = table.mapping().columnsWith(role -> role.matches("high|low") || role.startsWith(ColumnRoles.USES));
        sums = new Sums(amounts.length, Arrays.binarySearch(amounts, table.indexOf("high")));
    }

    /** By line, with the name that the option columns has for each. */
    static SortedMap<Integer, String> of(
            Reading reading, Table table, List<String> nameRoles, GivenRoles given, OpenQuestions questions) {
        ExtraLines lines = new ExtraLines(reading, table, nameRoles, given, questions);
        table.mapping().sheet().each(reading.faults, (cells, line) -> {
            if (table.mapping().reads(cells, line)) {
                reading.faults.orFatal(0, () -> Limits.count(lines.sums.count(), Limits.ITEMS, "items"));
                lines.take(table.row(cells), line);
            }
            return true;
        });
        if (!lines.exact) {
            lines.sums.atTheEdges(
                    lines.names.length == 1, (line, label) -> lines.ask(line, label, "is the sum of the others"));
            lines.sums.throughout(lines::margin);
        }
        return lines.ignored;
    }

    static boolean isTotal(String name) {
        return name.length() < 40 && TOTAL.matcher(name).matches();
    }

    private void take(Table.Row row, int line) {
        List<String> ends = Arrays.stream(names).mapToObj(row::raw).toList();
        List<String> named = ends.contains("")
                ? ends.stream().filter(name -> !name.isEmpty()).toList()
                : ends;
        String label = String.join(" ", named.isEmpty() ? row.filled() : named);
        Optional<String> decided = given.ofRow(label, ends);
        double[] numbers = Arrays.stream(amounts).mapToDouble(row::approximate).toArray();
        if (decided.equals(Optional.of(GivenRoles.IGNORE_ROW))
                || (decided.isEmpty() && !exact && isExtra(row, named, numbers, label, line))) {
            ignored.put(line, label);
            sums.endRun();
        } else if (!label.equalsIgnoreCase(ColumnRoles.CAPACITY)) {
            sums.add(line, decided.isEmpty() ? label : "", ends, numbers);
            allNamed &= !named.isEmpty();
            lastItem = line;
        }
    }

    private boolean isExtra(Table.Row row, List<String> named, double[] numbers, String label, int line) {
        if (label.equalsIgnoreCase(ColumnRoles.CAPACITY)) {
            return false;
        }
        boolean blank = Arrays.stream(numbers).allMatch(Double::isNaN);
        boolean titled = !named.isEmpty()
                ? named.stream().allMatch(ExtraLines::isTotal)
                : row.filled().stream().anyMatch(ExtraLines::isTotal);
        if (blank) {
            return titled || isNote(row.filled(), label, line);
        }
        if (Arrays.stream(amounts)
                .allMatch(
                        column -> row.isEmpty(column) || table.mapping().sheet().sumsItsColumn(line, column))) {
            return true;
        }
        // A donor alone still says whom they are paired with.
        boolean nameless = named.isEmpty() ? allNamed : named.size() < names.length && !table.has("donor");
        if (titled || nameless) {
            boolean adds = sums.restates(numbers, titled ? 1 : 2, true);
            return adds
                    || (titled
                            && (names.length > 1
                                    || ask(line, label, "looks like a sum, but is not that of the rows above")));
        }
        return names.length == 1 && isAskedAbout(numbers, label, line);
    }

    /** Of a named row of a packing. One that uses nothing is in every plan, so it matters if it is no item. */
    private boolean isAskedAbout(double[] numbers, String label, int line) {
        if (sums.isTelling(numbers) && sums.restates(numbers, 2, false)) {
            return ask(line, label, "is the sum of the rows above");
        }
        return line > lastItem + 1
                && sums.usesNothingUnlikeTheOthers(numbers)
                && ask(line, label, "stands apart from the items, and uses nothing");
    }

    /** One name alone is an item where rows need nothing more: an altruist, or an item that is worth 1 and uses nothing. */
    private boolean isNote(List<String> filled, String label, int line) {
        if (NOTE.matcher(filled.get(0)).matches()
                && (filled.size() == 1 || filled.get(0).contains(": "))) {
            return true;
        }
        return filled.size() == 1
                && !table.has("donor")
                && (names.length > 1 || table.has("high"))
                && (Lines.words(label).length > 2 || ask(line, label, "has only one cell filled in"));
    }

    /** Of the rows that give each name's total under one further name, as a matrix does once it is made a list. */
    private void margin(String label, int line) {
        if (isTotal(label.replace("*", "").strip())) {
            ignored.put(line, label);
        } else {
            ask(line, label, "is the sum of the other rows with that name");
        }
    }

    private boolean ask(int line, String label, String why) {
        String name = GivenRoles.plain(label);
        questions.ask(
                line,
                "the row '" + name + "' " + why + ". If it is an item, give the option columns " + GivenRoles.ITEM_ROW
                        + "=" + name + ".",
                GivenRoles.IGNORE_ROW + "=" + name);
        return true;
    }
}
