package dev.assay.internal.cli.commands;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.formats.table.Export;
import dev.assay.internal.formats.table.TableTemplate;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code assay template}. */
@Command(
        name = "template",
        description = "Print a small table of one kind as CSV, to write over. Without a kind, list the kinds.")
public final class TemplateCommand implements Runnable {
    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "KIND",
            description = "Such as assignment, kidney or packing.")
    private @Nullable String kind;

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Save it instead: as a workbook if FILE ends in .xlsx, else as CSV.")
    private @Nullable Path file;

    @Mixin
    private Terminal terminal;

    @Override
    public void run() {
        if (kind == null && file == null) {
            List<TableTemplate> all = List.of(TableTemplate.values());
            terminal.result(
                    Map.of("kinds", all.stream().map(TableTemplate::label).toList()),
                    () -> all.stream()
                            .map(each -> "%-13s %s".formatted(each.label(), each.title()))
                            .toList());
            return;
        }
        Export table = TableTemplate.named(requireNonNullElse(kind, "")).table();
        if (file != null) {
            ReportOutput.save(table, file);
        }
        terminal.content(table, () -> file == null ? table.csv() : "");
    }
}
