package dev.assay.internal.planner.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.internal.engine.campaign.Query;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.options.OnDeadline;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PolicyTest {
    private static final Problem PROBLEM = Pools.read("id,left,right,value,cost\na,1,x,1,3\nb,2,x,1,2\nc,3,x,1,1\n");

    private static List<String> retried(OnDeadline onDeadline, int attempts, int budget) {
        List<QueryRow> rows = IntStream.range(0, PROBLEM.size())
                .mapToObj(item ->
                        QueryRow.ordered(item + 1, "o" + item, PROBLEM, new Query(item, ""), 1, route -> Instant.EPOCH))
                .toList();
        return new Policy(1, onDeadline, attempts, false)
                .retried(rows, budget * Decimals.ONE).stream()
                        .map(row -> row.item().id())
                        .toList();
    }

    @Test
    void testsAreRetriedInTurnWhileBudgetAndAttemptsLast() {
        assertThat(retried(OnDeadline.RETRY, 2, 6)).containsExactly("a", "b", "c");
        assertThat(retried(OnDeadline.RETRY, 2, 4)).containsExactly("a", "c");
        assertThat(retried(OnDeadline.RETRY, 1, 6)).isEmpty();
        assertThat(retried(OnDeadline.ABANDON, 2, 6)).isEmpty();
    }
}
