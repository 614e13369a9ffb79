package dev.assay.internal.planner.console;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.model.exchange.Levels;
import dev.assay.internal.model.options.CampaignOption;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.OptionScope;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
    public record Group(List<OptionField> common, List<OptionField> others) {
        /** What has been typed is never folded away. */
        public boolean unfolded() {
            return others.stream().anyMatch(field -> !field.value.isEmpty());
        }
    }

    static Group of(OptionScope scope, Map<String, String> values) {
        Map<Boolean, List<CampaignOption<?>>> options = Catalogue.of(scope).stream()
                .filter(option -> !DRAWN_APART.contains(option) && !ReadingChoices.OF_PLANNING.contains(option))
                .collect(Collectors.partitioningBy(COMMON::contains));
        return new Group(
                filled(requireNonNull(options.get(true)), values), filled(requireNonNull(options.get(false)), values));
    }

    /** An option's text, from what its field has sent. The objective sends each of its levels. */
    static String text(List<String> sent) {
        return sent.stream().map(String::strip).filter(part -> !part.isEmpty()).collect(Collectors.joining(","));
    }

    static List<OptionField> filled(List<CampaignOption<?>> options, Map<String, String> values) {
        return options.stream()
                .map(option -> new OptionField(option, values.getOrDefault(option.name(), "")))
                .toList();
    }

    public boolean numeric() {
        // A chance may be written in percent, and a seed with a sign.
        return option.type().range().isPresent() && !option.equals(Catalogue.P) && !option.equals(Catalogue.SEED);
    }

    public boolean ranked() {
        return option.equals(Catalogue.OBJECTIVE);
    }

    /** Of the objective: the level at each rank, which is empty past the last. */
    public List<String> ranks() {
        return Stream.concat(Stream.of(value.split(" *, *")), Stream.generate(() -> ""))
                .limit(Levels.titles().size() - 1L)
                .toList();
    }

    public Map<String, String> levels() {
        return Levels.titles();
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
