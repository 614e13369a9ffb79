package dev.assay.internal.planner.console;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.model.options.CampaignOption;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.OptionScope;
import dev.assay.internal.model.options.OptionType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** One of the catalogue's options as a field of the form. The tag {@code option} draws it. */
public record OptionField(CampaignOption<?> option, String value) {
    /** Asked for up front. All others are folded away. */
    private static final List<CampaignOption<?>> COMMON = List.of(
            Catalogue.ROUNDS,
            Catalogue.BUDGET,
            Catalogue.DEADLINE,
            Catalogue.ON_DEADLINE,
            Catalogue.PASS_VALID_FOR,
            Catalogue.APPROVE);

    /** The page has these in forms of its own: as a target in percent, with the file's name, and as lists of labs and of campaigns. */
    private static final List<CampaignOption<?>> DRAWN_APART =
            List.of(Catalogue.EPSILON, Catalogue.NAME, Catalogue.ORACLE, Catalogue.AFTER);

    /** The fields of one step of the form. */
    public record Group(List<OptionField> common, List<OptionField> others) {}

    static Group of(OptionScope scope) {
        Map<Boolean, List<OptionField>> fields = Catalogue.of(scope).stream()
                .filter(option -> !DRAWN_APART.contains(option))
                .map(option -> new OptionField(option, ""))
                .collect(Collectors.partitioningBy(field -> COMMON.contains(field.option)));
        return new Group(requireNonNull(fields.get(true)), requireNonNull(fields.get(false)));
    }

    static List<OptionField> filled(List<CampaignOption<?>> options, Map<String, String> values) {
        return options.stream()
                .map(option -> new OptionField(option, values.getOrDefault(option.name(), "")))
                .toList();
    }

    public boolean numeric() {
        // A chance may be written in percent.
        return option.type().range().isPresent() && !option.equals(Catalogue.P);
    }

    public String step() {
        return option.type().kind() == OptionType.Kind.WHOLE ? "1" : "any";
    }

    public String least() {
        return option.type().range().orElseThrow().least().toPlainString();
    }

    public String most() {
        return option.type().range().orElseThrow().most().toPlainString();
    }

    /** The default, with a capital. */
    public String placeholder() {
        String text = option.absent().text();
        return option.absent().isValue() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** The default is sent as no value at all. */
    public Map<String, String> choices() {
        Map<String, String> titles = new LinkedHashMap<>();
        titles.put("", placeholder());
        option.type()
                .choices()
                .forEach(choice -> titles.put(
                        choice.label().equals(option.absent().text()) ? "" : choice.label(), choice.title()));
        return titles;
    }
}
