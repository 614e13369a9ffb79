package dev.assay.internal.planner.console;

import dev.assay.internal.formats.read.ReadOptions;
import dev.assay.internal.formats.table.Sheet;
import dev.assay.internal.formats.table.TableTop;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.planner.actions.submission.Upload;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The top of an uploaded table, with a choice of role for each column. */
public record TableChoice(List<String> header, List<List<String>> rows) {
    private static final int ROWS = 5;
    private static final int MOST_COLUMNS = 30;
    private static final List<String> ROLES = List.of(
            "left",
            "right",
            "from",
            "to",
            "donor",
            "recipient",
            "paired_with",
            "id",
            "value",
            "low",
            "p",
            "mean",
            "sd",
            "cost",
            "known",
            "cpra",
            "uses",
            "allowed",
            "forbidden",
            "scores",
            "capacity",
            "ignore");

    /** Null unless the upload is one table. A fault in it is for the check to report. */
    static @Nullable TableChoice of(Upload upload, ReadOptions options) {
        try {
            return Optional.of(upload.files().get(0))
                    .filter(file ->
                            upload.files().size() == 1 && file.extension().matches("csv|tsv|txt|xlsx"))
                    .flatMap(file ->
                            TableTop.of(file.withCodePage(options.encoding().orElse(null))))
                    .map(top -> new TableChoice(
                            shown(top.header()),
                            top.rows().stream()
                                    .limit(ROWS)
                                    .map(TableChoice::shown)
                                    .toList()))
                    .orElse(null);
        } catch (InvalidInputException e) {
            return null;
        }
    }

    private static List<String> shown(List<String> cells) {
        return cells.stream()
                .limit(MOST_COLUMNS)
                .map(cell -> cell.equals(Sheet.UNUSABLE) ? "?" : cell.replace(Sheet.UNUSABLE, ""))
                .toList();
    }

    public List<String> roles() {
        return ROLES;
    }
}
