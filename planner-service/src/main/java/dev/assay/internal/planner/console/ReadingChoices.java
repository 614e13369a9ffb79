package dev.assay.internal.planner.console;

import dev.assay.internal.formats.ProblemFile;
import dev.assay.internal.model.Hypergraph;
import dev.assay.internal.model.Matroids;
import dev.assay.internal.model.Packing;
import dev.assay.internal.model.options.CampaignOption;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.CheckOptions;
import dev.assay.internal.model.options.OptionScope;
import dev.assay.internal.model.options.ScreenOptions;
import dev.assay.internal.web.PageWords;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The options that apply to one kind of file. The form has no field for the others. */
final class ReadingChoices {
    /** Those that say how to test, but only for some kinds of problem. */
    static final List<CampaignOption<?>> OF_PLANNING =
            List.of(ScreenOptions.BATCH, ScreenOptions.PLATE_SHARES, Catalogue.STEPWISE, Catalogue.ALLOW_VIOLATION);

    private final List<CampaignOption<?>> common = new ArrayList<>();
    private final List<CampaignOption<?>> others = new ArrayList<>();

    private ReadingChoices() {}

    static OptionField.Group of(ProblemFile file, Map<String, String> values) {
        ReadingChoices choices = new ReadingChoices();
        if (file.problem().constraints().passOrFail()) {
            choices.addKidney(file.isLists());
        } else {
            choices.addItems(file);
        }
        if (file.isTable() || file.isLists()) {
            choices.others.add(Catalogue.EXACT_NAMES);
        }
        choices.others.addAll(List.of(CheckOptions.SHARED_COST, Catalogue.P, Catalogue.UNIT, Catalogue.ENCODING));
        return choices.filled(values, String.join("\n", file.notices()));
    }

    /** For a file that has not been understood. Only what its fault speaks of is in sight. */
    static OptionField.Group after(String fault, boolean mayBeLists, Map<String, String> values) {
        ReadingChoices choices = new ReadingChoices();
        if (!mayBeLists) {
            choices.others.addAll(List.of(
                    ScreenOptions.CHOOSE,
                    ScreenOptions.MEASURED,
                    Catalogue.SENSE,
                    ScreenOptions.SCALE,
                    Catalogue.AS,
                    Catalogue.FIRST_LINE,
                    Catalogue.UNIT));
        }
        choices.others.addAll(List.of(Catalogue.EXACT_NAMES, Catalogue.ENCODING));
        PageWords.optionsIn(fault).forEach(option -> {
            choices.others.remove(option);
            choices.common.add(option);
        });
        return choices.filled(values, "");
    }

    private void addKidney(boolean lists) {
        common.addAll(List.of(
                Catalogue.OBJECTIVE, Catalogue.MAX_CYCLE, Catalogue.MAX_CHAIN, Catalogue.CHAIN_END, Catalogue.REQUIRE));
        if (lists) {
            common.add(Catalogue.MFI_CUTOFF);
        }
        others.addAll(List.of(
                CheckOptions.CHECK,
                Catalogue.CENTRE_LIMIT,
                Catalogue.DROPOUT,
                Catalogue.CHAIN_END_VALUE,
                Catalogue.AS_OF,
                Catalogue.EXPLAIN,
                Catalogue.STEPWISE));
    }

    private void addItems(ProblemFile file) {
        boolean table = file.isTable();
        if (table || file.isProgram()) {
            common.add(Catalogue.SENSE);
        }
        if (file.isGraph() || file.mapping().stream().anyMatch(pair -> pair.startsWith("from="))) {
            common.add(Catalogue.AS);
        }
        if (file.problem().constraints() instanceof Hypergraph graph && (table || file.isGraph())) {
            graph.leftSide()
                    .ifPresent(side -> common.addAll(List.of(Catalogue.LEFT_CAPACITY, Catalogue.RIGHT_CAPACITY)));
            others.addAll(
                    table ? List.of(Catalogue.FORBID_BLANKS, Catalogue.UNTESTED_UP_TO) : List.of(Catalogue.FIRST_LINE));
        }
        if (table && file.problem().constraints() instanceof Packing packing && packing.capacities().length == 1) {
            others.add(Catalogue.CAPACITY);
        }
        if (file.problem().constraints() instanceof Matroids) {
            others.add(Catalogue.ALLOW_VIOLATION);
        }
        if (table) {
            common.addAll(List.of(ScreenOptions.MEASURED, ScreenOptions.SCALE));
        }
        others.addAll(
                List.of(ScreenOptions.BATCH, ScreenOptions.PLATE_SHARES, ScreenOptions.NOISE, ScreenOptions.WIDEN));
    }

    /** A field that has a value is always there, so that it can be mended or emptied. So is one that a notice speaks of. */
    private OptionField.Group filled(Map<String, String> values, String notices) {
        List<CampaignOption<?>> fields = Stream.concat(Catalogue.of(OptionScope.READING).stream(), OF_PLANNING.stream())
                .filter(option -> !option.equals(Catalogue.COLUMNS))
                .toList();
        fields.stream()
                .filter(option -> values.containsKey(option.name()) && !others.contains(option))
                .forEach(common::add);
        others.addAll(PageWords.optionsIn(notices));
        others.removeAll(common);
        return new OptionField.Group(
                OptionField.filled(
                        common.stream().distinct().filter(fields::contains).toList(), values),
                OptionField.filled(
                        others.stream().distinct().filter(fields::contains).toList(), values));
    }
}
