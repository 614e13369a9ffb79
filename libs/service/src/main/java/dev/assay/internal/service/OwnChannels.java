package dev.assay.internal.service;

import io.smallrye.config.ConfigSourceInterceptor;
import io.smallrye.config.ConfigSourceInterceptorContext;
import io.smallrye.config.ConfigValue;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Hides the settings of other services' channels. One file may serve all three, and a channel that has settings but no connector
 * would keep a service from starting.
 */
public final class OwnChannels implements ConfigSourceInterceptor {
    private static final long serialVersionUID = 1;
    private static final String PREFIX = "mp.messaging.incoming.";
    private static final Map<String, List<String>> CHANNELS = Map.of(
            "planner", List.of("query-results", "planning", "previews", "solutions"),
            "oracle", List.of("query-requests", "lab-results"),
            "rounding", List.of("final-states"));

    @Override
    public @Nullable ConfigValue getValue(ConfigSourceInterceptorContext context, String name) {
        return context.proceed(name);
    }

    @Override
    public Iterator<String> iterateNames(ConfigSourceInterceptorContext context) {
        ConfigValue service = context.proceed("assay.service");
        List<String> own = service == null ? List.of() : CHANNELS.getOrDefault(service.getValue(), List.of());
        Set<String> names = new LinkedHashSet<>();
        context.iterateNames()
                .forEachRemaining(name -> channelOf(name)
                        .ifPresentOrElse(
                                channel -> {
                                    if (own.contains(channel)) {
                                        // An environment variable cannot spell the hyphen in a channel's name.
                                        String prefix = PREFIX + channel + ".";
                                        names.add(
                                                name.startsWith(prefix)
                                                        ? name
                                                        : prefix + plain(name).substring(prefix.length()));
                                    }
                                },
                                () -> names.add(name)));
        return names.iterator();
    }

    private static Optional<String> channelOf(String name) {
        return CHANNELS.values().stream()
                .flatMap(List::stream)
                .filter(channel -> name.regionMatches(true, 0, "mp", 0, 2)
                        && plain(name).startsWith(plain(PREFIX + channel + ".")))
                .findFirst();
    }

    /** The same for a property and for its environment variable. */
    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", ".");
    }
}
