package dev.assay.api;

import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.campaign.Query;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.strategy.Planner;
import dev.assay.internal.model.InvalidInputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One problem from first test to plan, in this process: {@link #ask}, {@link #tell} each answer, ask again until nothing is
 * asked, and {@link #finish}. Nothing is stored. Use it from one thread at a time, and close it: its solvers hold native memory.
 */
public final class Campaign implements AutoCloseable {

    private final Ledger ledger;
    private final Planner planner;
    private Decision.@Nullable Finish finish;
    private @Nullable Result result;

    private Campaign(Problem problem, Options options) {

        ledger = new Ledger(problem.model);
        planner = new Planner(problem.model, options, new Cancellation());
    }

    /** Options are named as the command's flags are, without the dashes: {@code Map.of("epsilon", 0.1, "rounds", 3)}. */
    public static Campaign start(Problem problem, Map<String, ?> options) {
        Map<String, String> texts = new HashMap<>();
        options.forEach((name, value) -> texts.put(name, value.toString()));
        return new Campaign(problem, Options.of(texts));
    }

    /** The ids to test now, most useful first: those still unanswered, or else a new round. Empty when it is time to finish. */
    public List<String> ask() {
        if (result != null) {
            return List.of();
        }
        if (finish == null) {
            Decision decision = planner.next(ledger);
            if (decision instanceof Decision.Ask round) {
                ledger.ask(round);
            } else if (decision instanceof Decision.Finish last) {
                finish = last;
            }
        }
        return ledger.rounds().stream()
                .flatMap(round -> round.queries().stream())
                .map(Query::item)
                .filter(item -> ledger.state(item) == Ledger.State.OUT)
                .map(item -> ledger.problem().item(item).id())
                .toList();
    }

    /** Gives the value of a candidate that was asked for. A second call for it is a correction. */
    public void tell(String id, Number value) {
        record(id, value.toString());
    }

    /** Says that a candidate is worth its {@code high}, or that it failed and is worth its {@code low}. */
    public void tell(String id, boolean passed) {
        record(id, passed ? "pass" : "fail");
    }

    /** Says that no answer will come. The candidate counts as {@code low} in the plan, and as {@code high} in the bound. */
    public void abandon(String id) {
        ledger.abandon(changing(id));
    }

    private void record(String id, String answer) {
        int item = changing(id);
        ledger.answer(item, ledger.problem().domain(item).parse(answer));
    }

    private int changing(String id) {
        if (result != null) {
            throw new IllegalStateException("The campaign has finished");
        }
        int item = ledger.problem().indexOf(id);
        if (item < 0 || ledger.state(item) == Ledger.State.UNASKED) {
            throw new InvalidInputException("'" + id + "' has not been asked for. Answer only what ask() returned.");
        }
        finish = null;
        return item;
    }

    /** Ends the campaign, at any time, with the best plan that the answers so far allow. */
    public Result finish() {
        if (result == null) {
            Decision.Finish last = finish != null ? finish : planner.stop(ledger);
            result = new Result(planner.conclude(ledger, last, new Cancellation()));
        }
        return result;
    }

    @Override
    public void close() {
        planner.close();
    }
}
