package dev.assay.internal.formats.read;

import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.FirstLine;
import dev.assay.internal.model.options.GraphUse;
import dev.assay.internal.model.options.Sense;
import dev.assay.internal.model.options.Settings;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;

/** The options that change how a problem file is understood. */
public record ReadOptions(
        Optional<Double> p,
        Optional<Integer> maxCycle,
        Optional<Integer> maxChain,
        Optional<GraphUse> as,
        boolean unit,
        Optional<Integer> leftCapacity,
        Optional<Integer> rightCapacity,
        Optional<Charset> encoding,
        List<String> columns,
        Optional<Long> capacity,
        Optional<FirstLine> firstLine,
        Optional<Sense> sense,
        boolean exactNames,
        boolean forbidBlanks,
        Optional<Long> untestedUpTo,
        RuleOptions rules) {
    public static final ReadOptions NONE = from(Settings.NONE);

    /** Takes the options of its scope, and leaves the others to the caller. */
    public static ReadOptions from(Settings settings) {
        return from(settings, Settings.NONE);
    }

    /** With those that are kept from the run before, unless others are given. They are passed over where they do not suit the file. */
    public static ReadOptions from(Settings own, Settings kept) {
        Settings settings = own.over(kept);
        return new ReadOptions(
                settings.given(Catalogue.P),
                settings.given(Catalogue.MAX_CYCLE).map(Long::intValue),
                settings.given(Catalogue.MAX_CHAIN).map(Long::intValue),
                settings.given(Catalogue.AS),
                settings.get(Catalogue.UNIT),
                settings.given(Catalogue.LEFT_CAPACITY).map(Long::intValue),
                settings.given(Catalogue.RIGHT_CAPACITY).map(Long::intValue),
                settings.given(Catalogue.ENCODING),
                settings.given(Catalogue.COLUMNS).orElse(List.of()),
                settings.given(Catalogue.CAPACITY),
                settings.given(Catalogue.FIRST_LINE),
                settings.given(Catalogue.SENSE),
                settings.get(Catalogue.EXACT_NAMES),
                settings.get(Catalogue.FORBID_BLANKS),
                settings.given(Catalogue.UNTESTED_UP_TO),
                new RuleOptions(settings, own));
    }

    public boolean hasCapacities() {
        return leftCapacity.isPresent() || rightCapacity.isPresent();
    }

    /** Without those that are kept from the run before. */
    public ReadOptions own() {
        return from(rules.own());
    }
}
