package dev.assay.internal.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.internal.contract.programme.ProgrammeFiles;
import dev.assay.internal.formats.hla.WhoFile;
import dev.assay.internal.formats.table.GivenRoles;
import dev.assay.internal.formats.text.Faults;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.formats.text.Lines;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.OptionScope;
import dev.assay.internal.model.options.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to understand a problem, and the files that go with it. */
class CompanionFlags extends OptionFlags {

    @Option(
            names = "--known",
            paramLabel = "FILE",
            description =
                    "Results known beforehand, which are not tested again: a table id,value or left,right,value, perhaps with a date, or a matrix.")
    @Nullable
    Path known;

    @Option(
            names = "--recipients",
            paramLabel = "FILE",
            description = "If FILE is a list of donors: the list of recipients.")
    private @Nullable Path recipients;

    @Option(
            names = "--antigens",
            paramLabel = "FILE",
            description = "For such lists: your lab's table broad,split, which adds to what Assay knows.")
    private @Nullable Path antigens;

    @Option(
            names = "--hla-reference",
            paramLabel = "FOLDER",
            description = "For such lists: the WHO's files, rel_dna_ser.txt and the others, for new alleles.")
    private @Nullable Path hlaReference;

    @Option(
            names = "--mapping",
            paramLabel = "FILE",
            description = "What 'check --save-mapping' saved. --columns overrides it.")
    private @Nullable Path mapping;

    CompanionFlags() {
        super(OptionScope.READING);
    }

    /** The further lists and tables. */
    List<Input> tables() {
        List<Input> tables = new ArrayList<>();
        Stream.of(recipients, antigens).filter(Objects::nonNull).map(Input::of).forEach(tables::add);
        if (hlaReference != null) {
            tables.addAll(WhoFile.in(hlaReference));
        }
        return tables;
    }

    /** These, and those that go with them, as a programme takes them. */
    ProgrammeFiles forProgramme(Input... lists) {
        return new ProgrammeFiles(
                Stream.concat(Stream.of(lists), tables().stream())
                        .map(CompanionFlags::named)
                        .toList(),
                known == null ? null : named(Input.of(known)));
    }

    static ProgrammeFiles.NamedFile named(Input file) {
        return new ProgrammeFiles.NamedFile(file.name(), file.bytes());
    }

    /** Another file that goes with the problem. */
    Input open(Path other) {
        return Input.of(other).withCodePage(settings().given(Catalogue.ENCODING).orElse(null));
    }

    Settings withMapping() {
        Settings settings = settings();
        if (mapping != null) {
            Input saved = Input.of(mapping).withCodePage(UTF_8);
            List<String> pairs = new ArrayList<>();
            Lines.each(saved, new Faults(saved), (text, line) -> pairs.add(text));
            settings = settings.with(
                    Catalogue.COLUMNS,
                    String.join(
                            "\n",
                            GivenRoles.overriding(
                                    pairs, settings.given(Catalogue.COLUMNS).orElse(List.of()))));
        }
        return settings;
    }
}
