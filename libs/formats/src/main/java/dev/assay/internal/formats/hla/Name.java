package dev.assay.internal.formats.hla;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.model.InvalidInputException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The parts of one written name, such as A2, DPB1*04:01:01G or A*02:ANDC.
 *
 * @param locus as written, in capitals. A bare number has that of its column, or of the name before it
 * @param fields the numbers between its colons. A locus alone has none
 * @param code the letters that stand for several alleles
 * @param suffix N for a null allele, P or G for a group, or another mark of expression
 */
record Name(String written, String locus, boolean star, List<String> fields, String code, String suffix) {
    private static final String GENE_ENDS = "(?=[*:-]|$|\\d+:)";
    private static final Pattern FORM = Pattern.compile("(DRB[1345]" + GENE_ENDS + "|D[PQ][AB]1" + GENE_ENDS
            + "|DRB(?=\\*)|D[PQ][AB]|D[PQR]W?|[ABC]W?|)[:-]?(\\*?)"
            + "(?:(\\d{1,5}(?::\\d{1,4}){0,3})(?::([A-Z]{2,6})|([NLSCAQPG]))?)?");

    /** Empty if it has no form that the nomenclature uses. */
    static Optional<Name> of(String written) {
        Matcher form = FORM.matcher(written.toUpperCase(Locale.ROOT));
        return form.matches() && (!form.group(1).isEmpty() || form.group(3) != null)
                ? Optional.of(new Name(
                        written,
                        form.group(1),
                        !form.group(2).isEmpty(),
                        form.group(3) == null
                                ? List.of()
                                : List.of(form.group(3).split(":")),
                        requireNonNullElse(form.group(4), ""),
                        requireNonNullElse(form.group(5), "")))
                : Optional.empty();
    }

    /** After a slash, one number takes the place of the last field: A*02:01/05. */
    Name following(Name before, boolean slash) {
        if (!locus.isEmpty()) {
            return this;
        }
        boolean lastField = slash && fields.size() == 1 && before.fields.size() > 1 && code.isEmpty() && !star;
        return new Name(
                written,
                before.locus,
                star || before.star,
                lastField
                        ? Stream.concat(before.fields.stream().limit(before.fields.size() - 1L), fields.stream())
                                .toList()
                        : fields,
                code,
                suffix);
    }

    /** A name of the locus DR may yet turn out to be DR51, DR52 or DR53. */
    Gene gene() {
        String plain = locus.replace("W", "");
        return Gene.named(plain)
                .or(() -> Gene.named(plain + "1"))
                .or(() -> Gene.named(plain + "B1"))
                .orElseThrow(() ->
                        new InvalidInputException("'" + written + "' has no locus. Write it like A2 or A*02:01."));
    }

    boolean isAllele() {
        return star || fields.size() > 1 || !code.isEmpty();
    }

    int number(int field) {
        return Integer.parseInt(fields.get(field));
    }
}
