package dev.assay.internal.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.assay.internal.contract.http.PendingQuery;
import dev.assay.internal.contract.report.Report;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** A table that users take away, as CSV or as a workbook. */
public record Export(List<String> header, List<List<String>> rows) {
    /** To be filled in and handed back. */
    public static Export ofPending(List<PendingQuery> pending) {
        return new Export(
                PendingQuery.HEADER, pending.stream().map(PendingQuery::cells).toList());
    }

    public static Export ofPlan(Report report) {
        Map<String, String> values = new LinkedHashMap<>();
        IntStream.range(0, report.selected().size())
                .forEach(i -> values.put(
                        report.selected().get(i), report.selectedValues().get(i).toPlainString()));
        if (report.cycles() == null || report.chains() == null) {
            return new Export(
                    List.of("id", "value"),
                    values.entrySet().stream()
                            .map(item -> List.of(item.getKey(), item.getValue()))
                            .toList());
        }
        List<List<String>> rows = new ArrayList<>();
        for (Map.Entry<String, List<List<Report.Transplant>>> kind :
                List.of(Map.entry("cycle ", report.cycles()), Map.entry("chain ", report.chains()))) {
            for (int number = 1; number <= kind.getValue().size(); number++) {
                for (Report.Transplant transplant : kind.getValue().get(number - 1)) {
                    rows.add(List.of(
                            transplant.id(),
                            requireNonNull(values.get(transplant.id())),
                            kind.getKey() + number,
                            transplant.donor(),
                            transplant.recipient()));
                }
            }
        }
        // Scripts read the rows of a plain pool's plan as transplants, so only a programme's has these too.
        if (report.levels() != null && report.programme() != null) {
            report.programme()
                    .chainEnds()
                    .forEach(end -> rows.add(List.of(
                            "",
                            "",
                            end.chain() == 0 ? "no chain" : "chain " + end.chain(),
                            end.donor(),
                            "(" + end.to() + ")")));
        }
        return new Export(List.of("id", "value", "exchange", "donor", "recipient"), rows);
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
