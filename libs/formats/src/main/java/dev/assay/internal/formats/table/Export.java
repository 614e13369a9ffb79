package dev.assay.internal.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.contract.http.PendingQuery;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/** A table that users take away, as CSV or as a workbook. */
public record Export(List<String> header, List<List<String>> rows) {
    /** To be filled in and handed back. */
    public static Export ofPending(List<PendingQuery> pending) {
        return ofPending(pending, PendingQuery.HEADER, PendingQuery::cells);
    }

    /** Where arcs have several checks, the column {@code check} comes last. */
    public static Export ofPending(
            List<PendingQuery> pending, List<String> header, Function<PendingQuery, List<String>> cells) {
        if (pending.stream().allMatch(test -> test.check() == null)) {
            return new Export(header, pending.stream().map(cells).toList());
        }
        return new Export(
                Stream.concat(header.stream(), Stream.of("check")).toList(),
                pending.stream()
                        .map(test -> Stream.concat(
                                        cells.apply(test).stream(), Stream.of(requireNonNullElse(test.check(), "")))
                                .toList())
                        .toList());
    }

    public String csv() {
        return Csv.write(header, rows.stream());
    }

    /** By the name's extension. A CSV file gets a byte-order mark, without which Excel garbles accents. */
    public byte[] asFile(String name) {
        return isWorkbook(name) ? Xlsx.write(header, rows) : ("\uFEFF" + csv()).getBytes(UTF_8);
    }

    public static String mediaType(String name) {
        return isWorkbook(name) ? Xlsx.MEDIA_TYPE : "text/csv;charset=UTF-8";
    }

    private static boolean isWorkbook(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".xlsx");
    }
}
