package dev.assay.internal.oracle.rules;

import dev.assay.internal.model.Domain;
import dev.assay.internal.model.InvalidInputException;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How one lab's results become values. There is no default polarity, since a positive crossmatch means incompatible.
 *
 * @param codes the tests whose results an order needs; if empty, the one that is ordered
 * @param orderCode the test or panel that is ordered; empty if the protocol names none
 * @param meanings from a result's code or word to a value, pass or fail
 * @param thresholds by the test's code
 */
public record Vocabulary(
        List<String> codes,
        String orderCode,
        List<String> ignored,
        Map<String, String> meanings,
        Map<String, Threshold> thresholds) {
    /** For a lab without settings, whose results name no test. */
    public static final Vocabulary NONE = new Vocabulary(List.of(), "", List.of(), Map.of(), Map.of());

    private static final Set<String> PLAIN = Set.of("pass", "fail", "compatible", "incompatible");

    /** Words, HL7's interpretation codes, and SNOMED CT's codes. */
    private static final Set<String> UNDECIDED = Set.of(
            "indeterminate", "equivocal", "inconclusive", "ind", "e", "82334004", "42425007", "419984006", "125154007");

    private static final Pattern POSITIVE = Pattern.compile("\\b(pos|positive|10828004)\\b");

    public Vocabulary {
        meanings = lowered(meanings);
        thresholds = lowered(thresholds);
    }

    private static <T> Map<String, T> lowered(Map<String, T> byName) {
        return byName.entrySet().stream()
                .collect(Collectors.toMap(entry -> entry.getKey().toLowerCase(Locale.ROOT), Map.Entry::getValue));
    }

    public Reading read(Finding finding, Order order) {
        Reading reading = read(finding, order.domain());
        return names(finding, order)
                ? reading
                : new Reading(reading.scope(), reading.test(), reading.needed(), null, "it is a stranger's.", true);
    }

    /** Whether the patient and the specimens that it names, if any, are the order's. */
    private static boolean names(Finding finding, Order order) {
        List<String> patient =
                order.parties().stream().filter(Party::isPatient).map(Party::id).toList();
        return (patient.isEmpty()
                        || finding.patients().isEmpty()
                        || finding.patients().stream().anyMatch(id -> among(patient, id)))
                && (order.specimens().isEmpty()
                        || finding.specimens().stream()
                                .allMatch(id -> among(order.specimens().values(), id)));
    }

    /** Some labs' systems turn everything into capitals. */
    private static boolean among(Collection<String> names, String name) {
        return names.stream().anyMatch(each -> each.strip().equalsIgnoreCase(name));
    }

    /** Apart from any order. */
    public Reading read(Finding finding, Domain domain) {
        List<String> needed = codes.isEmpty() ? List.of(orderCode) : codes;
        boolean takesBack = finding.status() == Finding.Status.FAILED || finding.status() == Finding.Status.WITHDRAWN;
        Optional<String> test = needed.stream()
                .filter(code -> finding.code().isEmpty() ? needed.size() == 1 : code.equalsIgnoreCase(finding.code()))
                .findFirst();
        Reading.Scope scope = takesBack && finding.code().isEmpty()
                ? Reading.Scope.ORDER
                : test.isPresent() ? Reading.Scope.TEST : scopeOfUnnamed(finding.code());
        String name = test.orElse(finding.code());
        try {
            return new Reading(
                    scope, name, needed, takesBack ? null : valueOf(finding, name, domain, scope), null, false);
        } catch (InvalidInputException e) {
            return new Reading(scope, name, needed, null, e.getMessage(), false);
        }
    }

    private Reading.Scope scopeOfUnnamed(String code) {
        if (among(ignored, code)) {
            return Reading.Scope.IGNORED;
        }
        return codes.isEmpty() || code.isEmpty() || code.equalsIgnoreCase(orderCode)
                ? Reading.Scope.RELATED
                : Reading.Scope.OTHER;
    }

    /** @throws InvalidInputException saying why the finding gives no value */
    private long valueOf(Finding finding, String test, Domain domain, Reading.Scope scope) {
        List<String> terms = finding.terms().stream()
                .map(term -> term.toLowerCase(Locale.ROOT))
                .toList();
        if (terms.stream().anyMatch(UNDECIDED::contains)) {
            throw new InvalidInputException("it is indeterminate.");
        }
        Optional<String> judged = byThreshold(finding, test);
        String number = finding.number() == null ? null : finding.comparator() + finding.number();
        // Whether a 0 or a 1 is good news for a crossmatch is as unclear as "positive".
        if (judged.isEmpty()
                && number != null
                && !domain.passOrFail()
                && !meanings.containsKey(number)
                && scope == Reading.Scope.TEST) {
            return domain.parse(number);
        }
        List<Long> values = Stream.concat(
                        judged.stream(),
                        Stream.concat(Stream.ofNullable(number), terms.stream())
                                .filter(term -> meanings.containsKey(term) || PLAIN.contains(term))
                                .map(term -> meanings.getOrDefault(term, term)))
                .map(domain::parse)
                .distinct()
                .toList();
        if (values.isEmpty()) {
            throw new InvalidInputException("the lab's settings do not say what this result means.");
        }
        if (values.size() > 1 || (domain.passOrFail() && values.get(0) != domain.worst() && alarming(terms))) {
            throw new InvalidInputException("its value and its interpretation disagree.");
        }
        return values.get(0);
    }

    /** A word such as "weak positive" that no setting names, unless this lab's positive is a pass. */
    private boolean alarming(List<String> terms) {
        return terms.stream().anyMatch(term -> POSITIVE.matcher(term).find())
                && terms.stream().noneMatch(term -> POSITIVE.matcher(term).find() && meanings.containsKey(term));
    }

    /** A quantity may also come as text. */
    private Optional<String> byThreshold(Finding finding, String test) {
        Threshold threshold = thresholds.get(test.toLowerCase(Locale.ROOT));
        if (threshold == null) {
            return Optional.empty();
        }
        Optional<Threshold.Range> result = finding.number() == null
                ? finding.terms().stream()
                        .findFirst()
                        .filter(term -> !meanings.containsKey(term.toLowerCase(Locale.ROOT)))
                        .flatMap(Threshold.Range::parse)
                : Optional.of(Threshold.Range.parse(finding.comparator() + finding.number())
                        .orElseThrow(() -> new InvalidInputException("its number cannot be read.")));
        // The number of a code is no measurement.
        boolean coded = finding.number() == null
                && finding.terms().size() > 1
                && result.filter(range -> range.comparator().isEmpty()).isPresent();
        return result.filter(range -> !coded).map(range -> threshold.judge(range, finding.unit()));
    }
}
