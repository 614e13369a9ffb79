package dev.assay.internal.oracle.answers;

import dev.assay.internal.model.Domain;
import dev.assay.internal.model.InvalidInputException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How one lab's results become values. There is no default polarity, since a positive crossmatch means incompatible.
 *
 * @param codes the tests whose results an order needs; if empty, any one result
 * @param meanings from a result's code or word to a value, pass or fail
 */
public record Vocabulary(List<String> codes, Map<String, String> meanings) {
    private static final Set<String> PLAIN = Set.of("pass", "fail", "compatible", "incompatible");
    /** Words, HL7's interpretation codes, and SNOMED CT's codes. */
    private static final Set<String> UNDECIDED = Set.of(
            "indeterminate", "equivocal", "inconclusive", "ind", "e", "82334004", "42425007", "419984006", "125154007");

    public Vocabulary {
        meanings = meanings.entrySet().stream()
                .collect(Collectors.toMap(entry -> entry.getKey().toLowerCase(Locale.ROOT), Map.Entry::getValue));
    }

    /** The results that an order needs. */
    List<String> parts() {
        return codes.isEmpty() ? List.of("") : codes;
    }

    /** Those that a finding speaks of; none if it is of another test. */
    List<String> partsOf(Finding finding) {
        boolean ofOrder = finding.status() == Finding.Status.FAILED || finding.status() == Finding.Status.WITHDRAWN;
        if (codes.isEmpty() || (finding.code().isEmpty() && (ofOrder || codes.size() == 1))) {
            return parts();
        }
        return codes.stream().filter(finding.code()::equalsIgnoreCase).toList();
    }

    /** @throws InvalidInputException saying why the finding gives no value */
    long valueOf(Finding finding, Domain domain) {
        List<String> terms = finding.terms().stream()
                .map(term -> term.toLowerCase(Locale.ROOT))
                .toList();
        if (terms.stream().anyMatch(UNDECIDED::contains)) {
            throw new InvalidInputException("it is indeterminate.");
        }
        String number = finding.number();
        // Whether a 0 or a 1 is good news for a crossmatch is as unclear as "positive".
        if (number != null && !domain.passOrFail() && !meanings.containsKey(number)) {
            return domain.parse(number);
        }
        List<Long> values = Stream.concat(Stream.ofNullable(number), terms.stream())
                .filter(term -> meanings.containsKey(term) || PLAIN.contains(term))
                .map(term -> domain.parse(meanings.getOrDefault(term, term)))
                .distinct()
                .toList();
        if (values.size() != 1) {
            throw new InvalidInputException(
                    values.isEmpty()
                            ? "the lab's settings do not say what this result means."
                            : "its value and its interpretation disagree.");
        }
        return values.get(0);
    }
}
