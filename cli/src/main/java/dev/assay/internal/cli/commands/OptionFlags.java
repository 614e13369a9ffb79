package dev.assay.internal.cli.commands;

import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.model.options.CampaignOption;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.OptionScope;
import dev.assay.internal.model.options.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** Flags that are made from the catalogue, and are read by the same code as the HTTP API's parameters. */
abstract class OptionFlags {
    private final List<CampaignOption<?>> options;
    private final List<OptionSpec> flags = new ArrayList<>();

    @SuppressWarnings("ReferenceEquality") // The first comparison of two records would add a tenth to the start.
    OptionFlags(OptionScope... scopes) {
        // The command has these from the files that it is given.
        options = Catalogue.of(scopes).stream()
                .filter(option -> option != Catalogue.TRUTH && option != Catalogue.SHEET_NAME)
                .toList();
    }

    @Spec
    void declare(CommandSpec group) {
        for (CampaignOption<?> option : options) {
            OptionSpec.Builder builder = OptionSpec.builder("--" + option.name())
                    .description(option.description().replace("%", "%%"));
            OptionSpec flag = (option.isFlag()
                            ? builder.type(boolean.class)
                            : (option.isRepeated()
                                            ? builder.type(List.class).auxiliaryTypes(String.class)
                                            : builder.type(String.class))
                                    .paramLabel(option.type().placeholder()))
                    .build();
            flags.add(flag);
            group.addOption(flag);
        }
    }

    Settings settings() {
        Map<String, String> given = new TreeMap<>();
        flags.stream()
                .filter(flag -> !flag.originalStringValues().isEmpty())
                .forEach(flag -> given.put(
                        flag.longestName().substring(2),
                        flag.isMultiValue()
                                ? String.join("\n", flag.originalStringValues())
                                : String.valueOf(flag.<Object>getValue())));
        return Settings.checked(given, options);
    }

    /** How a campaign chooses its queries. */
    static final class Planning extends OptionFlags {
        Planning() {
            super(OptionScope.PLANNING);
        }

        Options options() {
            return new Options(settings());
        }
    }

    /** Who answers them, and what is done when they do not. */
    static final class Running extends OptionFlags {
        Running() {
            super(OptionScope.RUNNING);
        }
    }

    /** Many campaigns in place of one. */
    static final class Preview extends OptionFlags {
        Preview() {
            super(OptionScope.PREVIEW);
        }
    }

    /** How a programme's history is replayed. */
    static final class Replay extends OptionFlags {
        Replay() {
            super(OptionScope.READING, OptionScope.PLANNING, OptionScope.PREVIEW, OptionScope.REPLAY);
        }
    }

    /** How its years are generated. */
    static final class Years extends OptionFlags {
        Years() {
            super(OptionScope.YEARS);
        }
    }

    /** How a sheet of answers is taken. */
    static final class Sheet extends OptionFlags {
        Sheet() {
            super(OptionScope.SHEET);
        }
    }
}
