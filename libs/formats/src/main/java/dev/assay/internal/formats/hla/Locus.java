package dev.assay.internal.formats.hla;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a column of a list is headed with, so that its cells can be bare numbers. */
public enum Locus {
    A(Gene.A),
    B(Gene.B),
    C(Gene.C),
    BW(Gene.B),
    DR(Gene.DRB1, Gene.DRB3, Gene.DRB4, Gene.DRB5),
    DRB3(Gene.DRB3),
    DRB4(Gene.DRB4),
    DRB5(Gene.DRB5),
    DRB345(Gene.DRB3, Gene.DRB4, Gene.DRB5),
    DQ(Gene.DQB1, Gene.DQA1),
    DQA(Gene.DQA1),
    DP(Gene.DPB1, Gene.DPA1),
    DPA(Gene.DPA1),
    // These five hold yes or no.
    BW4(Gene.B),
    BW6(Gene.B),
    DR51(Gene.DRB5),
    DR52(Gene.DRB3),
    DR53(Gene.DRB4);

    private static final Pattern HEADING = Pattern.compile(
            "(bw[46]|dr5[123]|drb345|drb[345]|bw|d[pq]a|dr(?=b|$|[12])|dq|dp|a|b|c)(?:(?<=c)w|(?<=d[rqp])b1?|(?<=d[pq]a)1)?"
                    + "(?:allele|antigen)?s?[12]?");
    private static final Pattern YES = Pattern.compile("(?i)y(es)?|p(os(itive)?)?|true|present|[+1✓]");
    private static final Pattern NO = Pattern.compile("(?i)no?|neg(ative)?|false|absent|[0-]");

    @SuppressWarnings("ImmutableEnumChecker") // List.of gives one that cannot be changed.
    final List<Gene> genes;

    Locus(Gene... genes) {
        this.genes = List.of(genes);
    }

    /** From the letters and digits of a heading, such as those of A, Cw 2 or DRB1_1. */
    public static Optional<Locus> of(String heading) {
        Matcher locus = HEADING.matcher(
                heading.toLowerCase(Locale.ROOT).replaceAll("[^a-z\\d]", "").replaceFirst("^dr(515253|5x)", "drb345"));
        return locus.matches() ? Optional.of(valueOf(locus.group(1).toUpperCase(Locale.ROOT))) : Optional.empty();
    }

    private boolean isOneAntigen() {
        return compareTo(BW4) >= 0;
    }

    /** The cell in names. */
    String spelt(String cell) {
        if (isOneAntigen() && YES.matcher(cell).matches()) {
            return name();
        }
        return (isOneAntigen() || name().startsWith("DRB")) && NO.matcher(cell).matches() ? "" : cell;
    }

    /** What a bare number is taken to follow. */
    Name context() {
        String locus = name().startsWith("BW")
                ? "BW"
                : this == DRB345 ? "DR" : genes.get(0).name();
        return new Name(name(), locus, false, List.of(), "", "");
    }
}
