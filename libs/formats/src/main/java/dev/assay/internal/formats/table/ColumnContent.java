package dev.assay.internal.formats.table;

import dev.assay.internal.contract.report.Wording;
import dev.assay.internal.formats.read.NameSpellings;
import dev.assay.internal.formats.text.Faults;
import dev.assay.internal.formats.text.Lines;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** What the cells of a column with no role hold, and so whether it could change the plan. */
final class ColumnContent {
    static final Pattern NUMBERING = Pattern.compile("unnamed.*|#|no\\.?|nr\\.?|index|row|(\\w+_)?id");
    private static final Pattern REMARKS = Pattern.compile("(note|comment|remark|description|name|title)s?");
    private static final Pattern DATE = Pattern.compile("\\d+([-/.])\\d+\\1\\d+.*");
    private static final int MOST_CODES = 12;

    /** So many different texts, none of them twice, are no codes. */
    private static final int FEWEST_NAMES = 5;

    private static final int WORDS_OF_A_PHRASE = 3;

    private final Set<String> distinct = new LinkedHashSet<>();
    private int filled;
    private int numbers;
    private int phrases;
    private boolean countsRows = true;
    private long lastNumber = -1;

    /** In one pass, for these columns of the rows that are read. */
    static Map<Integer, ColumnContent> of(Mapping mapping, int[] columns, Faults faults) {
        Map<Integer, ColumnContent> contents = new LinkedHashMap<>();
        Arrays.stream(columns).forEach(column -> contents.put(column, new ColumnContent()));
        if (columns.length > 0) {
            mapping.sheet().each(faults, (cells, line) -> {
                if (mapping.reads(cells, line)) {
                    contents.forEach((column, content) -> content.add(column < cells.size() ? cells.get(column) : ""));
                }
                return true;
            });
        }
        return contents;
    }

    private void add(String cell) {
        if (NameSpellings.isMissing(cell)) {
            return;
        }
        filled++;
        if (distinct.size() <= MOST_CODES) {
            distinct.add(cell.toLowerCase(Locale.ROOT));
        }
        boolean whole = Lines.isDigits(cell) && cell.length() < 18;
        numbers += whole || Numbers.isNumber(cell) || cell.equals(Sheet.UNUSABLE) ? 1 : 0;
        boolean date = (cell.startsWith(Sheet.UNUSABLE) && cell.length() > 1)
                || DATE.matcher(cell).matches();
        phrases += date || Lines.words(cell).length >= WORDS_OF_A_PHRASE ? 1 : 0;
        countsRows &= whole && Long.parseLong(cell) > lastNumber;
        lastNumber = whole ? Long.parseLong(cell) : lastNumber;
    }

    boolean holdsNumbers() {
        return 2 * numbers > filled;
    }

    /** Of no more than yes and no. */
    boolean holdsMarks() {
        return distinct.stream().allMatch(cell -> Marks.meaning(cell).isPresent());
    }

    boolean mayHoldAny(List<String> codes) {
        return distinct.size() > MOST_CODES || codes.stream().anyMatch(distinct::contains);
    }

    String codes() {
        return Wording.some(List.copyOf(distinct), MOST_CODES / 2);
    }

    /** Numbers, yes and no, and a few codes may change the plan. Free text, dates and the numbers of rows do not. */
    boolean needsDecision(String heading) {
        if (filled == 0 || ColumnRoles.named(NUMBERING, heading) || (heading.isEmpty() && countsRows && filled > 1)) {
            return false;
        }
        boolean dates = distinct.stream()
                .allMatch(cell ->
                        cell.startsWith(Sheet.UNUSABLE) || DATE.matcher(cell).matches());
        boolean neverTwice = distinct.size() == filled;
        return holdsNumbers()
                || holdsMarks()
                || !(dates
                        || distinct.size() > MOST_CODES
                        || ColumnRoles.named(REMARKS, heading)
                        || (neverTwice && (filled >= FEWEST_NAMES || (filled > 1 && 2 * phrases > filled))));
    }
}
