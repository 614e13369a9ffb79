package dev.assay.internal.formats.lists;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.formats.hla.Locus;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What one column of a list says, and of whom. Written out it is a heading that means itself, like {@code donor_hla_dr}.
 *
 * @param detail the locus of a column of antigens, or the kind of an identifier; otherwise empty
 */
record ListRole(Field.Whose whose, Field field, String detail) {
    private static final Pattern SIDE = Pattern.compile(
            "(donor|recipient|patient|candidate)(?:s(?!tatus|core|pecimen|ex|urname))?(.+)|(.+)(donor|recipient|patient)");
    private static final Pattern AT_LOCUS = Pattern.compile(
            "(?:(?<before>" + Field.ANTIBODIES + ")|hla)?(?<locus>.+?)(?<after>" + Field.ANTIBODIES + ")?");
    private static final Pattern IDENTIFIER = Pattern.compile("(?i)(?:(donor|recipient)[ _])?identifier *: *(.+)");

    /** Brackets hold a unit, as in "Age (years)", or a part of the name, as in "ABO (donor)". */
    private static final Pattern UNIT = Pattern.compile("(?i)[(\\[]\\s*(%|y(ea)?rs?|(with )?mfi|0-1(00)?)\\s*[)\\]]");

    static Optional<ListRole> of(String heading) {
        Matcher identifier = IDENTIFIER.matcher(heading);
        if (identifier.matches()) {
            return Optional.of(new ListRole(
                    whose(requireNonNullElse(identifier.group(1), "")), Field.IDENTIFIER, identifier.group(2)));
        }
        if (heading.isEmpty() || heading.length() > 60 || Character.isDigit(heading.charAt(0))) {
            return Optional.empty();
        }
        String letters =
                UNIT.matcher(heading).replaceAll("").toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
        Matcher side = SIDE.matcher(letters);
        return plain(letters)
                .or(() -> !side.matches()
                        ? Optional.empty()
                        : plain(requireNonNullElse(side.group(2), side.group(3)))
                                .flatMap(role -> role.of(whose(requireNonNullElse(side.group(1), side.group(4))))));
    }

    private static Field.Whose whose(String word) {
        return word.isEmpty()
                ? Field.Whose.EITHER
                : word.equalsIgnoreCase("donor") ? Field.Whose.DONOR : Field.Whose.RECIPIENT;
    }

    private static Optional<ListRole> plain(String letters) {
        Matcher column = AT_LOCUS.matcher(letters);
        return Field.headed(letters)
                .map(field -> new ListRole(field.whose, field, ""))
                .or(() -> !column.matches()
                        ? Optional.empty()
                        : Locus.of(column.group("locus")).map(locus -> {
                            Field field = column.group("before") == null && column.group("after") == null
                                    ? Field.HLA
                                    : Field.UNACCEPTABLE;
                            return new ListRole(field.whose, field, locus.name().toLowerCase(Locale.ROOT));
                        }));
    }

    /** Empty if it cannot be theirs. */
    Optional<ListRole> of(Field.Whose side) {
        return whose == Field.Whose.EITHER || whose == side
                ? Optional.of(new ListRole(side, field, detail))
                : Optional.empty();
    }

    @Nullable
    Locus locus() {
        return field.runsOn() ? Locus.of(detail).orElse(null) : null;
    }

    /** The side is left out where the field or the list says it. */
    String label(boolean withSide) {
        return (withSide && field.whose != whose ? whose.label() + "_" : "")
                + field.label()
                + (detail.isEmpty() ? "" : (field == Field.IDENTIFIER ? ":" : "_") + detail);
    }
}
