package dev.assay.internal.oracle.rules;

import static dev.assay.internal.oracle.rules.Crossmatch.ARC;
import static dev.assay.internal.oracle.rules.Crossmatch.LAB;
import static dev.assay.internal.oracle.rules.Crossmatch.NOW;
import static dev.assay.internal.oracle.rules.Crossmatch.findings;
import static dev.assay.internal.oracle.rules.Crossmatch.heard;
import static dev.assay.internal.oracle.rules.Crossmatch.order;
import static dev.assay.internal.oracle.rules.Crossmatch.outcome;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnswerRuleTest {
    private static final String PASS = "T F neg @1; B F neg @1";

    private static Ruling rule(Order order, List<Finding> findings) {
        return AnswerRule.rule(order, heard(findings, order, LAB), NOW);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            both negative                      | PASS                                           | pass      | 0
            one is missing                     | T F neg                                        | open      | 0
            one is positive                    | T F neg; B F pos                               | fail      | 0
            a fail, and the other unclear      | T F pos; B F weak                              | fail      | 0
            unclear before any answer          | T F neg; B F weak                              | open      | 1
            preliminary                        | T P neg; B P neg                               | open      | 2
            replaced by their finals           | T P pos @0; B P neg; PASS                      | pass      | 0
            confirmed                          | T P pos @1; T P neg @2; T U - @3; B F neg      | pass      | 0
            confirmed, but which               | T P pos; T P neg; T U -; B F neg               | suspended | 1
            confirms nothing                   | T U -; B F neg                                 | open      | 1
            a later preliminary positive       | PASS; T P pos @2                               | suspended | 1
            a second final                     | PASS; T F pos @2                               | suspended | 1
            a second final after a fail        | T F pos @1; B F neg @1; T F neg @2             | suspended | 1
            an unknown word                    | PASS; B F weak @2                              | suspended | 1
            corrected to a fail                | PASS; B C pos                                  | fail      | 0
            corrected to unclear               | PASS; B C equivocal @2                         | suspended | 1
            corrected to a pass                | T F pos @1; B F neg @1; T C neg @2             | pass      | 0
            the same, at no known time         | T F pos; B F neg; T C neg                      | suspended | 1
            the same, in the same second       | T F pos @1; B F neg @1; T C neg @1             | suspended | 1
            an old correction, a new final     | T C neg @1; B F neg @1; T F pos @2             | suspended | 1
            two corrections at no known time   | PASS; T C pos; T C neg                         | suspended | 1
            two sera agree                     | PASS; T/2 F neg @2                             | pass      | 0
            two sera differ                    | PASS; T/2 F pos @2                             | suspended | 1
            one serum's correction             | T/1 F pos @1; T/2 C neg @2; B F neg            | suspended | 1
            a result withdrawn                 | PASS; T W -                                    | suspended | 1
            a report withdrawn                 | PASS; * W -                                    | suspended | 1
            a report cancelled                 | PASS; * X - @2                                 | suspended | 1
            the panel withdrawn                | PASS; XM W - @2                                | suspended | 1
            withdrawn, and half issued anew    | PASS; * W - @2; T F neg @3                     | suspended | 1
            withdrawn, and issued anew         | PASS; * W - @2; T F neg @3; B F neg @3         | pass      | 0
            no result will come                | T F neg; B X -                                 | failed    | 0
            the right patient and specimens    | T F neg ?p1 !S1; B F neg !S2                   | pass      | 0
            another patient                    | T F neg ?P9; B F neg ?P9                       | open      | 2
            another specimen                   | T F neg !S9; B F neg                           | open      | 1
            another patient after a pass       | PASS; T P neg @2 ?P9                           | suspended | 1
            a stranger's correction            | T F pos @1; B F neg; T C neg @2 ?P9            | suspended | 1
            another test alone                 | CMV F neg                                      | open      | 1
            another test beside                | PASS; CMV F neg; NOTE F text                   | pass      | 0
            another test that is positive      | PASS; B2 F pos                                 | suspended | 1
            one that is ignored                | PASS; AGE F pos                                | pass      | 0
            the panel is unclear               | PASS; XM F weak                                | suspended | 1
            the newer attempt fails            | PASS; T F pos #2; B F pos #2                   | fail      | 0
            half of it has                     | PASS; T F pos #2                               | suspended | 1
            it is unclear                      | PASS; T F weak #2                              | suspended | 1
            its sample is lost                 | PASS; * X - #2                                 | pass      | 0
            it clears up the older             | T F weak; B F neg; T F neg #2; B F neg #2      | pass      | 0
            it contradicts the older           | T F pos; B F neg; T F neg #2; B F neg #2       | suspended | 1
            """)
    void whatTheLabSaysAddsUpInAnyOrder(String when, String said, String expected, int held) {
        Order order = order(said.contains("#2") ? 2 : 1, ARC, null);
        List<Finding> findings = new ArrayList<>(findings(said.replace("PASS", PASS)));
        for (int seed = 0; seed < 20; seed++) {
            Ruling ruling = rule(order, findings);
            assertThat(outcome(ruling, ARC)).isEqualTo(expected);
            assertThat(ruling.held()).hasSize(held);
            findings.add(findings.get(seed % findings.size()));
            Collections.shuffle(findings, new Random(seed));
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a conflict is settled         | PASS; T F pos @2 | pass | ''                         | pass
            its message comes again       | PASS; T F pos @2 | pass | T F pos @2                 | pass
            the lab says it anew          | PASS; T F pos @2 | pass | T F pos @3                 | suspended
            the lab agrees                | ''               | pass | PASS                       | pass
            half of it disagrees          | ''               | pass | B F pos                    | suspended
            it is withdrawn               | PASS; T F pos @2 | pass | * W - @3                   | suspended
            an old pass comes again       | PASS             | fail | PASS                       | fail
            half of a fail is negative    | ''               | fail | T F neg; B F pos           | fail
            a new pass is no answer       | PASS             | fail | T C neg @2                 | suspended
            a retracted pass comes again  | PASS             | ''   | PASS                       | open
            a new attempt counts          | PASS; T F pos @2 | ''   | T F neg #2; B F neg #2     | pass
            """)
    void aDecisionStandsUntilTheLabSaysSomethingNew(
            String when, String before, String decided, String after, String expected) {
        List<Finding> findings = new ArrayList<>(findings(before.replace("PASS", PASS)));
        Order order = order(after.contains("#2") ? 2 : 1, ARC, null);
        PersonsDecision decision =
                new PersonsDecision(decided.isEmpty() ? null : ARC.parse(decided), 1, NOW, findings.size(), false);
        findings.addAll(findings(after.replace("PASS", PASS)));
        Ruling ruling = rule(order.with(order.basis().decided(decision)), findings);

        assertThat(outcome(ruling, ARC)).isEqualTo(expected);
        assertThat(ruling.held().isEmpty()).isEqualTo(!expected.equals("suspended"));
    }

    private static Finding anything(Random random) {
        Function<String, String> oneOf =
                choices -> choices.split(",", -1)[random.nextInt(choices.split(",", -1).length)];
        return Crossmatch.finding(String.join(
                " ",
                oneOf.apply("T,T,T,B,B,B,T/2,*,XM,CMV"),
                oneOf.apply("F,F,F,F,C,C,P,U,W,X"),
                oneOf.apply("neg,neg,neg,neg,pos,weak"),
                oneOf.apply(",@1,@2,@3"),
                oneOf.apply(",,,#2"),
                oneOf.apply(",,,,,,,,,,,,?P9")));
    }

    @Test
    void repeatsAndTheOrderOfArrivalChangeNothingAndNoPassHasALivePositive() {
        Map<String, Integer> outcomes = new TreeMap<>();
        for (int seed = 0; seed < 4000; seed++) {
            Random random = new Random(seed);
            List<Finding> said = Stream.generate(() -> anything(random))
                    .limit(random.nextInt(2, 8))
                    .toList();
            List<Finding> again = new ArrayList<>(said);
            said.stream().filter(finding -> random.nextBoolean()).forEach(again::add);
            Collections.shuffle(again, random);
            Order fresh = order(2, ARC, null);
            Order order = seed % 4 > 0
                    ? fresh
                    : fresh.with(fresh.basis().decided(new PersonsDecision(ARC.high(), 1, NOW, 0, false)));
            Ruling first = rule(order, said);
            Ruling second = rule(order, again);

            assertThat(second)
                    .as("seed %d", seed)
                    .usingRecursiveComparison()
                    .ignoringFields("held")
                    .isEqualTo(first);
            // However the order got here, message by message, the planner ends up with the same value.
            assertThat(followed(order, again)).as("seed %d", seed).isEqualTo(first.value());
            if (outcome(first, ARC).equals("pass")) {
                assertThat(said.stream().filter(AnswerRuleTest::positive))
                        .as("seed %d", seed)
                        .allMatch(positive -> said.stream().anyMatch(other -> takesBackLater(other, positive)));
            }
            outcomes.merge(outcome(first, ARC), 1, Integer::sum);
        }
        assertThat(outcomes)
                .containsOnlyKeys("pass", "fail", "suspended", "open", "failed")
                .allSatisfy((outcome, count) -> assertThat(count).isGreaterThan(30));
    }

    private static OptionalLong followed(Order start, List<Finding> findings) {
        Order order = start;
        for (int count = 1; count <= findings.size(); count++) {
            order = OrderMachine.next(order, new OrderEvent.Ruled(rule(order, findings.subList(0, count))))
                    .order();
        }
        return order.state() == OrderState.ANSWERED
                ? OptionalLong.of(ARC.parse(order.progress().value()))
                : OptionalLong.empty();
    }

    private static boolean positive(Finding finding) {
        return finding.terms().contains("pos")
                && finding.patients().isEmpty()
                && Set.of(Finding.Status.FINAL, Finding.Status.CORRECTED).contains(finding.status());
    }

    private static boolean takesBackLater(Finding other, Finding positive) {
        return other.reference().equals(positive.reference())
                && (other.code().isEmpty()
                        || (other.code().equals(positive.code()) && other.part().equals(positive.part())))
                && Set.of(Finding.Status.CORRECTED, Finding.Status.WITHDRAWN, Finding.Status.FAILED)
                        .contains(other.status())
                && other.issued() != null
                && positive.issued() != null
                && other.issued() > positive.issued();
    }

    @Test
    void aPassAgesFromItsOldestResultAndAFailDoesNot() {
        List<Finding> pass = findings("T F neg @100; B F neg @900");
        assertThat(rule(order(1, ARC, 901L), pass).expires()).hasValue(1001);
        assertThat(rule(order(1, ARC, 900L), pass).suspension().aged()).isTrue();
        assertThat(rule(order(1, ARC, 50L), findings("T F neg @99999; B F neg")).expires())
                .hasValue(NOW + 50);
        assertThat(outcome(rule(order(1, ARC, 1L), findings("T F pos @1; B F neg @1")), ARC))
                .isEqualTo("fail");
        assertThat(outcome(rule(order(2, ARC, 900L), findings(PASS + "; T F neg @999 #2; B F neg @999 #2")), ARC))
                .isEqualTo("pass");
    }

    @Test
    void aSuspensionShowsBothResults() {
        assertThat(rule(order(1, ARC, null), findings("B F neg; T F neg @1000; T F pos @2000"))
                        .suspension()
                        .results())
                .containsExactly(
                        "Attempt 1, B: neg; final",
                        "Attempt 1, T: neg; final, issued 1970-01-01T00:00:01Z",
                        "Attempt 1, T: pos; final, issued 1970-01-01T00:00:02Z");
    }
}
