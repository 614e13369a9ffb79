package dev.assay.internal.oracle.actions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.internal.contract.events.AnswersRecorded;
import dev.assay.internal.contract.events.AnswersRecorded.Answer;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogMergeTest {
    /** An entry is written as sequence, kind, value and the hour at which it was recorded. */
    private static List<Answer> log(String entries) {
        return Arrays.stream(entries.split(";"))
                .filter(entry -> !entry.isBlank())
                .map(entry -> entry.strip().split(" ", -1))
                .map(words -> new Answer(
                        "o1",
                        1,
                        Integer.parseInt(words[0]),
                        AnswersRecorded.Kind.parse(words[1]),
                        words[2].equals("-") ? null : words[2],
                        "lab",
                        hour(words[3]).toString()))
                .toList();
    }

    private static Instant hour(String hour) {
        return Instant.parse("2026-01-01T0" + hour + ":00:00Z");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            the planner is behind      | 1 result 5 1; 2 retraction - 2 | 1 result 5 1                   | ''
            a clock is behind          | 1 result 5 2; 2 correction 6 1 | 1 result 5 2                   | ''
            the oracle lost all        | ''                             | 1 result 5 1; 2 correction 6 2 | 1 result 5 1; 2 correction 6 2
            it lost a retraction       | 1 result 5 1                   | 2 retraction - 2               | 2 retraction - 2
            an old result came again   | 1 result 5 3                   | 1 result 5 1; 2 retraction - 2 | 2 retraction - 2
            a number was used anew     | 1 result 5 1; 2 retraction - 3 | 1 result 5 1; 2 correction 6 2 | 3 retraction - 9
            the last word is lower     | 1 result 7 3                   | 1 result 5 1; 2 correction 6 2 | 2 correction 6 2; 3 correction 7 9
            and has reached the planner| 1 result 7 3                   | 1 result 7 3; 2 correction 6 2 | 2 correction 6 2; 3 correction 7 9
            """)
    void whatWasHeardLastStandsAndAMergeIsDoneOnce(String when, String oracle, String planner, String added) {
        assertThat(LogMerge.additions(log(oracle), log(planner), hour("9"))).isEqualTo(log(added));
        assertThat(LogMerge.additions(log(oracle + ";" + added), log(planner), hour("9")))
                .isEmpty();
    }
}
