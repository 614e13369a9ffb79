package dev.assay.internal.formats.lists;

import static java.util.stream.Collectors.joining;

import dev.assay.internal.model.InvalidInputException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An HLA antigen, or an allele of one.
 *
 * @param fields its number, and for an allele the further fields. {@code A*02} is the antigen {@code A2}
 */
record Antigen(String locus, List<Integer> fields) {
    private static final Pattern WRITTEN = Pattern.compile(
            "(?:HLA-?)?(DRB[1345]|D[PQ][AB]1|DR|DQ|DP|BW|CW|A|B|C)(\\*?)(\\d{1,4}(?::\\d{2,4}){0,3})([A-Z]?)");

    /** The loci that labs name in two ways. */
    private static final Map<String, String> LOCI =
            Map.of("CW", "C", "BW", "Bw", "DRB1", "DR", "DQB1", "DQ", "DPB1", "DP");

    /** These three genes each make one antigen, which a person may well lack. */
    private static final Map<String, Integer> SECOND_DR = Map.of("DRB5", 51, "DRB3", 52, "DRB4", 53);

    static final String DR5X = "DR51/52/53";

    static Antigen parse(String text) {
        Matcher written = WRITTEN.matcher(text.toUpperCase(Locale.ROOT));
        if (!written.matches()) {
            throw new InvalidInputException(
                    "'" + text + "' is no antigen that Assay knows how to read. Write it like A2, A*02:01 or HLA-A2.");
        }
        String digits = written.group(3);
        // Alleles were once written without colons.
        boolean old = digits.matches("\\d{4}") && (!written.group(2).isEmpty() || digits.startsWith("0"));
        if (!old
                && digits.matches("\\d{3,4}")
                && written.group(2).isEmpty()
                && !written.group(1).startsWith("DP")) {
            throw new InvalidInputException(
                    "'" + text + "' could be an antigen or an allele. Write it like A2 or A*02:03.");
        }
        // Past the second field, alleles make the same protein.
        List<Integer> fields = Stream.of((old ? digits.substring(0, 2) + ":" + digits.substring(2) : digits).split(":"))
                .limit(2)
                .map(Integer::valueOf)
                .toList();
        Integer second = SECOND_DR.get(written.group(1));
        if (second != null) {
            return new Antigen(
                    DR5X, Stream.concat(Stream.of(second), fields.stream()).toList());
        }
        String locus = LOCI.getOrDefault(written.group(1), written.group(1));
        if (locus.equals("Bw") && fields.get(0) != 4 && fields.get(0) != 6) {
            return new Antigen("B", fields);
        }
        return new Antigen(locus.equals("DR") && SECOND_DR.containsValue(fields.get(0)) ? DR5X : locus, fields);
    }

    /** From a cell that lists them. */
    static List<Antigen> parseAll(String cell) {
        return Stream.of(cell.replaceAll("(?i)HLA[ -]+", "").split("[\\s\\p{Z},;/|]+"))
                .filter(word -> !word.matches("(?i)|-|none"))
                .map(Antigen::parse)
                .toList();
    }

    boolean isAllele() {
        return fields.size() > 1;
    }

    Antigen coarser() {
        return new Antigen(locus, fields.subList(0, fields.size() - 1));
    }

    @Override
    public String toString() {
        return (locus.equals(DR5X) ? "DR" : locus)
                + (isAllele() || locus.endsWith("A1")
                        ? "*" + fields.stream().map("%02d"::formatted).collect(joining(":"))
                        : fields.get(0));
    }
}
