package dev.assay.internal.oracle.rules;

import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Domain;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** An order for a T-cell and a B-cell crossmatch, and a short way to write what is said of it. */
final class Crossmatch {
    static final Vocabulary LAB =
            new Vocabulary(List.of("T", "B"), "XM", List.of("AGE"), Map.of("neg", "pass", "pos", "fail"), Map.of());
    static final Domain ARC = new Domain(0, Decimals.ONE, true);
    static final long NOW = 1000;

    private Crossmatch() {}

    static Order order(int attempt, Domain domain, Long valid) {
        return new Order(
                new Reference("o", attempt),
                1,
                "campaign",
                "lab",
                "arc",
                1,
                1,
                domain,
                0.5,
                "",
                Map.of("patient", "P1", "specimen", "S1", "donor-specimen", "S2"),
                Map.of("donor", "d", "recipient", "r"),
                Instant.EPOCH,
                1,
                0,
                valid,
                new Order.Basis(null, 0, null),
                new Order.Progress(OrderState.OPEN, null, 0, 0, null));
    }

    /**
     * Such as {@code T/2 C pos @5 #2 ?P9}: of the test T, part 2, a correction to positive, issued at 5, for attempt 2, naming the
     * patient P9. A star for the test is the whole order. The statuses are HL7's letters.
     */
    static Finding finding(String text) {
        String[] words = text.strip().split(" +");
        Function<String, Optional<String>> marked = mark -> Arrays.stream(words)
                .filter(word -> word.startsWith(mark))
                .map(word -> word.substring(1))
                .findFirst();
        String[] test = (words[0].replace("*", "") + "/").split("/", -1);
        Finding.Status status = Finding.Status.values()["PFUCWX".indexOf(words[1])];
        return Finding.of(
                        "m",
                        "o-" + marked.apply("#").orElse("1"),
                        test[0],
                        status,
                        null,
                        List.of(words[2].replace("-", "")),
                        marked.apply("@").map(Long::valueOf).orElse(null))
                .inPart(test[1])
                .about(
                        marked.apply("?").stream().toList(),
                        marked.apply("!").stream().toList());
    }

    static List<Finding> findings(String text) {
        return Arrays.stream(text.split(";"))
                .filter(each -> !each.isBlank())
                .map(Crossmatch::finding)
                .toList();
    }

    /** Numbered from 1 in this order of arrival. */
    static List<StoredFinding> heard(List<Finding> findings, Order order, Vocabulary vocabulary) {
        return IntStream.range(0, findings.size())
                .mapToObj(i -> new StoredFinding(
                        i + 1,
                        Reference.parse(findings.get(i).reference())
                                .orElseThrow()
                                .attempt(),
                        findings.get(i),
                        vocabulary.read(findings.get(i), order),
                        NOW))
                .toList();
    }

    static String outcome(Ruling ruling, Domain domain) {
        if (ruling.value().isPresent()) {
            return domain.format(ruling.value().getAsLong());
        }
        return ruling.suspension() != null ? "suspended" : ruling.failed() ? "failed" : "open";
    }
}
