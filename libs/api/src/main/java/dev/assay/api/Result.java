package dev.assay.api;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.assay.internal.contract.json.Json;
import dev.assay.internal.contract.report.Estimates;
import dev.assay.internal.contract.report.ProgrammeReport;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.contract.report.Wording;
import dev.assay.internal.contract.report.Worth;
import dev.assay.internal.engine.campaign.Outcome;
import dev.assay.internal.formats.proof.ProofWriter;
import dev.assay.internal.model.Matroids;
import dev.assay.internal.model.Units;
import dev.assay.internal.reporting.Reports;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A checked plan and its certificate. The names are those of the JSON report. Immutable. */
public final class Result {
    private final Outcome outcome;
    private final Estimates estimates;

    Result(Outcome outcome, Estimates estimates) {
        this.estimates = estimates;
        this.outcome = outcome;
    }

    /** The ids in the plan. */
    public List<String> selected() {
        return outcome.ledger().problem().ids(outcome.solution().items());
    }

    /** What the plan is sure to be worth. */
    public BigDecimal value() {
        return units().total(outcome.solution().value());
    }

    /** What no plan could exceed, whatever the untested candidates are worth. Where less is better, it is what no plan could fall below.
     *
     * @throws IllegalStateException unless it {@link #hasBound}
     */
    public BigDecimal upperBound() {
        return bound(units().bound(outcome.bound().value(), outcome.solution().value()));
    }

    /** False only while values with no known limit are untested. */
    public boolean hasBound() {
        return units().bound(outcome.bound().value(), outcome.solution().value())
                .isPresent();
    }

    static BigDecimal bound(Optional<BigDecimal> bound) {
        return bound.orElseThrow(
                () -> new IllegalStateException("There is no bound, since some values have no known limit"));
    }

    private Units units() {
        return outcome.ledger().problem().units();
    }

    /** With the option {@code confidence}: what the best plan is that likely not to exceed, if the stated distributions are right. */
    public Optional<BigDecimal> likelyBound() {
        return Optional.ofNullable(estimates.likelyBound());
    }

    /** As {@link Campaign#forecast}. */
    public Optional<Forecast> forecast() {
        return Forecast.of(estimates);
    }

    /** Whether the bound holds only if each test given to {@link Matroid#of} is a true matroid's, which cannot be checked. */
    public boolean boundRestsOnOwnMatroid() {
        return outcome.ledger().problem().constraints() instanceof Matroids matroids && matroids.hasCustom();
    }

    /** Why no more tests were asked for. */
    public StopReason whyStopped() {
        return StopReason.valueOf(outcome.stopReason().name());
    }

    /** A kidney exchange's cycles, each in the order of giving. Empty for any other problem. */
    public List<List<Arc>> cycles() {
        return exchanges(false);
    }

    /** Its chains, each from its altruist on. */
    public List<List<Arc>> chains() {
        return exchanges(true);
    }

    private List<List<Arc>> exchanges(boolean chains) {
        var model = outcome.ledger().problem();
        return requireNonNullElse(
                        Report.exchanges(model, outcome.solution().items(), chains), List.<List<Report.Transplant>>of())
                .stream()
                .map(exchange -> exchange.stream()
                        .map(gift -> new Arc(
                                new Candidate(model.item(model.indexOf(gift.id()))), gift.donor(), gift.recipient()))
                        .toList())
                .toList();
    }

    /** Of a ranked objective, in rank order; else empty. Value and bound are the first one's. */
    public List<Level> levels() {
        return Level.of(outcome.standing());
    }

    /** What must be read before a kidney plan is acted on: locked exchanges that are in doubt, and required recipients who are not matched. */
    public List<String> warnings() {
        return Optional.ofNullable(Reports.of(outcome, estimates).programme())
                .map(ProgrammeReport::warnings)
                .orElse(List.of());
    }

    /** The report that {@code assay simulate --json} prints. */
    public String toJson() {
        return Json.write(Reports.of(outcome, estimates));
    }

    /** Writes the report with its proof, for {@link Problem#faultsOf} or {@code assay verify}. */
    public void writeProof(Path file) throws IOException {
        Boundary.write(
                file,
                out -> ProofWriter.join(
                        toJson(),
                        ProofWriter.zipped(
                                outcome.ledger().problem(),
                                outcome.bound().proof(),
                                outcome.options().exactEpsilon()),
                        out));
    }

    /** How many tests were asked for. */
    public int queryCount() {
        return outcome.ledger().queryCount();
    }

    /** In how many rounds. */
    public int rounds() {
        return outcome.ledger().rounds().size();
    }

    /** A summary for people, which says what the bound rests on. Its wording may change. */
    @Override
    public String toString() {
        Worth worth = Worth.of(outcome.merits().value(), outcome.standing(), units());
        if (worth.goal() != null) {
            return Wording.guarantee(Reports.of(outcome, estimates));
        }
        return (worth.transplants() == null
                        ? "The plan is worth " + value().toPlainString() + ", and no plan could exceed "
                                + upperBound().toPlainString()
                        : "The plan has " + worth.against(upperBound()))
                + " (" + outcome.stopReason().label() + ")."
                + warnings().stream().map(warning -> " " + warning).collect(joining())
                + (boundRestsOnOwnMatroid()
                        ? " The bound rests on your own Matroid.of: it holds only if that test is a true matroid's."
                        : "");
    }
}
