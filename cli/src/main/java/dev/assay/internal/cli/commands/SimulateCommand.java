package dev.assay.internal.cli.commands;

import dev.assay.internal.contract.report.Preview;
import dev.assay.internal.contract.report.Wording;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.engine.simulation.Simulation;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.TruthSampler;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.CheckOptions;
import dev.assay.internal.model.options.Settings;
import dev.assay.internal.reporting.PreviewFigures;
import dev.assay.internal.reporting.Reports;
import java.util.concurrent.atomic.AtomicInteger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code assay simulate}. */
@Command(
        name = "simulate",
        description = "Run a campaign in this process, or preview its cost and quality over many drawn truths.")
public final class SimulateCommand implements Runnable {

    private static final Integer USUAL_TRIALS = 20;

    @Mixin
    private ReadingFlags reading;

    @Mixin
    private OptionFlags.Planning campaign;

    @Mixin
    private TruthFlag truth;

    @Mixin
    private OptionFlags.Preview repeats;

    @Mixin
    private ReportOutput output;

    @Mixin
    private Terminal terminal;

    @Override
    public void run() {
        boolean curve = repeats.settings().get(CheckOptions.CURVE);
        Integer trials =
                repeats.settings().given(Catalogue.TRIALS).map(Long::intValue).orElse(curve ? USUAL_TRIALS : null);
        if (trials != null && truth.file != null) {
            throw new InvalidInputException("trials draw their own truths. Leave out --truth or --trials.");
        }
        if (trials != null && output.savesFiles()) {
            throw new InvalidInputException(
                    "trials give no single plan or proof. Leave out --trials, or --plan and --proof.");
        }
        output.checkFolders();
        Submission submission = Submission.prepare(reading, campaign, truth, Settings.NONE, terminal);
        Problem problem = submission.file().problem();
        Options options = campaign.options().withDefaultsFor(problem);
        if (trials == null) {
            AtomicInteger rounds = new AtomicInteger();
            long[] values = submission.truth().orElseGet(() -> TruthSampler.truth(problem, options.seed()));
            output.print(
                    terminal,
                    Simulation.run(
                            problem,
                            options,
                            values,
                            new Cancellation(),
                            round -> terminal.note(
                                    Wording.round(Reports.round(rounds.incrementAndGet(), round, problem.units())))));
        } else {
            Preview preview = PreviewFigures.of(
                    new Ledger(problem),
                    options,
                    trials,
                    curve,
                    new Cancellation(),
                    new ProgressBar(terminal.err(), trials)::advance);
            terminal.result(preview, preview::lines);
        }
    }
}
