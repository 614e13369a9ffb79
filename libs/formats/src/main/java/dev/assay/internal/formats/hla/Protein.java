package dev.assay.internal.formats.hla;

import dev.assay.internal.model.InvalidInputException;

/** An allele to two fields. Further fields do not change what an antibody sees. */
record Protein(Gene gene, int family, int number) {
    /** From fields as the WHO writes them, like 02:01:01:02L. */
    static Protein of(Gene gene, String allele) {
        String[] fields = allele.split("\\D+", -1);
        if (fields.length < 2 || !fields[0].matches("\\d{1,4}") || !fields[1].matches("\\d{1,4}")) {
            throw new InvalidInputException("'" + allele + "' is no allele. Give the WHO's file unchanged.");
        }
        return new Protein(gene, Integer.parseInt(fields[0]), Integer.parseInt(fields[1]));
    }

    static String field(int number) {
        return (number < 10 ? "0" : "") + number;
    }

    @Override
    public String toString() {
        return gene + "*" + field(family) + ":" + field(number);
    }
}
