package dev.assay.internal.planner.rules;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.internal.formats.ProblemFile;
import dev.assay.internal.formats.read.ReadOptions;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.Problem;

/** Problems from tables, as a user would write them. */
final class Pools {
    /** The cycles 1-2 and 3-4, and an offer from donor 1 to recipient 3. */
    static final String FOUR_PAIRS = "donor,paired_with,recipient\nD1,R1,R2\nD2,R2,R1\nD3,R3,R4\nD4,R4,R3\nD1,R1,R3\n";

    private Pools() {}

    static Problem read(String table) {
        return ProblemFile.read(Input.of("pool.csv", table.getBytes(UTF_8)), ReadOptions.NONE)
                .problem();
    }

    /** For a real lab. */
    static People people(String table, String programme) {
        return new People(read(table), programme, false);
    }
}
