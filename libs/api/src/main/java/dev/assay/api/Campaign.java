package dev.assay.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.internal.audit.Proof;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Outcome;
import dev.assay.internal.engine.campaign.QueryState;
import dev.assay.internal.engine.estimate.Standpoint;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.planning.Planner;
import dev.assay.internal.model.Departure;
import dev.assay.internal.model.Role;
import dev.assay.internal.reporting.Estimator;
import dev.assay.internal.reporting.SavedCampaign;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One problem from first test to plan, in this process: {@link #ask}, {@link #tell} each answer, ask again until nothing is
 * asked, and {@link #finish}. Nothing is stored unless you {@link #save} it. Use it from one thread at a time, but for {@link
 * #cancel}, and close it: its solvers hold native memory.
 */
public final class Campaign implements AutoCloseable {
    private final Ledger ledger;
    private final dev.assay.internal.engine.campaign.Options options;
    private volatile Cancellation cancellation = new Cancellation();
    private Planner planner;
    private Decision.@Nullable Finish finish;
    private Decision.@Nullable Finish soFar;
    private @Nullable Result result;
    private boolean closed;

    private Campaign(Ledger ledger, dev.assay.internal.engine.campaign.Options options) {
        this.ledger = ledger;
        this.options = options;
        Planner.requireAnEnd(ledger.problem(), options);
        planner = new Planner(ledger.problem(), options, cancellation);
    }

    /** Refuses options that do not suit each other, or the problem. */
    public static Campaign start(Problem problem, Options options) {
        return start(problem, options.settings.texts());
    }

    /** Options are named as the command's flags are, without the dashes: {@code Map.of("epsilon", 0.1, "rounds", 3)}. */
    public static Campaign start(Problem problem, Map<String, ?> options) {
        Map<String, String> texts = new HashMap<>();
        options.forEach((name, value) -> texts.put(name, value.toString()));
        return Boundary.call(() -> new Campaign(
                new Ledger(problem.model),
                dev.assay.internal.engine.campaign.Options.of(texts).withDefaultsFor(problem.model)));
    }

    /** Goes on from what {@link #save} wrote, with the same options, answers and open queries. It must be of the same problem. */
    public static Campaign resume(Problem problem, Path file) throws IOException {
        byte[] content = Files.readAllBytes(file);
        return Boundary.call(() -> {
            SavedCampaign saved = SavedCampaign.read(file.toString(), content, problem.model);
            Ledger ledger = saved.ledger(problem.model);
            Proof proof = saved.proof(problem.model);
            Campaign campaign = new Campaign(ledger, dev.assay.internal.engine.campaign.Options.of(saved.options()));
            campaign.planner.recall(proof);
            return campaign;
        });
    }

    /** Writes all but the problem, in a form that later releases can read. */
    public void save(Path file) throws IOException {
        Boundary.write(
                file,
                out -> out.write(Json.write(SavedCampaign.of(ledger, options, planner.proof()))
                        .getBytes(UTF_8)));
    }

    /** The ids to test now, most useful first: those still unanswered, or else a new round. Empty when it is time to finish. */
    public List<String> ask() {
        return queries().stream().map(Query::id).toList();
    }

    /** As {@link #ask}, with each test's round, cost and reason. */
    public List<Query> queries() {
        if (result != null) {
            return List.of();
        }
        if (finish == null) {
            Decision decision = solve(() -> planner.next(ledger));
            if (decision instanceof Decision.Ask round) {
                ledger.ask(round);
            } else if (decision instanceof Decision.Finish last) {
                finish = last;
            }
        }
        return IntStream.range(0, ledger.rounds().size())
                .boxed()
                .flatMap(round -> ledger.rounds().get(round).queries().stream()
                        .filter(query -> ledger.state(query.item()) == QueryState.OUT)
                        .map(query -> new Query(ledger.problem().item(query.item()), round + 1, query.reason())))
                .toList();
    }

    /** Gives the value of a candidate that was asked for. A second call for it is a correction. */
    public void tell(String id, Number value) {
        requireUnfinished();
        answer(asked(id), value.toString());
    }

    /** Says that a candidate is worth its {@code high}, or that it failed and is worth its {@code low}. */
    public void tell(String id, boolean passed) {
        requireUnfinished();
        answer(asked(id), passed ? "pass" : "fail");
    }

    /** Says that no answer will come. The candidate counts as {@code low} in the plan, and as {@code high} in the bound. */
    public void abandon(String id) {
        requireUnfinished();
        ledger.abandon(asked(id));
        reopen();
    }

    /** Replaces an answer. A finished campaign reopens, and its earlier result must not be acted on. */
    public void correct(String id, Number value) {
        answer(asked(id), value.toString());
    }

    /** As {@link #correct(String, Number)}, with a pass or a fail. */
    public void correct(String id, boolean passed) {
        answer(asked(id), passed ? "pass" : "fail");
    }

    /** Takes an answer back, as if its test had been abandoned. A finished campaign reopens. */
    public void retract(String id) {
        int item = asked(id);
        if (ledger.state(item) == QueryState.OUT) {
            throw new IllegalArgumentException("'" + id + "' has no answer to retract. Abandon it instead.");
        }
        ledger.abandon(item);
        reopen();
    }

    /** Takes a candidate out of plan and bound, for good. A finished campaign reopens. */
    public void withdraw(String id) {
        int item = ledger.problem().indexOf(id);
        if (item < 0) {
            throw new IllegalArgumentException("The problem has no candidate '" + id + "'. Use its own ids.");
        }
        ledger.withdraw(item);
        reopen();
    }

    /** Withdraws all that involves this vertex, donor or recipient. A name that fits two unrelated people is refused. */
    public void withdrawParticipant(String name) {
        withdrawAll(Role.PARTICIPANT, name);
    }

    /** Withdraws a donor's transplants. Their recipient stays. */
    public void withdrawDonor(String name) {
        withdrawAll(Role.DONOR, name);
    }

    /** Withdraws a recipient, with their donors. */
    public void withdrawRecipient(String name) {
        withdrawAll(Role.RECIPIENT, name);
    }

    /** Keeps an exchange of the last result in every later one. Name one of its transplants or people. Bounds then speak of such plans. */
    public void lock(String name) {
        Boundary.run(() -> ledger.lock(name));
        reopen();
    }

    /** Releases a locked exchange, and its people. */
    public void unlock(String name) {
        Boundary.run(() -> ledger.unlock(name));
        reopen();
    }

    /** What the best plan that the answers so far allow is sure to be worth. Of a ranked objective, see {@link #levels}. */
    public BigDecimal value() {
        return result != null
                ? result.value()
                : ledger.problem().units().total(best().plan().merits().value());
    }

    /** What no plan could exceed, whatever the untested candidates are worth.  */
    public BigDecimal upperBound() {
        return result != null
                ? result.upperBound()
                : Result.bound(ledger.problem()
                        .units()
                        .bound(best().bound().value(), best().plan().merits().value()));
    }

    /** Of a ranked objective, as they stand now and in rank order; else empty. Value and bound are the first one's. */
    public List<Level> levels() {
        return result != null ? result.levels() : Level.of(best().standing(ledger.problem()));
    }

    /** An estimate of where the plan will end. Empty unless distributions are stated or something has been learned, and above 100,000 candidates. */
    public Optional<Forecast> forecast() {
        if (result != null) {
            return result.forecast();
        }
        Standpoint now = Standpoint.of(best(), finish != null);
        return Forecast.of(solve(() -> Estimator.of(ledger, options, planner.family(), now, cancellation)));
    }

    /** Ends the campaign, at any time, with the best plan that the answers so far allow. */
    public Result finish() {
        if (result == null) {
            Decision.Finish last = best();
            Outcome outcome = solve(() -> planner.conclude(ledger.copy(), last, cancellation));
            result = new Result(outcome, solve(() -> Estimator.of(outcome, cancellation)));
            ledger.holdTo(outcome.solution().items());
        }
        return result;
    }

    /**
     * Makes the solve that is running, or else the next one, throw {@link CancellationException}. Any thread may call this. No
     * answer is lost, and the campaign can go on afterwards.
     */
    public void cancel() {
        cancellation.request();
    }

    @Override
    public void close() {
        closed = true;
        planner.close();
    }

    private Decision.Finish best() {
        if (finish != null) {
            return finish;
        }
        if (soFar == null) {
            soFar = solve(() -> planner.stop(ledger));
        }
        return soFar;
    }

    private <T> T solve(Supplier<T> work) {
        if (closed) {
            throw new IllegalStateException("The campaign is closed");
        }
        try {
            cancellation.check();
            return Boundary.call(work);
        } catch (CancellationException e) {
            // A solver that was interrupted cannot be used again.
            Proof proof = planner.proof();
            planner.close();
            cancellation = new Cancellation();
            planner = new Planner(ledger.problem(), options, cancellation);
            planner.recall(proof);
            throw e;
        }
    }

    private void withdrawAll(Role role, String name) {
        Boundary.run(() -> Departure.of(ledger.problem(), Map.of(role, List.of(name)), List.of())
                .forEach(ledger::withdraw));
        reopen();
    }

    private void answer(int item, String answer) {
        Boundary.run(() -> ledger.answer(item, ledger.problem().domain(item).parse(answer)));
        reopen();
    }

    private void requireUnfinished() {
        if (result != null) {
            throw new IllegalStateException("The campaign has finished");
        }
    }

    private int asked(String id) {
        int item = ledger.problem().tests().find(id);
        if (item < 0 || ledger.state(item) == QueryState.UNASKED) {
            throw new IllegalArgumentException("'" + id + "' has not been asked for. Answer only what ask() returned.");
        }
        return item;
    }

    private void reopen() {
        finish = null;
        soFar = null;
        result = null;
    }
}
