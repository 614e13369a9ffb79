package dev.assay.internal.engine.campaign;

import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Settings as text by name, read one at a time, so that those nobody read can be refused. */
public final class Settings {
    private final Map<String, String> unread;
    private final Map<String, String> read = new TreeMap<>();
    private final Set<String> known = new TreeSet<>();

    public Settings(Map<String, String> settings) {
        unread = new TreeMap<>(settings);
    }

    public Optional<String> text(String name) {
        known.add(name);
        Optional<String> text = Optional.ofNullable(unread.remove(name));
        text.ifPresent(value -> read.put(name, value));
        return text;
    }

    public boolean flag(String name) {
        String text = text(name).orElse("false");
        if (!text.equals("true") && !text.equals("false")) {
            throw new InvalidInputException(name + " (" + text + ") must be true or false.");
        }
        return text.equals("true");
    }

    public Optional<Long> whole(String name, long least, long most) {
        return text(name).map(text -> {
            BigDecimal number = Decimals.number(text, name);
            if (number.compareTo(BigDecimal.valueOf(least)) < 0
                    || number.compareTo(BigDecimal.valueOf(most)) > 0
                    || number.stripTrailingZeros().scale() > 0) {
                throw new InvalidInputException(
                        name + " (" + text + ") must be a whole number from " + least + " to " + most + ".");
            }
            return number.longValueExact();
        });
    }

    /** In millionths. */
    public Optional<Long> decimal(String name) {
        return text(name).map(text -> Decimals.parse(text, name));
    }

    /** The settings that have been read, as they were given. */
    public Map<String, String> given() {
        return Collections.unmodifiableMap(new TreeMap<>(read));
    }

    public void refuseUnread() {
        if (!unread.isEmpty()) {
            throw new InvalidInputException("there is no option '"
                    + unread.keySet().iterator().next() + "'. The options are " + String.join(", ", known) + ".");
        }
    }
}
