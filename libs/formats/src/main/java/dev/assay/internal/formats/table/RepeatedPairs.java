package dev.assay.internal.formats.table;

import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Seeds;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.List;

/** Finds rows that name a pair again. With an id of its own such a row is another item, and so is one that says something else. */
final class RepeatedPairs {
    private final Reading reading;
    private final Table table;
    private final boolean twinsMatter;
    private final List<String> compared;

    /** By a hash of the pair, a hash of what its first row says. The chance of a clash is about rows² in 2⁶⁴. */
    private final Long2LongOpenHashMap seen = new Long2LongOpenHashMap();

    /** {@code twinsMatter} if a second item for one pair would let a plan do what the user cannot. */
    RepeatedPairs(Reading reading, Table table, List<String> ends, boolean twinsMatter) {
        this.reading = reading;
        this.table = table;
        this.twinsMatter = twinsMatter;
        compared = table.columns().stream()
                .filter(column -> !ends.contains(column) && !column.equals(Mapping.IGNORE))
                .toList();
    }

    boolean isRepeat(Table.Row row, int line, String first, String second) {
        if (!row.text("id").isEmpty()) {
            return false;
        }
        long content = 0;
        for (String column : compared) {
            content = Seeds.derive(
                    content, row.isUsable(column) ? row.text(column).replaceFirst("\\.0+$", "") : "");
        }
        long pair = Seeds.derive(Seeds.derive(0, first), second);
        if (!seen.containsKey(pair)) {
            seen.put(pair, content);
            return false;
        }
        if (seen.get(pair) == content) {
            reading.noticeOnce("A row that is repeated counts once, first line " + line + ".", "repeats");
            return true;
        }
        if (twinsMatter) {
            throw new InvalidInputException("'" + first + "' and '" + second
                    + "' have a different row further up. Keep one, or give each its own id if they are two "
                    + (table.has("donor") ? "arcs." : "items."));
        }
        return false;
    }
}
