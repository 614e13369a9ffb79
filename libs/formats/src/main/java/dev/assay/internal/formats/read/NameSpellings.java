package dev.assay.internal.formats.read;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.formats.text.Lines;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Names;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes names that differ only in case, spacing, invisible characters or a trailing .0 as one, under the spelling that came first. */
public final class NameSpellings {
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\uFE0F]");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern WHOLE_AS_DECIMAL = Pattern.compile("(\\d+)\\.0+");
    private static final Pattern MISSING = Pattern.compile("(?i)|[-–—?.]+|#?n[/.]a\\.?|nan|<na>|\\\\n");
    private static final Pattern PERHAPS_MISSING = Pattern.compile("(?i)na|none|null|nil");
    private static final Pattern ALTRUIST =
            Pattern.compile("(?i)alt(ruist(ic)?)?( donor)?|ndd|non-?directed( donor)?|unpaired|nobody");

    private final Reading reading;
    private final BooleanSupplier keepsDecimals;
    private final boolean exact;
    private final Names unchanged = new Names();
    private final Map<String, String> changed = new HashMap<>();
    private final Map<String, String> byKey = new HashMap<>();

    /** {@code keepsDecimals} says whether a name like 1.0 is to stay so, as where 1.1 is one too. It is asked only on meeting one. */
    public NameSpellings(Reading reading, BooleanSupplier keepsDecimals) {
        this.reading = reading;
        exact = reading.options.exactNames();
        this.keepsDecimals = keepsDecimals;
    }

    /** Whether a cell surely stands for nothing. */
    public static boolean isMissing(String cell) {
        return cell.length() <= 5 && MISSING.matcher(cell).matches();
    }

    /** Or may: NA could be Namibia. */
    public static boolean mayBeMissing(String cell) {
        return isMissing(cell)
                || (cell.length() <= 4 && PERHAPS_MISSING.matcher(cell).matches());
    }

    /** In the place of a donor's partner. */
    public static boolean isNobody(String cell) {
        return mayBeMissing(cell) || ALTRUIST.matcher(cell).matches();
    }

    public String of(String written) {

        if (exact || unchanged.find(written) >= 0) {
            return written;
        }
        String meant = changed.containsKey(written) ? changed.get(written) : meant(written);
        if (meant.equals(written)) {
            unchanged.intern(written);
        } else {
            changed.put(written, meant);
        }
        return meant;
    }

    /** The spelling under which this name was met, if it was. With exact names that is itself. */
    public Optional<String> find(String written) {
        return exact ? Optional.of(written) : Optional.ofNullable(byKey.get(key(written)));
    }

    /** Names with the same key are one. */
    public static String key(String written) {
        return plain(written).toLowerCase(Locale.ROOT);
    }

    private static String plain(String written) {
        Matcher whole = WHOLE_AS_DECIMAL.matcher(written);
        return whole.matches()
                ? whole.group(1)
                : SPACES.matcher(INVISIBLE.matcher(written).replaceAll(""))
                        .replaceAll(" ")
                        .strip();
    }

    private String meant(String written) {
        if (Lines.isDigits(written) && byKey.putIfAbsent(written, written) == null) {
            return written;
        }
        Matcher whole = WHOLE_AS_DECIMAL.matcher(written);
        String plain = plain(written);
        String first = byKey.putIfAbsent(
                plain.toLowerCase(Locale.ROOT), whole.matches() && !keepsDecimals.getAsBoolean() ? plain : written);
        if (first == null) {
            return requireNonNull(byKey.get(plain.toLowerCase(Locale.ROOT)));
        }
        if (plain.length() == 1 && !first.equals(plain) && first.equalsIgnoreCase(plain)) {
            throw new InvalidInputException("'" + written + "' and '" + first
                    + "' may be one name or two. Write them alike, or give the option exact-names.");
        }
        if (!first.equals(written)) {
            reading.noticeOnce(
                    "Names that differ only in case, spacing or the like are taken as one, first '" + written
                            + "' and '" + first + "'. The option exact-names keeps them apart.",
                    "spellings");
        }
        return first;
    }
}
