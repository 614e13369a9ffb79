package dev.assay.internal.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.internal.formats.json.AssayWriter;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Participants;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Role;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Who a name stands for, in problems as they are read and then stored. */
class ParticipantsTest {
    private static final Map<String, String> FILES = Map.of(
            "pool", "donor,paired_with,recipient\n1,1,2\n2,3,1\n4,2,3\n5,2,1\n3,,2\n",
            "sides", "left,right\n1,1\n1,2\n2,1\nAda,2\n2,Job\n",
            "clash", "left,right\n1 (left),x\n1,1\n",
            "triangle", "from,to\na,b\nb,c\nc,a\n",
            "packing", "id,uses:room\na,1\ncapacity,1\n");

    private static List<String> leaving(String file, Role role, String name) {
        Problem problem = ProblemFile.stored(AssayWriter.zipped(Samples.read(file + ".csv", FILES.get(file))));
        return problem.ids(Participants.involving(problem.constraints(), role, name));
    }

    @ParameterizedTest
    @CsvSource({
        "pool, DONOR, 2, 2>1",
        "pool, RECIPIENT, 2, 1>2 4>3 5>1 3>2",
        "pool, DONOR, 1, 1>2",
        "pool, DONOR, 3, 3>2",
        "pool, PARTICIPANT, 1, 1>2 2>1 5>1",
        "pool, PARTICIPANT, 4, 4>3",
        "sides, LEFT, 1, 1~1 1~2",
        "sides, RIGHT, 1, 1~1 2~1",
        "sides, PARTICIPANT, 1 (right), 1~1 2~1",
        "sides, LEFT, Ada, Ada~2",
        "sides, RIGHT, Job, 2~Job",
        "sides, PARTICIPANT, Ada, Ada~2",
        "triangle, PARTICIPANT, a, a~b c~a"
    })
    void onlyTheItemsOfWhoIsNamedLeave(String file, Role role, String name, String items) {
        assertThat(String.join(" ", leaving(file, role, name))).isEqualTo(items);
    }

    @ParameterizedTest
    @CsvSource({
        "pool, PARTICIPANT, 2, the donor of recipient '3'",
        "pool, PARTICIPANT, 3, an altruistic donor",
        "pool, RECIPIENT, 4, no recipient '4'",
        "pool, LEFT, 1, Name a donor or a recipient",
        "sides, PARTICIPANT, 1, --left or --right",
        "sides, RIGHT, Ada, no participant 'Ada' on the right",
        "sides, LEFT, 1 (right), on the left",
        "sides, DONOR, 1, no kidney pool",
        "clash, LEFT, 1, fits two participants",
        "triangle, LEFT, a, no left and right side",
        "packing, PARTICIPANT, a, names only items"
    })
    void aNameThatFitsNobodyOrTwoIsRefused(String file, Role role, String name, String message) {
        assertThatThrownBy(() -> leaving(file, role, name))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }
}
