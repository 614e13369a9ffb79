package dev.assay.internal.cli.commands;

import dev.assay.internal.contract.http.Selection;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** People by their names, where the role has to be said. */
final class PeopleFlags {
    @Option(
            names = "--donor",
            paramLabel = "NAME",
            description = "A donor who leaves, and whose recipient stays. May be repeated.")
    private List<String> donors = new ArrayList<>();

    @Option(
            names = "--recipient",
            paramLabel = "NAME",
            description = "A recipient who leaves, with their donors. May be repeated.")
    private List<String> recipients = new ArrayList<>();

    @Option(
            names = "--left",
            paramLabel = "NAME",
            description = "One of an assignment's left side who leaves, or a row. May be repeated.")
    private List<String> left = new ArrayList<>();

    @Option(
            names = "--right",
            paramLabel = "NAME",
            description = "One of its right side, or a column. May be repeated.")
    private List<String> right = new ArrayList<>();

    Selection with(List<String> items, List<String> participants, @Nullable String reason) {
        return new Selection(items, participants, donors, recipients, left, right, reason, null);
    }
}
