package dev.assay.internal.oracle.rules;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One attempt at an order, as a lab knows it: {@code ORDER-ATTEMPT}. It is the same however often the attempt is sent. */
public record Reference(String orderId, int attempt) {
    private static final Pattern FORM = Pattern.compile("([\\w-]{1,64})-([1-9]\\d{0,5})");

    /** Some labs' systems turn it into capitals. */
    public static Optional<Reference> parse(String text) {
        Matcher parts = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
        return parts.matches()
                ? Optional.of(new Reference(parts.group(1), Integer.parseInt(parts.group(2))))
                : Optional.empty();
    }

    @Override
    public String toString() {
        return orderId + "-" + attempt;
    }
}
