package dev.assay.internal.planner.console;

import dev.assay.internal.contract.http.Succession;
import dev.assay.internal.contract.report.Summary;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.formats.ProblemFile;
import dev.assay.internal.formats.table.GivenRoles;
import dev.assay.internal.formats.table.UndecidedException;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.Settings;
import dev.assay.internal.planner.actions.submission.Intake;
import dev.assay.internal.planner.actions.submission.Upload;
import dev.assay.internal.reporting.Summaries;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the form shows of a draft's files: their tables, what was made of them or what is wrong, and the choices that apply.
 *
 * @param roles that a column can be given, by the kind of table
 * @param furtherRoles what the mapping says beside the roles of the columns that are shown
 * @param ignoring what the mapping needs to leave out all that the fault asks about
 */
public record Understanding(
        List<TableChoice> tables,
        Map<String, List<String>> roles,
        String furtherRoles,
        @Nullable Summary summary,
        @Nullable Succession succession,
        String fault,
        String ignoring,
        OptionField.Group choices,
        boolean takesDescriptors) {
    private static final String LISTS = "Lists of people";
    private static final String ARCS = "A table of transplants";
    private static final String ITEMS = "A table of candidates";

    static Understanding of(
            Upload upload,
            Map<String, String> fields,
            Supplier<Intake> reading,
            Function<Intake, @Nullable Succession> carried) {
        try {
            if (upload.files().isEmpty()) {
                throw new InvalidInputException("Choose the file that has the problem.");
            }
            Intake intake = reading.get();
            return read(upload, fields, intake.file(), carried.apply(intake));
        } catch (InvalidInputException e) {
            return refused(upload, fields, e);
        }
    }

    private static Understanding read(
            Upload upload, Map<String, String> fields, ProblemFile file, @Nullable Succession succession) {
        boolean kidney = file.problem().constraints().passOrFail();
        List<TableChoice> tables =
                file.isTable() || file.isLists() ? tables(upload, fields, file.mapping()) : List.of();
        return new Understanding(
                tables,
                file.isLists()
                        ? Map.of(LISTS, TableChoice.LIST_ROLES)
                        : kidney ? Map.of(ARCS, TableChoice.ARC_ROLES) : Map.of(ITEMS, TableChoice.ITEM_ROLES),
                further(fields, tables),
                Summaries.of(file, Options.of(Map.of())),
                succession,
                "",
                "",
                ReadingChoices.of(file, fields),
                !kidney);
    }

    private static Understanding refused(Upload upload, Map<String, String> fields, InvalidInputException refusal) {
        String fault = String.valueOf(refusal.getMessage());
        List<TableChoice> tables = tables(upload, fields, List.of());
        boolean lists = tables.size() > 1;
        Map<String, List<String>> roles = new LinkedHashMap<>();
        if (upload.files().size() == 1) {
            roles.put(ITEMS, TableChoice.ITEM_ROLES);
        }
        roles.put(LISTS, TableChoice.LIST_ROLES);
        return new Understanding(
                tables,
                roles,
                further(fields, tables),
                null,
                null,
                fault,
                refusal instanceof UndecidedException open ? String.join("\n", open.ignoring()) : "",
                ReadingChoices.after(fault, lists, fields),
                false);
    }

    private static List<TableChoice> tables(Upload upload, Map<String, String> fields, List<String> mapping) {
        return TableChoice.of(inCodePage(upload.files(), fields), given(fields), roles(mapping));
    }

    /** An option that cannot be read is the fault that the page shows, and the tables are shown without it. */
    private static List<Input> inCodePage(List<Input> files, Map<String, String> fields) {
        try {
            return new Settings(fields)
                    .given(Catalogue.ENCODING)
                    .map(charset -> files.stream()
                            .map(file -> file.withCodePage(charset))
                            .toList())
                    .orElse(files);
        } catch (InvalidInputException e) {
            return files;
        }
    }

    private static GivenRoles given(Map<String, String> fields) {
        return roles(fields.getOrDefault(Catalogue.COLUMNS.name(), "").lines().toList());
    }

    private static GivenRoles roles(List<String> pairs) {
        try {
            return new GivenRoles(pairs);
        } catch (InvalidInputException e) {
            return new GivenRoles(List.of());
        }
    }

    private static String further(Map<String, String> fields, List<TableChoice> tables) {
        GivenRoles given = given(fields);
        return given.roles().isEmpty()
                ? fields.getOrDefault(Catalogue.COLUMNS.name(), "")
                : String.join(
                        "\n",
                        given.pairsBeyond(tables.stream()
                                .flatMap(table -> table.columns().stream())
                                .map(TableChoice.Column::label)
                                .toList()));
    }

    /** Whether the lists of roles have this one. */
    public boolean offers(String role) {
        return role.isEmpty()
                || role.equals("ignore")
                || roles.values().stream().anyMatch(some -> some.contains(role));
    }
}
