package dev.assay.internal.planner.console;

import dev.assay.internal.formats.table.GivenRoles;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.options.CampaignOption;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.OptionScope;
import dev.assay.internal.model.options.Settings;
import dev.assay.internal.planner.rules.Draft;
import dev.assay.internal.web.Htmx;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A draft's fields as the options of each step. {@code kept} are those of the run before. */
record DraftSettings(Draft draft, Settings kept) {
    /** The field that has epsilon, as a target in percent. */
    static final String TARGET = "promise";

    private static final String BY_HAND = "manual";

    /** Of a target in percent. */
    static BigDecimal epsilon(String target) {
        long percent = Decimals.parse(target.replaceFirst("\\s*%$", ""), "The target");
        if (percent == 0 || percent > 100 * Decimals.ONE) {
            throw new InvalidInputException("The target must be above 0%, and at most 100%.");
        }
        return Decimals.decimal(Decimals.ONE - (percent + 99) / 100);
    }

    /** All that the summary rests on. With a run before, the lab and the age of a pass say which of its results count. */
    Map<String, String> reading() {
        Map<String, String> settings = given(Catalogue.of(OptionScope.READING).stream());
        if (follows()) {
            settings.putAll(given(Stream.of(Catalogue.AFTER, Catalogue.ORACLE, Catalogue.PASS_VALID_FOR)));
        }
        return settings;
    }

    /** Changes whenever the summary must be made again. */
    String fingerprint() {
        return Htmx.fingerprint(List.of(draft.files(), reading()));
    }

    /** Until a lab is chosen, passes age as they would with a real one. */
    Map<String, String> preview() {
        Map<String, String> settings = planning();
        if (!follows()) {
            settings.putIfAbsent(Catalogue.ORACLE.name(), BY_HAND);
        }
        return settings;
    }

    Map<String, String> all() {
        Map<String, String> settings = planning();
        settings.putAll(given(Catalogue.of(OptionScope.RUNNING).stream()));
        if (!settings.containsKey(Catalogue.ORACLE.name()) && !follows()) {
            throw new InvalidInputException(
                    "Choose the lab that does the tests. The simulated one makes its results up.");
        }
        return settings;
    }

    private Map<String, String> planning() {
        Map<String, String> settings = reading();
        settings.putAll(given(Stream.concat(
                Catalogue.of(OptionScope.PLANNING).stream(), Stream.of(Catalogue.ORACLE, Catalogue.PASS_VALID_FOR))));
        String target = draft.fields().get(TARGET);
        if (target != null) {
            settings.put(Catalogue.EPSILON.name(), epsilon(target).toPlainString());
        }
        return settings;
    }

    private boolean follows() {
        return draft.fields().containsKey(Catalogue.AFTER.name());
    }

    /** A role for one column leaves the others as the run before had them. */
    private Map<String, String> given(Stream<CampaignOption<?>> options) {
        Map<String, String> settings = new TreeMap<>(draft.fields());
        settings.keySet().retainAll(options.map(CampaignOption::name).toList());
        kept.given(Catalogue.COLUMNS)
                .ifPresent(earlier -> settings.computeIfPresent(
                        Catalogue.COLUMNS.name(),
                        (name, own) ->
                                String.join("\n", GivenRoles.overriding(earlier, Catalogue.COLUMNS.parse(own)))));
        return settings;
    }
}
