package dev.assay.internal.oracle.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a run makes of other runs' results for the same two people. */
class SubjectRuleTest {
    private static final Map<String, String> SAID = Map.of(
            "pass", "T F neg @%1$d; B F neg @%1$d",
            "fail", "T F pos @%1$d; B F neg @%1$d",
            "unclear", "T F neg @%1$d; B F neg @%1$d; B F weak @%1$d",
            "conflict", "T F neg @%1$d; B F neg @%1$d; T F pos @%1$d");

    /**
     * Such as {@code ours pass}: a run of the asking one's programme, whose lab has said so at this turn. {@code =pass} is a person's
     * correction, and {@code -} a run that has not ordered the test.
     */
    private static Testimony testimony(String text, int turn, Long valid, Map<String, List<Profile>> people) {
        String[] words = text.strip().split(" +");
        long at = 100L * (turn + 1);
        Order plain = Crossmatch.order(words[1].equals("-") ? 0 : 1, Crossmatch.ARC, valid);
        Order order = new Order(
                new Reference("o" + turn, plain.attempt()),
                turn,
                "run" + turn,
                "lab",
                "arc",
                1,
                1,
                plain.domain(),
                0.5,
                "",
                plain.identifiers(),
                plain.sides(),
                Instant.EPOCH,
                1,
                0,
                valid,
                new Order.Basis(
                        words[1].startsWith("=")
                                ? new PersonsDecision(Crossmatch.ARC.parse(words[1].substring(1)), 1, at, at, true)
                                : null,
                        0,
                        null),
                plain.progress());
        List<Finding> said = Crossmatch.findings(SAID.getOrDefault(words[1], "").formatted(at));
        return new Testimony(
                order,
                IntStream.range(0, said.size())
                        .mapToObj(i ->
                                new StoredFinding(at + i, 1, said.get(i), Crossmatch.LAB.read(said.get(i), order), at))
                        .toList(),
                words[0].equals("own") ? "ours" : words[0],
                words[0],
                people);
    }

    /** In every order of the others. */
    private static Ruling rule(String runs, Long valid, Map<String, List<Profile>> people) {
        String[] texts = runs.split(";");
        List<Testimony> others = IntStream.range(0, texts.length)
                .mapToObj(turn -> testimony(texts[turn], turn, valid, people))
                .collect(Collectors.toCollection(ArrayList::new));
        Testimony own = others.stream()
                .filter(each -> "own".equals(each.runName()))
                .findAny()
                .orElseThrow();
        others.remove(own);
        Ruling ruling = SubjectRule.rule(own, others, Crossmatch.NOW);
        Collections.reverse(others);
        assertThat(SubjectRule.rule(own, others, Crossmatch.NOW)).isEqualTo(ruling);
        return ruling;
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a pass is reused in its programme          | ours pass; own -                    | pass
            but in no other                            | theirs pass; own -                  | open
            a fail is known everywhere                 | theirs fail; own -                  | fail
            it suspends an earlier pass                | own pass; theirs fail               | suspended
            and a later one                            | ours fail; own pass                 | suspended
            and one that is reused                     | ours pass; theirs fail; own -       | suspended
            a contradicted pass is not tested away     | ours conflict; own pass             | suspended
            an unclear one is                          | ours unclear; own pass              | pass
            but not by an earlier test                 | own pass; theirs unclear            | suspended
            a correction reaches back                  | own pass; ours =fail                | fail
            and forth                                  | ours fail; ours =pass; own -        | pass
            a person here may overrule a stranger      | theirs fail; own =pass              | pass
            a stranger may not overrule our fail       | ours fail; theirs =pass; own pass   | suspended
            a later fail stands against a correction   | own =pass; theirs fail              | suspended
            """)
    void whatRunsHaveHeardAddsUp(String when, String runs, String expected) {
        assertThat(Crossmatch.outcome(rule(runs, null, Map.of()), Crossmatch.ARC))
                .isEqualTo(expected);
    }

    @Test
    void aSuspensionFromElsewhereEndsTheAttemptThatHasPassed() {
        assertThat(rule("ours conflict; own pass", null, Map.of()).attempt()).isEqualTo(1);
    }

    @Test
    void aReusedPassAgesFromItsTestByTheTermsOfTheRunThatRestsOnIt() {
        assertThat(rule("ours pass; own -", 901L, Map.of()).expires()).hasValue(1001);
        assertThat(rule("ours pass; own -", 900L, Map.of()).suspension().aged()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"A2, pass", "'', pass", "A2 B7, suspended", "A3, suspended"})
    void onlyANewAntibodyEndsAPass(String later, String expected) {
        Map<String, List<Profile>> people = Map.of(
                "recipient r",
                List.of(
                        new Profile("run0", "ours", 50, Map.of("antibodies", List.of("A2"))),
                        new Profile(
                                "run1",
                                "ours",
                                150,
                                Map.of("antibodies", later.isEmpty() ? List.of() : List.of(later.split(" "))))));

        assertThat(Crossmatch.outcome(rule("ours pass; own -", null, people), Crossmatch.ARC))
                .isEqualTo(expected);
    }
}
