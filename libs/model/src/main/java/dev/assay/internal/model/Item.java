package dev.assay.internal.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Something that can be selected. Its value lies in {@code [low, high]} and is {@code high} with probability {@code p};
 * finding out costs {@code cost}. Amounts are in millionths.
 *
 * @param known the answer of a test done beforehand, which is not paid for again
 * @param knownAt when that test was done, if that is known
 * @param censored whether it has been tested, with a result like a non-detect that says only that it lies in its range
 * @param identifiers what a lab needs to find its material, such as patient and specimen
 */
public record Item(
        String id,
        long low,
        long high,
        double p,
        long cost,
        OptionalLong known,
        Optional<Instant> knownAt,
        Map<String, String> identifiers,
        Prior prior,
        boolean censored) {
    private static final int MOST_IDENTIFIERS = 24;
    private static final Pattern IDENTIFIER_NAME = Pattern.compile("[A-Za-z][\\w-]{0,39}");
    private static final Pattern IDENTIFIER = Pattern.compile("[^\\p{Cc}\\p{Cs}]{1,200}");
    public static final double DEFAULT_P = 0.5;

    /** Short enough that any one order fits in a record of the broker. */
    public static final int LONGEST_ID = 500;

    public Item {
        if (id.isBlank() || id.length() > LONGEST_ID) {
            throw new InvalidInputException("an id must have 1 to " + LONGEST_ID + " characters. Rename the item.");
        }
        if (id.indexOf('\0') >= 0 || isBroken(id)) {
            throw new InvalidInputException("an id holds a NUL or a broken character. Rename the item.");
        }
        if (low < 0 || cost < 0) {
            throw new InvalidInputException("item '" + id + "' has a negative low or cost. Use 0 or more.");
        }
        if (low > high) {
            throw new InvalidInputException("item '" + id + "' has low (" + Decimals.text(low) + ") above high ("
                    + Decimals.text(high) + "). Maybe they are swapped.");
        }
        if (!(p > 0 && p <= 1)) {
            throw new InvalidInputException("item '" + id + "' has p (" + p + ") outside (0, 1]. Write 70% as 0.7.");
        }
        if (prior.distribution().orElse(null) instanceof Distribution.Outcomes finite
                && (finite.least() < low || finite.most() > high)) {
            throw new InvalidInputException(
                    "item '" + id + "' has an outcome outside its range from low to high. Widen the range.");
        }
        requireOneResult(id, known, knownAt, censored);
        if (!identifiers.isEmpty() && !allWellFormed(identifiers)) {
            throw new InvalidInputException("item '" + id + "' may have up to " + MOST_IDENTIFIERS
                    + " identifiers, each named by one word and with 1 to 200 characters on one line.");
        }
        identifiers = identifiers.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(identifiers));
    }

    public Item(String id, long low, long high, double p, long cost) {
        this(id, low, high, p, cost, OptionalLong.empty(), Optional.empty(), Map.of(), Prior.CHANCE, false);
    }

    private static void requireOneResult(String id, OptionalLong known, Optional<Instant> knownAt, boolean censored) {
        if (censored && known.isPresent()) {
            throw new InvalidInputException("item '" + id + "' has both a known result and a limit. Keep one.");
        }
        if (knownAt.isPresent() && known.isEmpty()) {
            throw new InvalidInputException("item '" + id + "' has a date but no known result. Give both, or neither.");
        }
    }

    private static boolean isBroken(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isSurrogate(text.charAt(i))) {
                return !UTF_8.newEncoder().canEncode(text);
            }
        }
        return false;
    }

    private static boolean allWellFormed(Map<String, String> identifiers) {
        return identifiers.size() <= MOST_IDENTIFIERS
                && identifiers.entrySet().stream().allMatch(Item::wellFormed);
    }

    /** Of one identifier, with its name. */
    public static boolean wellFormed(Map.Entry<String, String> identifier) {
        return IDENTIFIER_NAME.matcher(identifier.getKey()).matches()
                && IDENTIFIER.matcher(identifier.getValue()).matches();
    }

    public Item named(String other) {
        return new Item(other, low, high, p, cost, known, knownAt, identifiers, prior, censored);
    }

    public Item withKnown(long answer) {
        return new Item(id, low, high, p, cost, OptionalLong.of(answer), knownAt, identifiers, prior, false);
    }

    /** With what a person or a sheet says that an earlier test gave. A limit, as in &lt;0.5, narrows its range. */
    public Item withResult(String text, boolean passOrFail, Units units) {
        Domain domain = new Domain(low, high, passOrFail, units);
        if (passOrFail || !Domain.isCensored(text)) {
            return withKnown(domain.parseGiven(text));
        }
        Domain left = domain.narrowedBy(text);
        return left.low() == left.high()
                ? withKnown(left.low())
                : withoutKnown().censoredTo(left.low(), left.high());
    }

    /** A stated distribution speaks of the wider range, and so is dropped. */
    public Item censoredTo(long least, long most) {
        return new Item(
                id,
                least,
                most,
                p,
                cost,
                known,
                knownAt,
                identifiers,
                prior.distribution().isPresent() ? prior.withChance() : prior,
                true);
    }

    public Item withKnownAt(Optional<Instant> date) {
        return new Item(id, low, high, p, cost, known, date, identifiers, prior, censored);
    }

    public Item withoutKnown() {
        return new Item(id, low, high, p, cost, OptionalLong.empty(), Optional.empty(), identifiers, prior, censored);
    }

    public Item withIdentifiers(Map<String, String> given) {
        return new Item(id, low, high, p, cost, known, knownAt, given, prior, censored);
    }

    public Item withP(double chance) {
        return new Item(id, low, high, chance, cost, known, knownAt, identifiers, prior.withChance(), censored);
    }

    Item within(long least, long most) {
        return new Item(id, least, most, p, cost, known, knownAt, identifiers, prior, censored);
    }

    public Item withCost(long other) {
        return new Item(id, low, high, p, other, known, knownAt, identifiers, prior, censored);
    }

    public Item withPrior(Prior other) {
        return new Item(id, low, high, p, cost, known, knownAt, identifiers, other, censored);
    }
}
