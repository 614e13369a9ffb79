package dev.assay.internal.model.options;

import dev.assay.internal.model.InvalidInputException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Options as text by name, as a user gave them. */
public record Settings(Map<String, String> texts) {
    public static final Settings NONE = new Settings(Map.of());

    public Settings {
        texts = Collections.unmodifiableMap(new TreeMap<>(texts));
    }

    /** Refuses a name that is not among these options, and any value that its option does not take. */
    public static Settings checked(Map<String, String> texts, List<CampaignOption<?>> options) {
        Set<String> known = options.stream().map(CampaignOption::name).collect(Collectors.toCollection(TreeSet::new));
        Settings settings = new Settings(texts);
        settings.texts.keySet().stream()
                .filter(name -> !known.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw new InvalidInputException(
                            "there is no option '" + name + "'. The options are " + String.join(", ", known) + ".");
                });
        options.forEach(settings::given);
        return settings;
    }

    public <T> Optional<T> given(CampaignOption<T> option) {
        return Optional.ofNullable(texts.get(option.name())).map(option::parse);
    }

    /** For an option whose default is a value. */
    public <T> T get(CampaignOption<T> option) {
        if (!option.absent().isValue()) {
            throw new IllegalStateException("The option " + option.name() + " has no value by default");
        }
        return given(option).orElseGet(() -> option.parse(option.absent().text()));
    }

    public Settings within(OptionScope scope) {
        Map<String, String> part = new TreeMap<>(texts);
        part.keySet()
                .removeIf(name -> Catalogue.of(scope).stream()
                        .noneMatch(option -> option.name().equals(name)));
        return new Settings(part);
    }

    public Settings with(CampaignOption<?> option, Object value) {
        Map<String, String> changed = new TreeMap<>(texts);
        changed.put(option.name(), value.toString());
        option.parse(value.toString());
        return new Settings(changed);
    }

    /** With the others' values for the options that are not given here. */
    public Settings over(Settings others) {
        Map<String, String> all = new TreeMap<>(others.texts);
        all.putAll(texts);
        return new Settings(all);
    }

    public Settings without(Settings others) {
        Map<String, String> rest = new TreeMap<>(texts);
        rest.keySet().removeAll(others.texts.keySet());
        return new Settings(rest);
    }

    public Settings without(CampaignOption<?>... options) {
        Map<String, String> rest = new TreeMap<>(texts);
        Stream.of(options).map(CampaignOption::name).forEach(rest::remove);
        return new Settings(rest);
    }
}
